package dev.lanewise.jmh.functions;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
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
    pose(seed -> new SplittableRandom(seed).doubles(n, 0.01, 1).toArray());
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  private void pose(IntFunction<double[]> eigenvalues) {
    matrices = new FunctionInputs(n, seed -> matrix(eigenvalues.apply(seed), seed));
    if (function.startsWith("hermitian")) {
      HermitianBatch batch = HermitianBatch.wrap(n, matrices.packed);
      ArrayView x = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n, 2);
      call =
          function.endsWith("logm")
              ? () -> functions.logm(batch, x, flags)
              : () -> functions.sqrtm(batch, x, flags);
    } else {
      SymmetricBatch batch = SymmetricBatch.wrap(n, matrices.packed);
      ArrayView x = ArrayView.of(matrices.results, FunctionInputs.COUNT, n, n);
      call =
          function.equals("logm")
              ? () -> functions.logm(batch, x, flags)
              : () -> functions.powm(batch, POWER, x, flags);
    }
  }

  private double[] matrix(double[] eigenvalues, int seed) {
    double[] a = DenseMatrices.withEigenvalues(eigenvalues, seed);
    return function.startsWith("hermitian") ? HardInput.withPhases(n, a) : a;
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

  /** The hard eigenvalues are close. The function of the matrix has the same eigenvectors. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    IntFunction<double[]> close =
        seed ->
            IntStream.range(0, n)
                .mapToDouble(i -> i == 0 ? 0.125 : 2 + Math.scalb(1.0 * i, -2 * seed))
                .toArray();
    DoubleUnaryOperator f =
        function.endsWith("logm")
            ? Math::log
            : function.equals("powm") ? x -> Math.pow(x, POWER) : Math::sqrt;
    pose(close);
    Notes.rerun(this, trial);
    matrices.noteWorst(
        (x, seed) -> {
          SimpleMatrix expected =
              new SimpleMatrix(matrix(Arrays.stream(close.apply(seed)).map(f).toArray(), seed));
          return new SimpleMatrix(x).minus(expected).normF() / expected.normF();
        });
  }
}
