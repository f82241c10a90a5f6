package dev.lanewise.internal.dqds;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

/**
 * The search for the double that is nearest to one value, from an estimate of it.
 *
 * <p>The candidates are numbered in ascending order. Each probe counts the values below the
 * midpoint between a candidate and the next, and the search ends when the midpoints on both sides
 * of one candidate enclose the value. Newton's step usually names that candidate at the first
 * probe. In a cluster it does not, so later probes take growing steps and then bisect.
 */
final class LastBitSearch {
  /** The candidates for a tridiagonal's eigenvalue lie at least this far apart, once scaled. */
  private static final double LEAST_SPACING = 0x1p-70;

  /** The number from which on all doubles are candidates. */
  private static final double FINE = LEAST_SPACING * 0x1p52;

  private static final long FINE_NUMBER = 1L << 52;

  private static final int NEWTON_PROBES = 3;

  /** The error that a Newton step may leave unconfirmed, relative to the value. */
  private static final double NEWTON_ERROR = 0x1p-55;

  /** Where the matrix's bands start, and where the value is stored. */
  int diagonalAt;

  int offDiagonalAt;
  int valueAt;

  /** The number of smaller values. */
  int rank;

  /** The power of two by which entries and values are scaled. */
  double factor;

  /** The most that the result may be, unscaled. */
  double ceiling;

  /** The scaled distance within which no other value lies, or 0 if counts must confirm this one. */
  double clearance;

  /** The latest probe is x + half, and after the search x is its result. */
  double x;

  double half;

  /** The most by which the estimate can be wrong, scaled. A longer Newton step is of no use. */
  private double reach;

  private boolean absolute;
  private long probe;
  private long stride;
  private int probes;

  /** The value lies above the midpoint after {@code low}, and below that after {@code high}. */
  private long low;

  private long high;

  /** Begins at a scaled estimate. Accuracy is relative, or {@code toNorm} for a tridiagonal. */
  void start(double estimate, double mostError, boolean toNorm) {
    absolute = toNorm;
    reach = mostError;
    low = Long.MIN_VALUE;
    high = Long.MAX_VALUE;
    stride = 0;
    probes = 0;
    moveTo(number(estimate));
  }

  /**
   * Takes a probe's count and Newton step, and tells whether the search has ended.
   *
   * @param doubt a bound on the relative rounding error of the slope from which the step came
   */
  boolean advance(long below, double newton, double doubt, int n) {
    boolean above = below > rank;
    double size = Math.abs(newton);
    boolean plausible = size <= reach && newton < 0 == above;
    double target = x + (half + newton);
    // The other values add at most n / clearance to the slope, which with doubt bounds the error.
    boolean sure = plausible && clearance > 0 && doubt < 0.25;
    if (sure && size / x * (n * size / clearance + 2 * doubt) < NEWTON_ERROR) {
      x = target;
      return true;
    }
    high = above ? probe : high;
    low = above ? low : probe;
    if (low + 1 == high) {
      x = candidate(high);
      return true;
    }
    long next;
    if (plausible && probes++ < NEWTON_PROBES) {
      next = Math.max(low + 1, Math.min(high - 1, number(target)));
    } else if (low > Long.MIN_VALUE && high < Long.MAX_VALUE) {
      next = low + (high - low) / 2;
    } else {
      next = above ? probe - (2 * stride + 1) : probe + (2 * stride + 1);
    }
    stride = Math.abs(next - probe);
    moveTo(next);
    return false;
  }

  /** Tells whether a scaled estimate is finer than the candidates, and belongs to the result. */
  boolean isFiner(double estimate) {
    return absolute && number(estimate) == high;
  }

  private void moveTo(long next) {
    probe = next;
    x = candidate(next);
    half = 0.5 * (candidate(next + 1) - x);
  }

  private long number(double value) {
    if (!absolute) {
      return doubleToRawLongBits(value);
    }
    double size = Math.abs(value);
    long number =
        size < FINE
            ? doubleToRawLongBits(size + FINE) - doubleToRawLongBits(FINE)
            : doubleToRawLongBits(size) - doubleToRawLongBits(FINE) + FINE_NUMBER;
    return value < 0 ? -number : number;
  }

  private double candidate(long number) {
    if (!absolute) {
      return longBitsToDouble(number);
    }
    long size = Math.abs(number);
    return size < FINE_NUMBER
        ? number * LEAST_SPACING
        : Math.copySign(
            longBitsToDouble(size - FINE_NUMBER + doubleToRawLongBits(FINE)), (double) number);
  }
}
