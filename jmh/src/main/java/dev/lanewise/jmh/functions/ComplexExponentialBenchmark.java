package dev.lanewise.jmh.functions;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.ComplexBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The exponential of one complex Gaussian matrix in a batch. The Java peers have none. */
@Headline(value = "n=4", peers = "nativeEigen")
@State(Scope.Thread)
@OperationsPerInvocation(FunctionInputs.COUNT)
@Title("Complex matrix exponential, {n} × {n}")
public class ComplexExponentialBenchmark {
  @Param({"2", "4", "8", "16"})
  public int n;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.vector());
  private final Flags flags = Flags.allocate(FunctionInputs.COUNT);
  private FunctionInputs matrices;
  private ComplexBatch batch;
  private ArrayView results;

  @Setup
  public void setUp(BenchmarkParams trial) {
    pose(seed -> DenseMatrices.gaussian(n, 2 * n, seed));
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  private void pose(IntFunction<double[]> fromSeed) {
    matrices = new FunctionInputs(n, fromSeed);
    batch = ComplexBatch.wrap(n, matrices.packed);
    results = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n, 2);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    functions.expm(batch, results, flags);
  }

  @Benchmark
  public void nativeEigen() {
    matrices.runEigen("complex_expm", "complex.cpp");
  }

  /** The hard matrices are far from normal, or badly scaled. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    SquareFamily[] families = SquareFamily.values();
    IntFunction<double[]> hard =
        seed -> HardInput.withPhases(n, families[seed % families.length].matrix(n, seed));
    pose(hard);
    Notes.rerun(this, trial);
    matrices.noteWorst(
        (x, seed) ->
            FunctionOracle.expm(2 * n, HardInput.realForm(n, hard.apply(seed)))
                .relativeError(HardInput.realForm(n, x)));
  }
}
