package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.batch.Counters;

/**
 * dqds with a shift that cannot overshoot, so that it needs no retry and fits lanes. {@code
 * LaneFastDqds} does the same operations in the same order.
 *
 * <p>Each sweep also finds the diagonal of the inverse of the new BBᵀ, and sums the squares of its
 * entries, from which {@link SafeShift} takes the next shift.
 *
 * <p>The last row deflates when the off-diagonal entry of BBᵀ above it is negligible. Its e stays
 * behind as a tail that the next sweep adds to the last q, so the error is of second order.
 *
 * <p>Arrays never split, so a large eigenvalue sits through every sweep, and a rounding error that
 * repeats would grow with their number. Two things keep errors from repeating from sweep to sweep.
 * Where e is below d, the next d is found by subtraction, not from a rounded reciprocal. And sums
 * are dithered, so that a shift or an e below half an ulp still counts on average.
 */
public final class FastDqds {
  public static final double ROUNDOFF = 0x1p-53;

  /** The largest entry's exponent once scaled. Products of two entries then cannot overflow. */
  public static final int QD_EXPONENT = 438;

  /** Added to every e, so that no pivot is zero and no array needs to split. */
  public static final double LEAST_E = 0x1p-500;

  /** The least eigenvalue that {@link #LEAST_E} leaves unharmed, however often it is added. */
  public static final double LEAST_EIGENVALUE = 0x1p-360;

  /** The size against which errors count before σ has grown: far below any accepted eigenvalue. */
  public static final double LEAST_SIZE = 0x1p-20 * LEAST_EIGENVALUE;

  /** The sum of the shifts, in two parts. */
  private double sigma;

  private double sigmaLow;

  // Of the inverse after the latest sweep, without the last row: the last diagonal entry f, the
  // squares k of its row, and the three figures that SafeShift takes.
  private double f;
  private double k;
  private double largest;
  private double offSquares;
  private double squares;

  /** Returns the most sweeps for order n. Arrays usually take 2 to 5 a row. */
  public static int sweepLimit(int n) {
    return 12 * n + 64;
  }

  /**
   * Returns the least shift, relative to σ. It alone may overshoot: d then stays zero, which
   * carries a converged eigenvalue to the bottom (d-deflation). All such errors add up to half an
   * ulp.
   */
  public static double leastShift(int n) {
    return ROUNDOFF / (2 * n);
  }

  /**
   * Returns the share of q that a sweep takes from each d. Each of its two terms spans one to two
   * ulps, and together they leave rounding a bias of under 0.02 ulp. One term would leave 0.08.
   */
  public static double dither(int sweep) {
    return ROUNDOFF * (Dither.even(sweep) + Dither.random(sweep));
  }

  /**
   * Returns the share of d that a sweep gives back to each pivot. The rounding of d dithers the
   * pivot, but by too little where a power of two lies between them. A quarter ulp makes that up.
   */
  public static double pivotDither(int sweep) {
    return dither(sweep) + (sweep % 2 == 0 ? ROUNDOFF : -ROUNDOFF) / 2;
  }

  /**
   * Replaces q by its eigenvalues, in nearly descending order, and tells whether that succeeded.
   */
  boolean solve(double[] q, double[] e, int n, Counters counters) {
    sigma = 0;
    sigmaLow = 0;
    double margin = SafeShift.margin(n);
    double leastShift = leastShift(n);
    double floor = LEAST_SIZE * leastShift;
    double shift = floor;
    int m = n;
    for (int sweep = 0; m > 2 && sweep < sweepLimit(n); sweep++) {
      counters.sweeps++;
      counters.divisions += m;
      double d = sweep(q, e, m, shift, sweep);
      if (d == 0 && shift > floor) {
        sigma = Double.NaN; // The shift overshot. Nothing deflates from here on, as in a lane.
      }
      double last = d + e[m - 1];
      double above = e[m - 2];
      accumulate(shift);
      double size = sigma + LEAST_SIZE;
      double bound;
      if (deflates(above, last, size)) {
        q[--m] = sigma + (sigmaLow + last);
        bound = SafeShift.bound(1, largest, offSquares, squares, margin);
      } else {
        q[m - 1] = last;
        e[m - 1] = 0;
        bound = boundWithLastRow(above, last, margin);
      }
      floor = size * leastShift;
      shift = bound > floor ? bound : floor;
    }
    solveLastPair(q, e);
    return m == 2;
  }

  /** The last two eigenvalues are those of a 2x2 BBᵀ, whose determinant has no cancellation. */
  private void solveLastPair(double[] q, double[] e) {
    double upper = q[0] + e[0];
    double lower = q[1] + e[1];
    double half = 0.5 * (upper - lower);
    double larger = fma(upper + lower, 0.5, Math.sqrt(fma(half, half, e[0] * q[1])));
    double smaller = fma(q[0], lower, e[0] * e[1]) / larger;
    q[0] = sigma + (sigmaLow + larger);
    q[1] = sigma + (sigmaLow + smaller);
  }

  /** Transforms all rows but the last, and returns the last d. */
  private double sweep(double[] q, double[] e, int m, double shift, int sweep) {
    double dither = dither(sweep);
    double pivotDither = pivotDither(sweep);
    double d = nonNegative(q[0] - fma(q[0], dither, shift));
    double above = 0;
    double lastF = 0;
    double lastK = 0;
    long maxF = 0;
    double sumK = 0;
    double sumW = 0;
    for (int i = 0; i < m - 1; i++) {
      double next = q[i + 1];
      double pivot = d + fma(d, pivotDither, e[i]);
      double r = 1 / pivot;
      double c = above * r;
      double product = e[i] * next;
      above = fma(product, r, LEAST_E);
      d =
          nonNegative(
              e[i] < d
                  ? next - fma(product, r, fma(next, dither, shift))
                  : fma(d * next, r, -shift));
      q[i] = pivot;
      e[i] = above;
      // The inverse has f on its diagonal, and w is the square of its row to the left of that.
      double w = c * lastK;
      lastF = fma(c, lastF, r);
      lastK = fma(lastF, lastF, w);
      maxF = Math.max(maxF, Double.doubleToRawLongBits(lastF));
      sumK += lastK;
      sumW += w;
    }
    f = lastF;
    k = lastK;
    largest = Double.longBitsToDouble(maxF);
    offSquares = sumW;
    squares = sumK + sumW;
    return d;
  }

  private static double nonNegative(double d) {
    return d > 0 ? d : 0;
  }

  private void accumulate(double shift) {
    double sum = sigma + shift;
    sigmaLow += shift - (sum - sigma);
    sigma = sum;
  }

  /**
   * Dropping an off-diagonal β moves eigenvalues by at most β. If the last q is below the others,
   * it moves them by at most β²f / (1 - last √T), which the test keeps within 2u (size + last).
   */
  private boolean deflates(double above, double last, double size) {
    double coupling = above * last;
    double tolerance = size * ROUNDOFF;
    return coupling <= tolerance * tolerance
        || coupling * f <= fma(last, ROUNDOFF, tolerance) * (1 - last * last * squares);
  }

  /** Completes the inverse, multiplied through by the last q so that no division is needed. */
  private double boundWithLastRow(double above, double last, double margin) {
    double lastF = fma(above, f, 1);
    double w = above * last * k;
    double upperF = largest * last;
    return SafeShift.bound(
        last,
        lastF > upperF ? lastF : upperF,
        fma(offSquares, last * last, w),
        fma(squares, last * last, fma(lastF, lastF, w + w)),
        margin);
  }
}
