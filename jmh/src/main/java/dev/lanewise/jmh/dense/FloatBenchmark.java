package dev.lanewise.jmh.dense;

import static dev.lanewise.jmh.dense.Buffers.COUNT;

import dev.lanewise.ArrayView;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Small matrices of floats, with the inputs of {@link SymmetricBenchmark} and its SVD twin. */
@Headline(value = {"n=3", "operation=eigenpairs"})
@Title("Floats, {operation}, {n} × {n}")
@State(Scope.Thread)
@OperationsPerInvocation(COUNT)
public class FloatBenchmark {
  @Param({"2", "3", "4"})
  public int n;

  @Param({"eigenpairs", "svd"})
  public String operation;

  private final NativePeer peer = new NativePeer();
  private float[] a;
  private float[] values;
  private float[] left;
  private float[] right;
  private boolean svd;
  private Runnable call;

  @Setup
  public void generate(BenchmarkParams trial) {
    svd = operation.equals("svd");
    a = new float[COUNT * n * n];
    values = new float[COUNT * n];
    left = new float[a.length];
    right = new float[a.length];
    pose(svd ? Buffers.general(n) : Buffers.symmetric(n), trial);
    WarmUp.untilCompiled(trial, call);
  }

  private void pose(double[] doubles, BenchmarkParams trial) {
    for (int i = 0; i < a.length; i++) {
      a[i] = (float) doubles[i];
    }
    boolean apart = Notes.method(trial).endsWith("Components");
    ArrayView in = view(a, apart, COUNT, n, n);
    ArrayView s = view(values, apart, COUNT, n);
    ArrayView u = view(left, apart, COUNT, n, n);
    ArrayView vt = view(right, apart, COUNT, n, n);
    MatrixBatch general = MatrixBatch.of(in);
    SymmetricBatch symmetric = SymmetricBatch.of(in);
    Buffers out = new Buffers(n);
    call =
        svd
            ? () -> out.solver.svd(general, u, s, vt, out.flags)
            : () -> out.solver.eigenpairs(symmetric, s, u, out.flags);
  }

  /** Views row-major numbers, or a copy of them with one array for each component. */
  private static ArrayView view(float[] numbers, boolean apart, int... shape) {
    if (!apart) {
      return ArrayView.of(numbers, shape);
    }
    float[][] components = new float[numbers.length / COUNT][COUNT];
    for (int i = 0; i < numbers.length; i++) {
      components[i % components.length][i / components.length] = numbers[i];
    }
    return ArrayView.components(components).reshape(shape);
  }

  /** Every argument is row-major. */
  @Benchmark
  public void lanewise() {
    call.run();
  }

  /** Every argument has one array for each component. */
  @Benchmark
  public void lanewiseComponents() {
    call.run();
  }

  /** Closed forms for eigenpairs of orders 2 and 3. Otherwise Eigen iterates. */
  @Benchmark
  public void nativeEigen() {
    peer.run(
        () ->
            new NativeCall(
                Buffers.class,
                "eigen.cpp -DREAL=float -DORDER=" + n,
                svd ? "svd" : "direct",
                n,
                COUNT,
                values,
                left,
                right,
                a,
                1));
  }

  /** Components have the same bits as rows, and get no note of their own. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    if (Notes.method(trial).endsWith("Components")) {
      return;
    }
    Buffers wide = new Buffers(n);
    double[] hard = new double[a.length];
    wide.harden(hard, DenseMatrices::withEigenvalues);
    pose(hard, trial);
    peer.unbind();
    Notes.rerun(this, trial);
    peer.fetch(values, left, right);
    Arrays.setAll(hard, i -> a[i]);
    Arrays.setAll(wide.values, i -> values[i]);
    Arrays.setAll(wide.left, i -> left[i]);
    Arrays.setAll(wide.right, i -> right[i]);
    wide.noteWorst(
        p ->
            svd
                ? wide.svdError(
                    p,
                    Buffers.part(hard, p),
                    Buffers.part(wide.left, p),
                    Buffers.part(wide.right, p))
                : wide.eigenpairsError(p, Buffers.part(hard, p), /* columnMajor= */ false));
  }
}
