package dev.lanewise.jmh.functions;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.ComplexBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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
    matrices = new FunctionInputs(n, seed -> DenseMatrices.gaussian(n, 2 * n, seed));
    batch = ComplexBatch.wrap(n, matrices.packed);
    results = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n, 2);
    WarmUp.untilCompiled(trial, this::lanewise);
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
}
