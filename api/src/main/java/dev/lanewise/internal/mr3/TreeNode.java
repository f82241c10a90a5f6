package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.Representation;

/** A node of the representation tree: a factorization, its secondary data and some eigenvalues. */
public final class TreeNode {
  /** The kinds of row: a 1 by 1 pivot, and the two rows of a block. */
  static final int SINGLE = 0;

  static final int BLOCK_START = 1;
  static final int BLOCK_END = 2;

  public int order;
  public int[] rowKinds = {};

  /** The diagonal of D, and its signs where blocks start. */
  public double[] pivots = {};

  public double[] signs = {};

  /** The off-diagonal, then a zero. */
  public double[] e = {};

  /** e(i)² inv_D(i), which is zero where a block starts. */
  public double[] coupling = {};

  /** e(i)² / Δ, where a block ends. */
  public double[] breakFactors = {};

  final Representation factors = new Representation();

  /** The sum of the shifts from the unreduced matrix to this node. */
  double shift;

  /** The eigenvalues by ascending index, of which only a range is known. */
  double[] values = {};

  /** How far rounding errors in this node can move each eigenvalue, in units of roundoff. */
  double[] noise = {};

  /** By the index of a cluster's first eigenvalue: whether this node cannot give its vectors. */
  boolean[] needsChild = {};

  TreeNode() {}

  /** Derives the secondary data from new factors. */
  void prepare(double totalShift) {
    order = factors.order;
    if (coupling.length < order) {
      rowKinds = new int[order];
      signs = new double[order];
      coupling = new double[order];
      breakFactors = new double[order];
      values = new double[order];
      noise = new double[order];
      needsChild = new boolean[order];
    }
    shift = totalShift;
    pivots = factors.pivots;
    e = factors.e;
    for (int i = 0; i < order; i++) {
      coupling[i] = factors.coupling(i);
      if (factors.startsBlock(i)) {
        rowKinds[i] = BLOCK_START;
        signs[i] = Math.signum(pivots[i]);
        breakFactors[i + 1] = e[i + 1] * e[i + 1] / determinant(i);
      } else {
        rowKinds[i] = factors.endsBlock[i] ? BLOCK_END : SINGLE;
      }
    }
  }

  /** Returns Δ for the block that starts at i. */
  public double determinant(int i) {
    return pivots[i] * pivots[i + 1] - e[i] * e[i];
  }

  /** Returns the distance between eigenvalues j - 1 and j. */
  double gap(int j) {
    return values[j] - values[j - 1];
  }
}
