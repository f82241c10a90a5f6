package dev.lanewise.jmh.dense;

import dev.lanewise.ArrayView;
import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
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

/** Eigenpairs of Hermitian matrices, and of K x = λ M x with an M for each problem. */
@Headline({"n=8", "problem=Hermitian"})
@Title("{problem} eigenpairs, {n} × {n}")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class PencilBenchmark {
  @Param({"2", "4", "8", "16"})
  public int n;

  @Param({"Hermitian", "Generalized", "GeneralizedHermitian"})
  public String problem;

  private int parts;
  private int pencil;
  private double[] k;
  private double[] m;
  private Buffers out;
  private Runnable call;

  @Setup
  public void generate(BenchmarkParams trial) {
    parts = problem.endsWith("Hermitian") ? 2 : 1;
    pencil = problem.startsWith("Generalized") ? 1 : 0;
    k = hermitian(1, 0);
    m = hermitian(2, 4.0 * n);
    out = new Buffers(n, parts);
    call = bind();
    WarmUp.untilCompiled(trial, call);
  }

  /** Returns Gaussian matrices, with a number added to their diagonals. */
  private double[] hermitian(long seed, double shift) {
    double[] a = DenseMatrices.gaussian(Buffers.COUNT * n, parts * n, seed);
    for (int at = 0; at < a.length; at++) {
      int i = at / parts / n % n;
      int j = at / parts % n;
      double sign = at % parts == 0 ? 1 : -1;
      if (i == j) {
        a[at] = sign > 0 ? a[at] + shift : 0;
      } else if (i < j) {
        a[at + parts * (j - i) * (n - 1)] = sign * a[at];
      }
    }
    return a;
  }

  private Runnable bind() {
    ArrayView values = ArrayView.of(out.values, Buffers.COUNT, n);
    if (parts == 1) {
      ArrayView vectors = ArrayView.of(out.left, Buffers.COUNT, n, n);
      SymmetricBatch stiffness = SymmetricBatch.wrap(n, k);
      SymmetricBatch mass = SymmetricBatch.wrap(n, m);
      return () -> out.solver.eigenpairs(stiffness, mass, values, vectors, out.flags);
    }
    ArrayView vectors = ArrayView.of(out.left, Buffers.COUNT, n, n, 2);
    HermitianBatch hamiltonian = HermitianBatch.wrap(n, k);
    HermitianBatch overlap = HermitianBatch.wrap(n, m);
    return pencil == 1
        ? () -> out.solver.eigenpairs(hamiltonian, overlap, values, vectors, out.flags)
        : () -> out.solver.eigenpairs(hamiltonian, values, vectors, out.flags);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    call.run();
  }

  @Benchmark
  public void nativeLapack() {
    out.runPeer("pencil_batch", k, m, pencil, parts);
  }

  @Benchmark
  public void nativeEigen() {
    out.runPencils("pairs", k, m, pencil);
  }

  /** The hard K is M, or the identity, plus ever less of itself, so that its values are close. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    int size = parts * n * n;
    if (pencil == 0) {
      Arrays.setAll(m, at -> at % size % (parts * (n + 1)) == 0 ? 1 : 0);
    }
    Arrays.setAll(k, at -> m[at] + Math.scalb(k[at], -at / size % 60));
    out.rereadInput();
    Notes.rerun(this, trial);
    boolean columnMajor = Notes.method(trial).equals("nativeLapack");
    out.noteWorst(
        p -> {
          SimpleMatrix x = columnMajor ? real(out.left, p).transpose() : real(out.left, p);
          double[] values = new double[parts * n];
          Arrays.setAll(values, i -> out.values[p * n + i / parts]);
          SimpleMatrix mx = real(m, p).mult(x);
          SimpleMatrix kx = real(k, p).mult(x);
          return Math.max(
              kx.minus(mx.mult(SimpleMatrix.diag(values))).normF() / kx.normF(),
              x.transpose().mult(mx).minus(SimpleMatrix.identity(parts * n)).elementMaxAbs());
        });
  }

  private SimpleMatrix real(double[] batch, int p) {
    double[] a = Buffers.part(batch, p);
    return new SimpleMatrix(parts * n, parts * n, true, parts == 1 ? a : HardInput.realForm(n, a));
  }
}
