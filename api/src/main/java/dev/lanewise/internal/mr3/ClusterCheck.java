package dev.lanewise.internal.mr3;

import dev.lanewise.internal.arithmetic.Dot;
import java.util.Arrays;

/**
 * Measures whether a cluster's vectors are orthogonal without a child node. Rounding errors mix two
 * vectors only in the rows where both are large, so localized ones mostly are, however close their
 * eigenvalues. It keeps the significant rows of the cluster's vectors so far, wanted or not.
 */
final class ClusterCheck {
  /** The largest inner product that passes, in units of n u: what a wide gap would give. */
  private static final double LIMIT = 1;

  /** Room for this many whole vectors. A cluster that needs more is not localized. */
  private static final int ROOM = 32;

  private double[] entries = {};

  /** For each member: its first significant row, and where its entries end. */
  private int[] firstRows = {};

  private int[] ends = {};
  private double gapTolerance;
  private double limit;

  /** Sets the relative gap beyond which vectors need no check, and the order of the problem. */
  void open(double tolerance, int problemOrder) {
    gapTolerance = tolerance;
    limit = LIMIT * Mr3.ROUNDOFF * problemOrder;
  }

  /**
   * Tells whether vector j of a batch is orthogonal to the cluster's earlier members, all of which
   * must have passed in turn.
   *
   * @param from the index of the cluster's first eigenvalue
   * @param index that of the vector's
   */
  boolean passes(TreeNode node, int from, int index, TwistedVectors batch, int j) {
    int member = index - from;
    int firstRow = (int) batch.firstSignificant[j];
    int length = (int) batch.lastSignificant[j] + 1 - firstRow;
    int start = start(member);
    if (!reserve(member, (long) start + length, node.order)) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      entries[start + i] = batch.cells[batch.entries + (firstRow + i) * batch.stride + j];
    }
    firstRows[member] = firstRow;
    ends[member] = start + length;
    for (int other = member - 1; other >= 0; other--) {
      double gap = node.values[index] - node.values[from + other];
      boolean close = gap < gapTolerance * Math.max(node.noise[index], node.noise[from + other]);
      if (close && !(Math.abs(innerProduct(member, other)) <= limit)) {
        return false;
      }
    }
    return true;
  }

  private int start(int member) {
    return member == 0 ? 0 : ends[member - 1];
  }

  private boolean reserve(int member, long length, int order) {
    long room = Math.min((long) ROOM * order, Integer.MAX_VALUE / 2);
    if (length > room) {
      return false;
    }
    if (entries.length < length) {
      entries = Arrays.copyOf(entries, (int) Math.min(room, 2 * length));
    }
    if (ends.length <= member) {
      firstRows = Arrays.copyOf(firstRows, order);
      ends = Arrays.copyOf(ends, order);
    }
    return true;
  }

  private double innerProduct(int a, int b) {
    int firstRow = Math.max(firstRows[a], firstRows[b]);
    int atA = start(a) + firstRow - firstRows[a];
    int atB = start(b) + firstRow - firstRows[b];
    return Dot.of(entries, atA, entries, atB, Math.min(ends[a] - atA, ends[b] - atB));
  }
}
