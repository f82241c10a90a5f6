package dev.lanewise.internal.mr3;

import java.util.Arrays;

/**
 * Tells apart the vectors of eigenvalues that agree to working precision, where those vectors live
 * in different rows. Left alone, they would all take the same twist.
 *
 * <p>Sturm counts just below and just above the tied values give, row by row, how many of them
 * belong to the rows so far. Each value gets the rows up to the next rise of that number, and must
 * take its twist among them. The {@link ClusterCheck} then finds out whether that was enough.
 */
final class TiedValues {
  /** Counts are taken this share of the values' size away from them, if the gaps allow. */
  private static final double MARGIN = 0x1p-40;

  private static final int CAPACITY = TwistedVectors.CAPACITY / 2;

  /** By index of the eigenvalue: its shift, and the first and last row that it may twist at. */
  double[] shifts = {};

  int[] firstRows = {};
  int[] lastRows = {};

  private final TwistedVectors batch;
  private final Mr3Kernels kernels;

  /** The queued groups of tied values, and the first index of each one's cluster. */
  private final int[] from = new int[CAPACITY];

  private final int[] to = new int[CAPACITY];
  private final int[] clusterFrom = new int[CAPACITY];

  /** For each group, the points below and above it, and the difference of their counts so far. */
  private final double[] lower = new double[CAPACITY];

  private final double[] upper = new double[CAPACITY];
  private final int[] counts = new int[CAPACITY];
  private int groups;

  TiedValues(TwistedVectors batch, Mr3Kernels kernels) {
    this.batch = batch;
    this.kernels = kernels;
  }

  /** Drops what an interrupted call left in the queue. */
  void reset() {
    groups = 0;
  }

  /** Finds shifts and rows for a cluster by the next flush, or marks it as needing a child. */
  void add(TreeNode node, Cluster cluster) {
    if (shifts.length < node.order) {
      shifts = new double[node.values.length];
      firstRows = new int[shifts.length];
      lastRows = new int[shifts.length];
    }
    node.needsChild[cluster.from] = false;
    int end;
    for (int first = cluster.from; first < cluster.to; first = end) {
      end = first + 1;
      while (end < cluster.to && !Cluster.isGap(node, end, Cluster.TIE)) {
        end++;
      }
      double low = node.values[first];
      double high = node.values[end - 1];
      if (high - low > Cluster.TIE * Math.abs(low) || (end > first + 1 && low == 0)) {
        node.needsChild[cluster.from] = true; // No one shift is close enough to all of them.
        return;
      }
      for (int j = first; j < end; j++) {
        shifts[j] = EigenvalueBracket.usable((low + high) / 2);
        firstRows[j] = 0;
        lastRows[j] = node.order - 1;
      }
      if (end > first + 1) {
        queue(node, cluster, first, end);
      }
    }
  }

  private void queue(TreeNode node, Cluster cluster, int first, int end) {
    double margin = MARGIN * Math.abs(node.values[first]);
    double below = first == cluster.from ? cluster.gapBelow : node.gap(first);
    double above = end == cluster.to ? cluster.gapAbove : node.gap(end);
    lower[groups] = node.values[first] - Math.min(margin, below / 2);
    upper[groups] = node.values[end - 1] + Math.min(margin, above / 2);
    from[groups] = first;
    to[groups] = end;
    clusterFrom[groups] = cluster.from;
    if (++groups == CAPACITY) {
      flush(node);
    }
  }

  void flush(TreeNode node) {
    if (groups == 0) {
      return;
    }
    int half = kernels.pad(lower, groups);
    kernels.pad(upper, groups);
    System.arraycopy(lower, 0, batch.shift, 0, half);
    System.arraycopy(upper, 0, batch.shift, half, half);
    batch.size = 2 * half;
    batch.factor(node, kernels);
    batch.size = 0;
    Arrays.fill(counts, 0);
    for (int i = nextRow(0, half); i < node.order; i = nextRow(i + 1, half)) {
      for (int group = 0; group < groups; group++) {
        count(group, i, half);
      }
    }
    for (int group = 0; group < groups; group++) {
      node.needsChild[clusterFrom[group]] |= counts[group] != to[group] - from[group];
    }
    groups = 0;
  }

  private int nextRow(int row, int half) {
    return kernels
        .stationary()
        .nextDisagreement(batch.cells, batch.entries, half, row, batch.order);
  }

  /** Counts row i, and ends a value's rows there if the count rises. The last rise holds. */
  private void count(int group, int i, int half) {
    int at = batch.entries + i * batch.stride + group;
    int rise = isNegative(batch.cells[at + half]) - isNegative(batch.cells[at]);
    counts[group] += rise;
    int next = from[group] + counts[group];
    if (rise > 0 && from[group] < next && next < to[group]) {
      lastRows[next - 1] = i;
      firstRows[next] = i + 1;
    }
  }

  private static int isNegative(double pivot) {
    return (int) (Double.doubleToRawLongBits(pivot) >>> 63);
  }
}
