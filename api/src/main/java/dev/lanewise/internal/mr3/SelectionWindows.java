package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.Noise;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * For each part, a range of indices that holds all that a selection takes from it, and not many
 * more. Plain Sturm counts place the ends. Where a cluster leaves many values in doubt, a search
 * that computes only a few of them decides.
 */
final class SelectionWindows {
  /** Computing this many neighbouring values in lanes costs about as much as searching them. */
  private static final int WIDEST_DOUBT = 256;

  int[] from = {};
  int[] to = {};

  private final SplitMatrix matrix;
  private final ComputedValues values;
  private final MatrixCounts plain;
  private final LastBits lastBits;

  /** For each part, where a pivot cuts its window. */
  private int[] cuts = {};

  SelectionWindows(SplitMatrix matrix, ComputedValues values, LastBits lastBits) {
    this.lastBits = lastBits;
    this.matrix = matrix;
    this.values = values;
    this.plain = new MatrixCounts(matrix);
  }

  private void reset() {
    if (cuts.length < matrix.parts) {
      from = new int[matrix.order];
      to = new int[matrix.order];
      cuts = new int[matrix.order];
    }
    plain.reset();
  }

  /** Encloses the values above {@code lower}, up to and including {@code upper}. */
  void encloseInterval(double lower, double upper) {
    reset();
    for (int part = 0; part < matrix.parts; part++) {
      from[part] = edge(part, lower, /* isUpper= */ false);
      to[part] = edge(part, upper, /* isUpper= */ true);
    }
  }

  /**
   * Returns the index of a part's first value above a bound, or one a little farther out. Values
   * that are yet to be corrected cannot be searched.
   */
  private int edge(int part, double bound, boolean isUpper) {
    // Subnormal results are rounded more coarsely than the counts allow for.
    double below = Math.scalb(Math.nextDown(bound), -matrix.exponent);
    int low = plain.surelyBelow(part, below);
    int high = plain.surelyAbove(part, Math.scalb(Math.nextUp(bound), -matrix.exponent));
    while (high - low > WIDEST_DOUBT
        && !lastBits.mayMove(below)
        && bound > Double.NEGATIVE_INFINITY) {
      int middle = (low + high) >>> 1;
      if (values.results[values.probe(part, middle)] <= bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return isUpper ? high : low;
  }

  /** Encloses the values with ranks from {@code low} up to {@code high}. */
  void encloseRanks(int low, int high) {
    reset();
    if (matrix.parts == 1) {
      from[0] = matrix.firstResult(0) + low;
      to[0] = matrix.firstResult(0) + high;
      return;
    }
    double lower = low == 0 ? Double.NEGATIVE_INFINITY : plain.locate(low);
    double upper = high == matrix.problemOrder ? Double.POSITIVE_INFINITY : plain.locate(high - 1);
    for (int part = 0; part < matrix.parts; part++) {
      from[part] = plain.surelyBelow(part, lower);
      to[part] = plain.surelyAbove(part, lower);
    }
    for (int round = 0; trim(low) > WIDEST_DOUBT; round++) {
      partition(pivot(round), low);
    }
    for (int part = 0; part < matrix.parts; part++) {
      to[part] += Math.min(high - low, plain.surelyAbove(part, upper) - to[part]);
      // Whether tiny singular values are in doubt depends on the least positive ones.
      int least = (matrix.orderOf(part) + 1) / 2;
      if (plain.isTiny(lower) && least < matrix.orderOf(part) && !isInside(part, least)) {
        values.probe(part, least);
      }
    }
  }

  private boolean isInside(int part, int index) {
    return from[part] <= index && index < to[part];
  }

  /** Returns the number of results before the given index of each part. */
  int countBefore(int[] indices) {
    int count = 0;
    for (int part = 0; part < matrix.parts; part++) {
      count += indices[part] - matrix.firstResult(part);
    }
    return count;
  }

  /**
   * Shrinks the windows around the place of a rank, since no part can supply more values than are
   * missing on either side. Returns the widest window.
   */
  private int trim(int rank) {
    int missingBelow = rank - countBefore(from);
    int missingAbove = countBefore(to) - rank;
    int widest = 0;
    for (int part = 0; part < matrix.parts; part++) {
      int width = to[part] - from[part];
      from[part] += Math.max(0, width - missingAbove);
      to[part] -= Math.max(0, width - missingBelow);
      widest = Math.max(widest, to[part] - from[part]);
    }
    return widest;
  }

  /** Returns the middle position of a pseudo-random window, drawn in proportion to its width. */
  private int pivot(int round) {
    int draw =
        (int) (Math.abs(Noise.uniform(round, 0)) * (countBefore(to) - countBefore(from) - 1));
    int part = 0;
    for (; draw >= to[part] - from[part]; part++) {
      draw -= to[part] - from[part];
    }
    return values.probe(part, (from[part] + to[part]) >>> 1);
  }

  /** Keeps the side of a pivot on which a rank lies, as quickselect does. */
  private void partition(int pivot, int rank) {
    Interrupts.check();
    for (int part = 0; part < matrix.parts; part++) {
      int low = from[part];
      int high = to[part];
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (values.precedes(pivot, values.probe(part, middle))) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      cuts[part] = low;
    }
    System.arraycopy(cuts, 0, countBefore(cuts) <= rank ? from : to, 0, matrix.parts);
  }
}
