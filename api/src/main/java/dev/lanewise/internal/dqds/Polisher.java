package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Chunk;
import java.util.Arrays;

/**
 * Corrects the small values of matrices whose entries repeat.
 *
 * <p>A small singular value can depend on the ratio of e to d in all n rows. Independent rounding
 * errors then move it by about √n ulps, but equal entries round alike, and move it by n. So where
 * many entries repeat and the rows are strongly coupled, small values are checked in doubled
 * precision.
 */
final class Polisher {
  private static final int BUCKET_BITS = 10;

  /** Significands that differ only in these low bits round almost alike, and count as equal. */
  private static final int BLURRED_BITS = 8;

  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  private final Form form;
  private final Block block = new Block();
  private final WideBisection bisection = new WideBisection();

  /**
   * The latest significand in each bucket, tagged in its free bits with the problem that had it.
   */
  private final long[] seen = new long[1 << BUCKET_BITS];

  private long tag;

  Polisher(Form form) {
    this.form = form;
  }

  /** Tells whether problems of order n have enough entries to be at risk. */
  boolean concerns(int n) {
    return form != Form.TRIDIAGONAL && 2 * n - 3 > ulps(n);
  }

  /** Returns the promised bound, which is also the most repeats that are safe. */
  private static double ulps(int n) {
    return 16 + 4 * Math.sqrt(n);
  }

  /** Checks and corrects the values of one valid problem. */
  void polish(Chunk chunk, int problem) {
    int n = chunk.rows;
    double ulps = ulps(n);
    try {
      block.view(chunk.entries, chunk.offDiagonal, problem, 0, n);
      if (repeatsExceed(ulps) && !(reach(0) <= ulps / 8 || reach(1) <= ulps / 8)) {
        checkSmallValues(chunk, problem, ulps);
      }
    } finally {
      block.clear();
    }
  }

  /** Tells whether more than {@code most} entries have the significand of an earlier one. */
  private boolean repeatsExceed(double most) {
    tag += 1L << (52 - BLURRED_BITS);
    if (tag == 0) {
      Arrays.fill(seen, -1L); // The tags have wrapped around.
    }
    // The entries that may yet be new. Most matrices run out of them well before their end.
    int spare = 2 * (block.size - 1) - (int) most;
    for (int i = 0; i < block.size - 1 && spare > 0; i++) {
      spare -= isNew(block.diagonal(i)) + isNew(block.offDiagonal(i));
    }
    return spare > 0;
  }

  private int isNew(double entry) {
    long significand = Double.doubleToRawLongBits(entry) << 12 >>> (12 + BLURRED_BITS);
    int bucket = (int) ((significand * SCRAMBLE) >>> (Long.SIZE - BUCKET_BITS));
    long previous = seen[bucket];
    seen[bucket] = tag | significand;
    return previous == (tag | significand) ? 0 : 1;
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
  private void checkSmallValues(Chunk chunk, int problem, double ulps) {
    int n = chunk.rows;
    boolean singular = form == Form.BIDIAGONAL;
    double[] values = chunk.values.array;
    int at = chunk.values.at(problem);
    double share = 4 / ulps;
    double limit = singular ? share * values[at] : share * share * values[at + n - 1];
    double tolerance = (singular ? 0.5 : 1) * ulps * FastDqds.ROUNDOFF;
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
