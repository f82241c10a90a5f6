package dev.lanewise.jmh.functions;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The square root of one positive definite matrix in a batch. */
@Headline(
    value = "n=3",
    peers = {"nativeEigen", "nativeEigenDirect"})
@State(Scope.Thread)
@OperationsPerInvocation(FunctionInputs.COUNT)
@Title("Definite square root, {n} × {n}")
public class SqrtmBenchmark {
  @Param({"2", "3", "4", "8", "16"})
  public int n;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.vector());
  private final Flags flags = Flags.allocate(FunctionInputs.COUNT);
  private SymmetricBatch batch;
  private FunctionInputs matrices;
  private List<RealMatrix> hipparchus;

  @Setup
  public void setUp(BenchmarkParams trial) {
    SplittableRandom random = new SplittableRandom(1);
    pose(seed -> random.doubles(n, 0.01, 1).toArray());
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  private void pose(IntFunction<double[]> eigenvalues) {
    matrices =
        new FunctionInputs(n, seed -> DenseMatrices.withEigenvalues(eigenvalues.apply(seed), seed));
    batch = SymmetricBatch.wrap(n, matrices.packed);
    hipparchus = matrices.as(MatrixUtils::createRealMatrix);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    functions.sqrtm(batch, matrices.results, flags);
  }

  @Benchmark
  public void nativeEigen() {
    matrices.runEigen("sqrtm");
  }

  /** Closed forms at orders 2 and 3. At other orders Eigen iterates. */
  @Benchmark
  public void nativeEigenDirect() {
    matrices.runEigen("sqrtm_direct");
  }

  @Benchmark
  public void hipparchus() {
    for (int p = 0; p < FunctionInputs.COUNT; p++) {
      matrices.store(p, new EigenDecompositionSymmetric(hipparchus.get(p)).getSquareRoot());
    }
  }

  /** The hard matrices have close eigenvalues, and a condition number of 100. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    pose(
        seed ->
            IntStream.range(0, n)
                .mapToDouble(i -> i == 0 ? 100 : 1 + Math.scalb((double) i, -2 * seed))
                .toArray());
    Notes.rerun(this, trial);
    matrices.noteError(a -> FunctionOracle.sqrtm(n, a));
  }
}
