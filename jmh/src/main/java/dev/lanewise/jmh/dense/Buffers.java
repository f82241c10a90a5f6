package dev.lanewise.jmh.dense;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Residuals;
import dev.lanewise.testmatrices.internal.BandResiduals;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.structure.Access2D;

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
  private final int parts;
  private final NativePeer peer = new NativePeer();

  Buffers(int n) {
    this(n, 1);
  }

  /** Makes room for complex eigenvectors if each entry has two parts. */
  Buffers(int n, int parts) {
    this.n = n;
    this.parts = parts;
    values = new double[COUNT * n];
    left = new double[COUNT * n * n * parts];
    right = new double[COUNT * n * n];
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

  /**
   * Overwrites a batch with hard matrices, whose values are close, repeated or graded, and makes a
   * native peer read it anew.
   *
   * @param withValues makes a matrix from its values and a seed
   */
  void harden(double[] batch, BiFunction<double[], Integer, double[]> withValues) {
    for (int problem = 0; problem < COUNT; problem++) {
      double gap = Math.scalb(1.0, -problem / 3 % 60);
      double[] spectrum = new double[n];
      for (int i = 0; i < n; i++) {
        spectrum[i] =
            switch (problem % 3) {
              case 0 -> 1 + i * gap;
              case 1 -> i == 2 ? 2 : 1 + i * gap;
              default -> Math.pow(gap, (double) i / n);
            };
      }
      System.arraycopy(withValues.apply(spectrum, problem), 0, batch, problem * n * n, n * n);
    }
    rereadInput();
  }

  /** Makes a native peer copy its input anew. */
  void rereadInput() {
    peer.unbind();
  }

  /** Returns one problem's part of an input or a result. */
  static double[] part(double[] batch, int problem) {
    int size = batch.length / COUNT;
    return Arrays.copyOfRange(batch, problem * size, (problem + 1) * size);
  }

  /** Notes the largest of the problems' errors, once a native peer's results are here. */
  void noteWorst(IntToDoubleFunction error) {
    peer.fetch(values, left, right);
    Notes.error(IntStream.range(0, COUNT).mapToDouble(error).max().orElseThrow());
  }

  /** Returns the larger of one problem's residual and its loss of orthogonality. */
  double eigenpairsError(int problem, double[] a, boolean columnMajor) {
    double[] v = matrix(left, problem, columnMajor);
    return Math.max(
        Residuals.eigenpairs(n, a, part(values, problem), v), Residuals.orthogonality(n, n, v));
  }

  /** As {@link #eigenpairsError}, for the SVD. */
  double svdError(int problem, double[] a, double[] u, double[] vt) {
    return Math.max(
        Residuals.svd(n, n, a, u, part(values, problem), vt),
        Math.max(Residuals.orthogonality(n, n, u), Residuals.rowOrthogonality(n, n, vt)));
  }

  /** Returns one problem's matrix, row-major. */
  double[] matrix(double[] batch, int problem, boolean columnMajor) {
    return columnMajor ? BandResiduals.transpose(n, part(batch, problem)) : part(batch, problem);
  }

  /** Copies one matrix of a batch to where a Java peer may overwrite it. */
  static void load(double[] batch, int problem, double[] matrix) {
    System.arraycopy(batch, problem * matrix.length, matrix, 0, matrix.length);
  }

  /** Copies a matrix of ojAlgo's to a result. */
  void store(Access2D<?> matrix, double[] result, int problem) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        result[(problem * n + i) * n + j] = matrix.doubleValue(i, j);
      }
    }
  }

  /** Runs a function of this package's C file. */
  void runPeer(String function, Object... inputs) {
    peer.run(() -> bind("peers.c", function, inputs));
  }

  /** Runs a function of this package's C++ file, compiled for this order. */
  void runEigen(String function, Object... inputs) {
    peer.run(() -> bind("eigen.cpp -DORDER=" + n, function, inputs));
  }

  /** Runs a function of the C++ file for real or complex eigenproblems. */
  void runPencils(String function, Object... inputs) {
    peer.run(() -> bind("pencils.cpp -DORDER=" + n + " -DPARTS=" + parts, function, inputs));
  }

  private NativeCall bind(String file, String function, Object[] inputs) {
    Stream<Object> outputs = Stream.of(n, COUNT, values, left, right);
    Object[] arguments = Stream.concat(outputs, Stream.of(inputs)).toArray();
    return new NativeCall(Buffers.class, file, function, arguments);
  }
}
