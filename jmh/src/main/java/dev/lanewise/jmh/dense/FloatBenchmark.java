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
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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
  private boolean svd;
  private Runnable call;

  @Setup
  public void generate(BenchmarkParams trial) {
    svd = operation.equals("svd");
    double[] doubles = svd ? Buffers.general(n) : Buffers.symmetric(n);
    a = new float[doubles.length];
    for (int i = 0; i < a.length; i++) {
      a[i] = (float) doubles[i];
    }
    boolean apart = Notes.method(trial).endsWith("Components");
    ArrayView in = view(a, apart, COUNT, n, n);
    ArrayView values = view(new float[COUNT * n], apart, COUNT, n);
    ArrayView left = view(new float[a.length], apart, COUNT, n, n);
    ArrayView right = view(new float[a.length], apart, COUNT, n, n);
    MatrixBatch general = MatrixBatch.of(in);
    SymmetricBatch symmetric = SymmetricBatch.of(in);
    Buffers out = new Buffers(n);
    call =
        svd
            ? () -> out.solver.svd(general, left, values, right, out.flags)
            : () -> out.solver.eigenpairs(symmetric, values, left, out.flags);
    WarmUp.untilCompiled(trial, call);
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
                new float[COUNT * n],
                new float[a.length],
                new float[a.length],
                a,
                1));
  }
}
