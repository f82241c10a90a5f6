package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.dqds.SpectrumSlicer;

/**
 * Computes a root's eigenvalues without divisions. A definite factorization is a qd-array, and so
 * are the squares of a Golub-Kahan matrix's entries. Eigenvalues that are too small for the slicer,
 * or whose squares are, go to bisection.
 */
final class RootValues {
  private final Mr3Kernels kernels;
  private final NodeBisection bisection;
  private final SpectrumSlicer slicer = new SpectrumSlicer();
  private final Counters unreported = new Counters();
  private double[] q = {};
  private double[] e = {};
  private double[] found = {};

  RootValues(Mr3Kernels kernels) {
    this.kernels = kernels;
    bisection = new NodeBisection(kernels);
  }

  /** Computes the eigenvalues with indices from {@code from} up to {@code to}. */
  void compute(TreeNode root, boolean golubKahan, int from, int to) {
    int n = golubKahan ? (root.order + 1) / 2 : root.order;
    double scale = load(root, golubKahan, n);
    int negative = root.order - n;
    int tooSmall = negative + slicer.load(q, e, n, kernels.inLanes());
    int first = Math.min(Math.max(from, tooSmall), to);
    bisection.refineRoot(root, from, first);
    slicer.solve(first - negative, to - negative, found, unreported);
    for (int j = first; j < to; j++) {
      double value = found[j - negative] / scale;
      root.values[j] = golubKahan ? Math.sqrt(value) : value;
    }
  }

  /** Forms the qd-array of order n, and returns the power of two by which it is scaled. */
  private double load(TreeNode root, boolean golubKahan, int n) {
    if (q.length < n) {
      q = new double[n];
      e = new double[n];
      found = new double[n];
    }
    double largest = 0;
    for (int i = 0; i < n; i++) {
      q[i] = golubKahan ? square(root, 2 * i) : root.pivots[i];
      e[i] = golubKahan ? square(root, 2 * i + 1) : root.coupling[i];
      largest = q[i] > largest || e[i] > largest ? Math.max(q[i], e[i]) : largest;
    }
    double scale = Math.scalb(1.0, SpectrumSlicer.LARGEST_EXPONENT - Math.getExponent(largest));
    for (int i = 0; i < n; i++) {
      q[i] *= scale;
      e[i] *= scale;
    }
    return scale;
  }

  private static double square(TreeNode root, int i) {
    return i < root.order ? root.e[i] * root.e[i] : 0;
  }
}
