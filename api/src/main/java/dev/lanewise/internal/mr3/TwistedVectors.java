package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * A few eigenvectors of one node, computed side by side from twisted factorizations. Row i of
 * vector j is at {@code i * stride + j}.
 */
public final class TwistedVectors {
  /** Two vectors of the widest kind, which keeps those of order 2000 in the second cache. */
  static final int CAPACITY = 16;

  public int size;
  public int stride;

  /** The eigenvalues in the node, and in the unreduced matrix. */
  public final double[] shift = new double[CAPACITY];

  public final double[] value = new double[CAPACITY];

  /** The reciprocals of the stationary transform's pivots, and in the end the vectors. */
  public double[] entries = {};

  /** s(i) - τ, and then the reciprocals of the progressive transform's pivots. */
  public double[] work = {};

  /** The row in which the two transforms meet. */
  public final double[] twist = new double[CAPACITY];

  /** For even rows and then odd ones, the sums of squares, and later the scale factors. */
  public final double[] scale = new double[2 * CAPACITY];

  /** The first entry of largest magnitude, among the rows that decide the sign. */
  public final double[] peak = new double[CAPACITY];

  /** The square of each residual's norm. */
  public final double[] residual = new double[CAPACITY];

  /** The output column of each vector. */
  final int[] column = new int[CAPACITY];

  int order;

  TwistedVectors() {}

  /** Computes the unit vectors, their peaks and their residuals. */
  void compute(TreeNode node, ScaledSubmatrix part, KernelChoice kernels) {
    Interrupts.check();
    order = node.order;
    stride = kernels.pad(shift, size);
    int length = Math.multiplyExact(order + 1, stride);
    if (entries.length < length) {
      entries = new double[length];
      work = new double[length];
    }
    kernels.stationary().factor(node, this);
    kernels.twisted().twist(node, this);
    kernels.twisted().solveAbove(node, this);
    kernels.twisted().solveBelow(node, this);
    for (int j = 0; j < stride; j++) {
      // The even and odd rows of a Golub-Kahan vector are unit vectors of V and U.
      double even = scale[j];
      double odd = scale[stride + j];
      scale[j] = 1 / Math.sqrt(part.golubKahan ? even : even + odd);
      scale[stride + j] = part.golubKahan ? 1 / Math.sqrt(odd) : scale[j];
    }
    kernels.twisted().normalize(part, this);
  }
}
