package dev.lanewise.jmh.functions;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A function of one definite matrix in a batch, beside the same from Eigen's eigenpairs. */
@State(Scope.Thread)
@OperationsPerInvocation(FunctionInputs.COUNT)
@Title("Definite {function}, {n} × {n}")
public class DefiniteFunctionBenchmark {
  /** The C++ file has the same power. */
  private static final double POWER = -0.3;

  @Param({"logm", "powm", "hermitian_sqrtm", "hermitian_logm"})
  public String function;

  @Param({"3", "8"})
  public int n;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.vector());
  private final Flags flags = Flags.allocate(FunctionInputs.COUNT);
  private FunctionInputs matrices;
  private Runnable call;

  @Setup
  public void setUp(BenchmarkParams trial) {
    if (function.startsWith("hermitian")) {
      matrices = new FunctionInputs(n, seed -> withPhases(definite(seed)));
      HermitianBatch batch = HermitianBatch.wrap(n, matrices.packed);
      ArrayView x = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n, 2);
      call =
          function.endsWith("logm")
              ? () -> functions.logm(batch, x, flags)
              : () -> functions.sqrtm(batch, x, flags);
    } else {
      matrices = new FunctionInputs(n, this::definite);
      SymmetricBatch batch = SymmetricBatch.wrap(n, matrices.packed);
      ArrayView x = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n);
      call =
          function.equals("logm")
              ? () -> functions.logm(batch, x, flags)
              : () -> functions.powm(batch, POWER, x, flags);
    }
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  private double[] definite(int seed) {
    double[] eigenvalues = new SplittableRandom(seed).doubles(n, 0.01, 1).toArray();
    return DenseMatrices.withEigenvalues(eigenvalues, seed);
  }

  /** Multiplies entry (j, k) by exp(i (j - k)), which keeps the eigenvalues. */
  private double[] withPhases(double[] a) {
    double[] z = new double[2 * a.length];
    Arrays.setAll(z, i -> a[i / 2] * Math.cos(i / 2 / n - i / 2 % n - i % 2 * Math.PI / 2));
    return z;
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    call.run();
  }

  @Benchmark
  public void nativeEigen() {
    matrices.runEigen(function, "spectral.cpp");
  }
}
