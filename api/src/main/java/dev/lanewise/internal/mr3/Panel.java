package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * A few eigenvectors of one node, computed side by side from twisted factorizations. The
 * progressive transform overwrites {@link #shifted} with the reciprocals of its own pivots, and the
 * vectors then overwrite {@link #inverse}.
 */
public final class Panel extends Sweep {
  /** Smaller entries become zero, before they turn into slow subnormal numbers. */
  public static final double VANISHING = 0x1p-1000;

  /** A twist's |γ| counts as at least this share of the terms that cancelled in it. */
  public static final double CANCELLATION = 0x1p-53;

  /** Two vectors of the widest kind, which keeps a panel of order 2000 in the second cache. */
  static final int CAPACITY = 16;

  public int order;

  /** The eigenvalues in the unreduced matrix. */
  public final double[] value = new double[CAPACITY];

  /** p(i) + τ, for the auxiliary p of the progressive transform in its current row. */
  public final double[] auxiliary = new double[CAPACITY];

  /** The least |γ| so far, and its row. */
  public final double[] gamma = new double[CAPACITY];

  public final double[] twist = new double[CAPACITY];

  /** For even rows and then odd ones, the sums of squares, and later the scale factors. */
  public final double[] scale = new double[2 * CAPACITY];

  /** The first entry of largest magnitude, among the rows that decide the sign. */
  public final double[] peak = new double[CAPACITY];

  /** The square of each residual's norm. */
  public final double[] residual = new double[CAPACITY];

  /** The output column of each vector. */
  final int[] column = new int[CAPACITY];

  /** Whether even and odd rows are separate vectors: those of V and U in a Golub-Kahan matrix. */
  private boolean halves;

  private int firstRow;

  Panel() {
    super(CAPACITY);
  }

  /** Tells whether row i has a say in the vectors' signs, as all but those of U have. */
  public boolean decidesSign(int i) {
    return !halves || (firstRow + i) % 2 == 0;
  }

  /** Computes the unit vectors, their peaks and their residuals. */
  void compute(Node node, Part part, Mr3Kernels kernels) {
    Interrupts.check();
    begin(part, kernels);
    down(node, kernels.stationary);
    up(node, kernels.progressive);
    kernels.twisted.solveAbove(node.e, this);
    kernels.twisted.solveBelow(node.e, this);
    for (int j = 0; j < stride; j++) {
      double even = scale[j];
      double odd = scale[stride + j];
      scale[j] = 1 / Math.sqrt(halves ? even : even + odd);
      scale[stride + j] = halves ? 1 / Math.sqrt(odd) : scale[j];
    }
    kernels.twisted.normalize(this);
    kernels.twisted.measure(part.diagonal, part.e, this);
  }

  private void down(Node node, Stationary steps) {
    for (int block = 0; block <= node.blocks; block++) {
      int from = node.singlesFrom(block);
      int i = node.blockStarts[block];
      if (from < i) {
        steps.singles(node, from, i, this);
      }
      if (block < node.blocks) {
        steps.blockStart(node, i, this);
        steps.blockEnd(node, i + 1, this);
      }
    }
  }

  private void up(Node node, Progressive steps) {
    for (int block = node.blocks; block >= 0; block--) {
      int from = node.singlesFrom(block);
      int i = node.blockStarts[block];
      if (block < node.blocks) {
        steps.blockEnd(node, i + 1, this);
        steps.tryTwist(i + 1, this);
        steps.blockStart(i, this);
        steps.tryTwist(i, this);
      }
      if (from < i) {
        steps.singles(node, from, i, this);
      }
    }
  }

  private void begin(Part part, Mr3Kernels kernels) {
    order = part.order;
    halves = part.golubKahan;
    firstRow = part.start;
    stride = padded(kernels);
    int length = Math.multiplyExact(order + 1, stride);
    if (inverse.length < length) {
      inverse = new double[length];
      shifted = new double[length];
    }
    start(stride);
    for (int j = 0; j < stride; j++) {
      inverse[order * stride + j] = 0;
      scale[j] = 0;
      scale[stride + j] = 0;
      peak[j] = 0;
      residual[j] = 0;
      auxiliary[j] = 1;
      gamma[j] = Double.POSITIVE_INFINITY;
      twist[j] = 0;
    }
  }
}
