package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Chunk;

/**
 * Corrects the small values of matrices whose entries repeat.
 *
 * <p>A small singular value can depend on the ratio of e to d in all n rows. Independent rounding
 * errors then move it by about √n ulps, but equal entries round alike, and move it by n. So where
 * many entries repeat and the rows are strongly coupled, small values are checked in doubled
 * precision. On the fast path such rows also err alike in each sweep that a value sits through
 * while far smaller ones are found, so less coupling is enough where there are many of those.
 */
final class Polisher {
  /**
   * Significands that agree in this many leading bits count as equal. Within 2^-26 of a simple
   * fraction, squares and reciprocals all round the same way.
   */
  private static final int COMPARED_BITS = 24;

  /**
   * The error in units of u, for each unit of condition beyond 1, over the root of the count of far
   * smaller values. Searches have found up to 7.3.
   */
  private static final double DRIFT = 12;

  private static final int SCRAMBLE = 0x9e3779b9;

  private final Form form;
  private final Block block = new Block();
  private final WideBisection bisection = new WideBisection();

  /** A hash set of significands. Each is tagged with its problem, so the set needs no clearing. */
  private long[] seen = {};

  private long tag;

  Polisher(Form form) {
    this.form = form;
  }

  /** Tells whether problems of order n have enough entries to be at risk. */
  boolean concerns(int n) {
    return form != Form.TRIDIAGONAL && 2 * n - 3 > bound(n);
  }

  /** Returns the promised bound in units of u, which is also the most repeats that are safe. */
  private static double bound(int n) {
    return 16 + 4 * Math.sqrt(n);
  }

  /** Checks and corrects the values of one valid problem. */
  void polish(Chunk chunk, int problem) {
    int n = chunk.rows;
    double bound = bound(n);
    try {
      block.view(chunk.entries, chunk.offDiagonal, problem, 0, n);
      if (repeatsExceed(bound)) {
        double condition = 1 + 2 * reach(0);
        if (isAtRisk(condition, n, n)) {
          checkValues(chunk, problem, Math.min(condition, 1 + 2 * reach(1)));
        }
      }
    } finally {
      block.clear();
    }
  }

  /** Tells whether a value may miss the bound. A condition of NaN counts as infinite. */
  private static boolean isAtRisk(double condition, int farSmaller, int n) {
    double drift = n > FastPath.LONGEST ? 0 : DRIFT * (condition - 1) * Math.sqrt(farSmaller);
    return !(4 * condition <= bound(n) && drift <= bound(n));
  }

  /** Tells whether more than {@code most} entries have the significand of an earlier one. */
  private boolean repeatsExceed(double most) {
    int slots = 8 * Integer.highestOneBit(Math.min(block.size, 1 << (COMPARED_BITS - 2)));
    if (seen.length < slots) {
      seen = new long[slots];
    }
    tag += 1L << COMPARED_BITS;
    // The entries that may yet be new. Most matrices run out of them well before their end.
    int spare = 2 * (block.size - 1) - (int) most;
    for (int i = 0; i < block.size - 1 && spare > 0; i++) {
      spare -= isNew(block.diagonal(i)) + isNew(block.offDiagonal(i));
    }
    return spare > 0;
  }

  private int isNew(double entry) {
    int significand = (int) (Double.doubleToRawLongBits(entry) << 12 >>> (64 - COMPARED_BITS));
    int mask = seen.length - 1;
    int slot = (significand * SCRAMBLE) >>> Integer.numberOfLeadingZeros(mask);
    for (; (seen[slot] ^ tag) >>> COMPARED_BITS == 0; slot = (slot + 1) & mask) {
      if (seen[slot] == (tag | significand)) {
        return 0;
      }
    }
    seen[slot] = tag | significand;
    return 1;
  }

  /**
   * Returns the largest sum in the inverse, once rows (0) or columns (1) are scaled to a unit
   * diagonal. Either bounds how many rounding errors can meet in a value. A row whose two entries
   * are equal adds none, as their errors cancel.
   */
  private double reach(int scaling) {
    double sum = 0;
    double largest = 0;
    for (int i = 0; i < block.size - 1; i++) {
      double e = Math.abs(block.offDiagonal(i));
      double ratio = e / Math.abs(block.diagonal(i + scaling));
      if (e == 0) {
        sum = 0;
      } else if (ratio != 1) {
        sum = (1 + sum) * (form == Form.QD ? Math.sqrt(ratio) : ratio);
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  /** A singular value's condition is also at most about the largest one over itself. */
  private void checkValues(Chunk chunk, int problem, double worstCondition) {
    int n = chunk.rows;
    boolean singular = form == Form.BIDIAGONAL;
    double[] values = chunk.values.array;
    int at = chunk.values.at(problem);
    int least = singular ? at + n - 1 : at;
    int step = singular ? -1 : 1;
    double greatest = values[least + (n - 1) * step];
    double tolerance = (singular ? 0.5 : 1) * bound(n) * FastDqds.ROUNDOFF;
    boolean loaded = false;
    int farSmaller = 0;
    for (int k = 0; k < n; k++) {
      double value = values[least + k * step];
      while (farSmaller < k && values[least + farSmaller * step] < value / (singular ? 4 : 16)) {
        farSmaller++;
      }
      double condition = singular ? greatest / value : Math.sqrt(greatest / value);
      if (value >= Double.MIN_NORMAL
          && value <= Double.MAX_VALUE
          && isAtRisk(Math.min(condition, worstCondition), farSmaller, n)) {
        if (!loaded) {
          bisection.load(block, singular);
          chunk.counters.bisections++;
          loaded = true;
        }
        values[least + k * step] = bisection.confirm(k, value, tolerance);
      }
    }
    Sorting.tidy(values, at, n, singular);
  }
}
