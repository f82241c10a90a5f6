package dev.lanewise.internal.mr3;

/** A range of a node's eigenvalues, and its distances to the others. */
final class Cluster {
  /** The bound on the relative changes of the shift, row by row, that part tied eigenvalues. */
  private static final double JITTER = 4 * Mr3.ROUNDOFF;

  /** Neighbours closer than this share of their size might stay equal in every descendant. */
  static final double TIE = 16 * Mr3.ROUNDOFF;

  /** The number of shifts to try: three distances, at each end. */
  static final int CANDIDATES = 6;

  int from;
  int to;
  double gapBelow;
  double gapAbove;

  /** Becomes the cluster of a node that starts at {@code first}, within an outer range. */
  void find(TreeNode node, Cluster outer, int first, double tolerance) {
    from = first;
    to = first + 1;
    while (to < outer.to && !isGap(node, to, tolerance)) {
      to++;
    }
    gapBelow = from == outer.from ? outer.gapBelow : node.gap(from);
    gapAbove = to == outer.to ? outer.gapAbove : node.gap(to);
  }

  /** Tells whether eigenvalues j - 1 and j belong to different clusters. */
  static boolean isGap(TreeNode node, int j, double tolerance) {
    double size = Math.max(Math.abs(node.values[j - 1]), Math.abs(node.values[j]));
    return node.gap(j) >= tolerance * size;
  }

  /**
   * Returns the jitter for this cluster's child. Glued copies of one matrix meet the same rounding
   * errors, so without it their eigenvalues could agree in every descendant.
   */
  double jitter(TreeNode node) {
    for (int j = from + 1; j < to; j++) {
      if (!isGap(node, j, TIE)) {
        return JITTER;
      }
    }
    return 0;
  }

  /** Tries the denser end first, and backs off by the end's gap, the mean gap, then the width. */
  double candidateShift(TreeNode node, int candidate) {
    double low = node.values[from];
    double high = node.values[to - 1];
    double median = node.values[(from + to) >>> 1];
    boolean left = (median - low <= high - median) == (candidate % 2 == 0);
    int retreat = candidate / 2;
    double distance =
        switch (retreat) {
          case 0 -> node.gap(left ? from + 1 : to - 1) / 4;
          case 1 -> (high - low) / (to - from);
          default -> high - low;
        };
    double clearOfJitter = Math.scalb(2 * JITTER * Math.abs(left ? low : high), 3 * retreat);
    distance = Math.max(clearOfJitter, Math.min(distance, (left ? gapBelow : gapAbove) / 4));
    return left ? low - distance : high + distance;
  }

  /** Returns by about how many rounding errors a node's noise can turn this cluster's subspace. */
  double sensitivity(TreeNode node) {
    double worst = 0;
    for (int j = from; j < to; j++) {
      double below = gapBelow + (node.values[j] - node.values[from]);
      double above = gapAbove + (node.values[to - 1] - node.values[j]);
      worst = Math.max(worst, node.noise[j] / Math.min(below, above));
    }
    return worst;
  }
}
