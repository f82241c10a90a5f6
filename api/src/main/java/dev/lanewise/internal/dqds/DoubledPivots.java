package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/**
 * The pivots of a shifted band in doubled precision, a row at a time, with one shift x to a lane.
 * One pivot is negative for each eigenvalue below x. The sum of their logarithmic derivatives is
 * that of 1 / (x - λ) over all eigenvalues, from which Newton's step follows.
 *
 * <p>Each kind of band has two kernels: one for lanes that share a matrix, which takes the row's
 * scaled entries, and one for lanes with a matrix each, which finds them in the workspace.
 */
@Kernel.Unrolled
public class DoubledPivots {
  /** The most shifts in one call. */
  static final int SHIFTS = 128;

  private static final int ROW = SHIFTS + 8;

  // The rows of the workspace. First each lane's own entries and their scaling factor.
  static final int DIAGONAL = 0;
  static final int OFF_DIAGONAL = ROW;
  static final int FACTOR = 2 * ROW;
  static final int MINUS_X = 3 * ROW;
  static final int MINUS_X_LOW = 4 * ROW;

  // What the next pivot adds to its row's diagonal entry, and the derivative of that.
  private static final int S = 5 * ROW;
  private static final int S_LOW = 6 * ROW;
  private static final int DERIVATIVE = 7 * ROW;

  static final int SLOPE = 8 * ROW;

  /** The count of negative pivots, as the bits of a long. */
  static final int NEGATIVES = 9 * ROW;

  /** The sum of the magnitudes of the slope's terms, which cancel on both sides of a tiny pivot. */
  static final int SLOPE_TERMS = 10 * ROW;

  static final int END = 11 * ROW;

  /** A qd-array is scaled to this exponent, at which no product of the transform overflows. */
  static final int QD_EXPONENT = 434;

  /** The least scaled eigenvalue of a qd-array for which no low part underflows. */
  static final double LEAST_EIGENVALUE = 0x1p-368;

  /** Added to the entries of a qd-array and the squares of a tridiagonal, so that none is zero. */
  private static final double LEAST_ENTRY = 0x1p-510;

  /** The share of q, or of a tridiagonal's norm, that is added to a pivot so that none is zero. */
  private static final double NUDGE = Math.PI * 0x1p-132;

  /** A number in two parts. */
  private record Pair(double high, double low) {
    static Pair square(double x) {
      double square = x * x;
      return new Pair(square + LEAST_ENTRY, productError(x, x, square));
    }

    static Pair entry(double x) {
      return new Pair(x + LEAST_ENTRY, 0);
    }

    /** Returns the sum as it falls. Its low part is within a few ulps of the larger term. */
    Pair plus(Pair other) {
      double sum = high + other.high;
      return new Pair(sum, sumError(high, other.high, sum) + (low + other.low));
    }

    Pair normalized() {
      double rounded = high + low;
      return new Pair(rounded, orderedSumError(high, low, rounded));
    }

    Pair normalized(double nudge) {
      Pair exact = normalized();
      return new Pair(exact.high + nudge, exact.low);
    }

    Pair times(Pair other) {
      double product = high * other.high;
      double error = productError(high, other.high, product);
      return new Pair(product, fma(high, other.low, fma(low, other.high, error)));
    }

    Pair over(Pair divisor, double reciprocal) {
      double quotient = high * reciprocal;
      double rest = fma(-quotient, divisor.low, fma(-quotient, divisor.high, high) + low);
      return new Pair(quotient, rest * reciprocal);
    }
  }

  /** Begins the recurrences. */
  @Kernel
  public void start(double[] w, int origin, int end) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      w[S + lane] = w[MINUS_X + lane];
      w[S_LOW + lane] = w[MINUS_X_LOW + lane];
      w[DERIVATIVE + lane] = -1;
      w[SLOPE + lane] = 0;
      w[SLOPE_TERMS + lane] = 0;
      w[NEGATIVES + lane] = 0;
    }
  }

  /** Takes a row of one bidiagonal. */
  @Kernel(pass = 24)
  public void bidiagonalRow(double[] w, int origin, int end, double d, double e) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      stationary(w, lane, Pair.square(d), Pair.square(e));
    }
  }

  /** Takes a row of each lane's bidiagonal. */
  @Kernel(pass = 24)
  public void bidiagonalRows(double[] w, int origin, int end) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      stationary(
          w, lane, Pair.square(own(w, DIAGONAL, lane)), Pair.square(own(w, OFF_DIAGONAL, lane)));
    }
  }

  /** Takes a row of one qd-array. */
  @Kernel(pass = 24)
  public void qdRow(double[] w, int origin, int end, double q, double e) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      stationary(w, lane, Pair.entry(q), Pair.entry(e));
    }
  }

  /** Takes a row of each lane's qd-array. */
  @Kernel(pass = 24)
  public void qdRows(double[] w, int origin, int end) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      stationary(
          w, lane, Pair.entry(own(w, DIAGONAL, lane)), Pair.entry(own(w, OFF_DIAGONAL, lane)));
    }
  }

  /** Takes a row of one tridiagonal. */
  @Kernel(pass = 24)
  public void tridiagonalRow(double[] w, int origin, int end, double d, double e) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      eliminate(w, lane, d, Pair.square(e));
    }
  }

  /** Takes a row of each lane's tridiagonal. */
  @Kernel(pass = 24)
  public void tridiagonalRows(double[] w, int origin, int end) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      eliminate(w, lane, own(w, DIAGONAL, lane), Pair.square(own(w, OFF_DIAGONAL, lane)));
    }
  }

  private static double own(double[] w, int row, int lane) {
    return w[row + lane] * w[FACTOR + lane];
  }

  /** The stationary qd transform: the pivot is q + s, and the next s is e s / pivot - x. */
  private static void stationary(double[] w, int lane, Pair q, Pair e) {
    Pair s = new Pair(w[S + lane], w[S_LOW + lane]);
    Pair pivot = q.plus(s).normalized(NUDGE * q.high);
    double reciprocal = 1 / pivot.high;
    finishRow(
        w, lane, reciprocal, e.times(s).over(pivot, reciprocal), q.high * e.high * reciprocal);
  }

  /** Gaussian elimination: the pivot is d + s, and the next s is -e² / pivot - x. */
  private static void eliminate(double[] w, int lane, double d, Pair square) {
    Pair pivot = new Pair(d, 0).plus(new Pair(w[S + lane], w[S_LOW + lane])).normalized(NUDGE);
    double reciprocal = 1 / pivot.high;
    Pair t = new Pair(-square.high, -square.low).over(pivot, reciprocal);
    finishRow(w, lane, reciprocal, t, -t.high);
  }

  /** Counts and stores. The next s is t - x, and its derivative gains {@code gain} / pivot. */
  private static void finishRow(double[] w, int lane, double reciprocal, Pair t, double gain) {
    Pair s = t.plus(new Pair(w[MINUS_X + lane], w[MINUS_X_LOW + lane])).normalized();
    w[S + lane] = s.high;
    w[S_LOW + lane] = s.low;
    double term = w[DERIVATIVE + lane] * reciprocal;
    w[SLOPE + lane] += term;
    w[SLOPE_TERMS + lane] += Math.abs(term);
    w[DERIVATIVE + lane] = fma(term, gain, -1);
    long negatives = Double.doubleToRawLongBits(w[NEGATIVES + lane]);
    w[NEGATIVES + lane] =
        Double.longBitsToDouble(negatives + (Double.doubleToRawLongBits(reciprocal) >>> 63));
  }
}
