package dev.lanewise.jmh.dense;

import dev.lanewise.ArrayView;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Residuals;
import java.util.concurrent.TimeUnit;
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

/** Polar decompositions of Gaussian matrices, half of which are inverted, beside our own SVD. */
@Headline(
    value = {"n=3", "proper=false"},
    peers = "nativeEigen")
@Title("Polar decomposition, {n} × {n}")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class PolarBenchmark {
  @Param({"2", "3", "8"})
  public int n;

  @Param({"false", "true"})
  public boolean proper;

  private double[] a;
  private MatrixBatch batch;
  private Buffers out;
  private SpectralSolver solver;
  private ArrayView u;
  private ArrayView p;

  @Setup
  public void generate(BenchmarkParams trial) {
    a = Buffers.general(n);
    batch = MatrixBatch.wrap(n, n, a);
    out = new Buffers(n);
    solver = out.solver.withProperFactors(proper);
    u = ArrayView.of(out.left, Buffers.COUNT, n, n);
    p = ArrayView.of(out.right, Buffers.COUNT, n, n);
    WarmUp.untilCompiled(
        trial, Notes.method(trial).endsWith("Svd") ? this::lanewiseSvd : this::lanewise);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    solver.polar(batch, u, p, out.flags);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewiseSvd() {
    solver.svd(batch, out.left, out.values, out.right, out.flags);
  }

  /** Eigen's SVD and two products. It is not charged for making U proper. */
  @Benchmark
  public void nativeEigen() {
    out.runEigen("polar", a);
  }

  /** The error is the larger of that in A = UP and the loss of orthogonality. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    if (!Notes.method(trial).endsWith("Svd")) {
      out.harden(a, (values, seed) -> DenseMatrices.withSingularValues(n, n, values, seed));
      Notes.rerun(this, trial);
      out.noteWorst(
          i ->
              Math.max(
                  matrix(out.left, i).mult(matrix(out.right, i)).minus(matrix(a, i)).normF()
                      / matrix(a, i).normF(),
                  Residuals.orthogonality(n, n, Buffers.part(out.left, i))));
    }
  }

  private SimpleMatrix matrix(double[] all, int problem) {
    return new SimpleMatrix(n, n, true, Buffers.part(all, problem));
  }
}
