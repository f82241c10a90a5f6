package dev.lanewise.jmh.dense;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.internal.Allocation;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A solver, a native peer, and room for the results of a batch of square problems. */
final class Buffers {
  /** The problems in a batch: too many for a branch predictor to learn a peer's path. */
  static final int COUNT = 512;

  final SpectralSolver solver = SpectralSolver.create(Backend.vector());
  final Flags flags = Flags.allocate(COUNT);
  final double[] values;
  final double[] left;
  final double[] right;
  private final int n;
  private @Nullable NativeCall peer;

  Buffers(int n) {
    this.n = n;
    values = new double[COUNT * n];
    left = new double[COUNT * n * n];
    right = new double[COUNT * n * n];
  }

  /** Waits for C2 in our own trials: on a busy machine it needs longer than a fixed warm-up. */
  static void warmUp(BenchmarkParams trial, Runnable call) {
    if (trial.getBenchmark().endsWith(".lanewise")) {
      Allocation.whenWarm(call);
    }
  }

  /** Returns a batch of Gaussian matrices. */
  static double[] general(int n) {
    return DenseMatrices.gaussian(COUNT * n, n, 1);
  }

  /** Returns a batch of symmetric Gaussian matrices. */
  static double[] symmetric(int n) {
    double[] a = general(n);
    for (int start = 0; start < a.length; start += n * n) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          a[start + j * n + i] = a[start + i * n + j];
        }
      }
    }
    return a;
  }

  /** Copies one matrix of a batch to where EJML may overwrite it. */
  static DMatrixRMaj load(DMatrixRMaj matrix, double[] batch, int problem) {
    int size = matrix.getNumElements();
    System.arraycopy(batch, problem * size, matrix.data, 0, size);
    return matrix;
  }

  /**
   * Runs a function of this package's C file. It binds in the warm-up, since the other contenders
   * also run on JDKs that cannot.
   */
  void runPeer(String function, Object... inputs) {
    if (peer == null) {
      Stream<Object> outputs = Stream.of(n, COUNT, values, left, right);
      Object[] arguments = Stream.concat(outputs, Stream.of(inputs)).toArray();
      peer = new NativeCall(Buffers.class, "peers.c", function, arguments);
    }
    peer.run();
  }
}
