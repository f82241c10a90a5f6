package dev.lanewise.jmh.functions;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jblas.DoubleMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The exponential of one Gaussian matrix in a batch. Peers get matrices of their own types. */
@Headline(value = "n=3,4,8", peers = "nativeEigen")
@State(Scope.Thread)
@OperationsPerInvocation(FunctionInputs.COUNT)
@Title("Matrix exponential, {n} × {n}")
public class ExpmBenchmark {
  @Param({"2", "3", "4", "8", "16"})
  public int n;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.vector());
  private final Flags flags = Flags.allocate(FunctionInputs.COUNT);
  private MatrixBatch batch;
  private FunctionInputs matrices;
  private List<RealMatrix> hipparchus;
  private List<DoubleMatrix> jblas;

  @Setup
  public void setUp(BenchmarkParams trial) {
    pose(seed -> DenseMatrices.gaussian(n, n, seed));
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  private void pose(IntFunction<double[]> fromSeed) {
    matrices = new FunctionInputs(n, fromSeed);
    batch = MatrixBatch.wrap(n, n, matrices.packed);
    hipparchus = matrices.as(MatrixUtils::createRealMatrix);
    jblas = matrices.as(rows -> new DoubleMatrix(rows).transpose());
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    functions.expm(batch, matrices.results, flags);
  }

  @Benchmark
  public void nativeEigen() {
    matrices.runEigen("expm");
  }

  @Benchmark
  public void hipparchus() {
    for (int p = 0; p < FunctionInputs.COUNT; p++) {
      matrices.store(p, MatrixUtils.matrixExponential(hipparchus.get(p)));
    }
  }

  @Benchmark
  public void jblas() {
    for (int p = 0; p < FunctionInputs.COUNT; p++) {
      double[] result = org.jblas.MatrixFunctions.expm(jblas.get(p)).data;
      System.arraycopy(result, 0, matrices.results, p * n * n, n * n);
    }
  }

  /** The hard matrices are far from normal, or badly scaled. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    SquareFamily[] families = SquareFamily.values();
    pose(seed -> families[seed % families.length].matrix(n, seed));
    Notes.rerun(this, trial);
    matrices.noteError(a -> FunctionOracle.expm(n, a));
  }
}
