package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.Representation;

/** A node of the representation tree: a factorization, its secondary data and some eigenvalues. */
public final class Node {
  /** The diagonal of D. */
  public double[] pivots = {};

  /** The off-diagonal, then a zero. */
  public double[] e = {};

  /** e(i)² inv_D(i); where a block starts that would be zero, and this holds e(i+1)² / Δ(i). */
  public double[] coupling = {};

  final Representation factors = new Representation();

  int blocks;

  /** The first row of each block, and then the order. */
  int[] blockStarts = {};

  /** The sum of the shifts from the unreduced matrix to this node. */
  double shift;

  /** The eigenvalues by ascending index, of which only a range is known. */
  double[] values = {};

  /** How far rounding errors in this node can move each eigenvalue, in units of roundoff. */
  double[] noise = {};

  /** Derives the secondary data from new factors. */
  void prepare(double totalShift) {
    int n = factors.order;
    if (coupling.length < n) {
      coupling = new double[n];
      values = new double[n];
      noise = new double[n];
      blockStarts = new int[n / 2 + 1];
    }
    shift = totalShift;
    pivots = factors.pivots;
    e = factors.e;
    blocks = 0;
    for (int i = 0; i < n; i++) {
      if (factors.startsBlock(i)) {
        blockStarts[blocks++] = i;
        coupling[i] = e[i + 1] * e[i + 1] / determinant(i);
      } else {
        coupling[i] = factors.coupling(i);
      }
    }
    blockStarts[blocks] = n;
  }

  /** Returns the first row of the run of single pivots, maybe empty, that precedes a block. */
  int singlesFrom(int block) {
    return block == 0 ? 0 : blockStarts[block - 1] + 2;
  }

  /** Returns Δ for the block that starts at i. */
  public double determinant(int i) {
    return pivots[i] * pivots[i + 1] - e[i] * e[i];
  }

  /** Returns the distance between eigenvalues j - 1 and j. */
  double gap(int j) {
    return values[j] - values[j - 1];
  }

  int order() {
    return factors.order;
  }
}
