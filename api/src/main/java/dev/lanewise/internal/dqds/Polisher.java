package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Chunk;

/**
 * Corrects the small values of matrices whose entries repeat.
 *
 * <p>A small singular value can depend on the ratio of e to d in all n rows. Independent rounding
 * errors then move it by about √n ulps, but equal entries round alike, and move it by n. So where
 * many entries repeat and the rows are strongly coupled, small values are checked in doubled
 * precision.
 */
final class Polisher {
  /**
   * Significands that agree in this many leading bits count as equal. Within 2^-26 of a simple
   * fraction, squares and reciprocals all round the same way.
   */
  private static final int COMPARED_BITS = 24;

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
      if (repeatsExceed(bound) && !(reach(0) <= bound / 8 || reach(1) <= bound / 8)) {
        checkSmallValues(chunk, problem, bound);
      }
    } finally {
      block.clear();
    }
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

  /** A singular value's condition is at most about the largest one over itself. */
  private void checkSmallValues(Chunk chunk, int problem, double bound) {
    int n = chunk.rows;
    boolean singular = form == Form.BIDIAGONAL;
    double[] values = chunk.values.array;
    int at = chunk.values.at(problem);
    double share = 4 / bound;
    double limit = singular ? share * values[at] : share * share * values[at + n - 1];
    double tolerance = (singular ? 0.5 : 1) * bound * FastDqds.ROUNDOFF;
    bisection.load(block, singular);
    chunk.counters.bisections++;
    for (int k = 0; k < n; k++) {
      int index = at + (singular ? n - 1 - k : k);
      if (values[index] >= Double.MIN_NORMAL && values[index] < limit) {
        values[index] = bisection.confirm(k, values[index], tolerance);
      }
    }
    Sorting.tidy(values, at, n, singular);
  }
}
