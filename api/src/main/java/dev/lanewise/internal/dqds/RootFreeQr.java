package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.dqds.FastDqds.ROUNDOFF;

import dev.lanewise.internal.batch.Counters;

/**
 * A tridiagonal's eigenvalues by QR with Wilkinson's shift, on the squares of its off-diagonal.
 * {@code LaneRootFreeQr} does the same operations in the same order.
 *
 * <p>Errors here count against the norm, so the matrix need not stay definite as in dqds, and the
 * sharper shift takes under two thirds of the sweeps.
 *
 * <p>With the pivots of the shifted matrix, and a rotation's squared cosine c and sine s, γ = c ·
 * pivot is the shifted diagonal entry as the next rotation meets it. And p = γ · pivot is the
 * square of the entry that it rotates against the off-diagonal. The diagonal changes by increments,
 * which vanish as a row converges.
 *
 * <p>A large eigenvalue sits through every sweep, and a rounding error that repeats would grow with
 * their number. So each sweep takes a {@link Rescaling}, and an increment is added to an inexact
 * product, where it counts on average even if below half an ulp. Neither c nor s is ever rounded by
 * itself, since near 1 that errs downward.
 */
public final class RootFreeQr {
  /** Added to every square, so that no rotation is of two zeros and no matrix needs to split. */
  public static final double LEAST_SQUARE = 0x1p-200;

  /** Added to every pivot. Should one be zero even so, NaN keeps the problem from finishing. */
  public static final double LEAST_PIVOT = Math.PI * 0x1p-150;

  /** A shift at or below every eigenvalue, however the matrix has been rescaled. */
  public static final double EXCEPTIONAL_SHIFT = -9;

  public static final int DIVISIONS_PER_ROW = 2;

  private final Rescaling rescaling = new Rescaling();

  /** Returns the most sweeps for order n. Matrices usually take 1 to 2.5 a row. */
  public static int sweepLimit(int n) {
    return 4 * n + 32;
  }

  /**
   * Tells whether a sweep takes the exceptional shift. Shifts midway between two large eigenvalues
   * never separate them, and their block would gather rounding errors for as long as they did. A
   * hundred sweeps' worth fits the bound.
   */
  public static boolean isExceptional(int sweep) {
    return sweep >= 96 && sweep % 16 == 0;
  }

  /**
   * Replaces the diagonal by the eigenvalues, descending, and tells whether that succeeded.
   *
   * @param d the diagonal, scaled so that the matrix's largest entry is from 1 to 2
   * @param e the squares of the off-diagonal
   */
  boolean solve(double[] d, double[] e, int n, Counters counters) {
    rescaling.start();
    int m = n;
    for (int sweep = 0; m > 2 && sweep < sweepLimit(n); sweep++) {
      counters.sweeps++;
      counters.divisions += (long) DIVISIONS_PER_ROW * m;
      double shift = isExceptional(sweep) ? EXCEPTIONAL_SHIFT : d[m - 1] - repulsion(d, e, m);
      sweep(d, e, m, shift, rescaling.next(sweep));
      // A shift is only good to an ulp of the last entry, which therefore counts in the tolerance.
      double tolerance = fma(Math.abs(d[m - 1]), ROUNDOFF, ROUNDOFF);
      if (e[m - 2] <= tolerance * tolerance) {
        m--;
        d[m] = unscale(d[m]);
      }
    }
    double repulsion = repulsion(d, e, 2);
    d[0] = unscale(d[0] + repulsion);
    d[1] = unscale(d[1] - repulsion);
    Sorting.sort(d, 0, n);
    QdArray.reverse(d, 0, n - 1);
    return m == 2;
  }

  /** Never returns -0, which would sort ambiguously. */
  private double unscale(double value) {
    return fma(value, rescaling.inverse(), 0);
  }

  /** Returns how far the eigenvalues of the last 2x2 block lie from its diagonal entries. */
  private static double repulsion(double[] d, double[] e, int m) {
    double half = 0.5 * (d[m - 2] - d[m - 1]);
    double root = Math.sqrt(fma(half, half, e[m - 2]));
    return e[m - 2] / (half < 0 ? half - root : half + root);
  }

  private static void sweep(double[] d, double[] e, int m, double shift, double factor) {
    double minusShift = -shift * factor;
    double squareFactor = factor * factor;
    double pivot = fma(d[0], factor, minusShift) + LEAST_PIVOT;
    double gamma = pivot;
    double unscaledS = 0;
    double increment = 0;
    for (int i = 0; i < m - 1; i++) {
      double p = gamma * pivot;
      double r = fma(e[i], squareFactor, p);
      if (i > 0) {
        e[i - 1] = fma(unscaledS, r * squareFactor, LEAST_SQUARE);
      }
      double reciprocal = 1 / r;
      double alpha = fma(d[i + 1], factor, minusShift);
      unscaledS = e[i] * reciprocal;
      pivot = fma(e[i], -squareFactor / pivot, alpha) + LEAST_PIVOT;
      double previous = increment;
      increment = unscaledS * ((gamma + alpha) * squareFactor);
      gamma = p * pivot * reciprocal;
      d[i] = fma(d[i], factor, increment - previous);
    }
    e[m - 2] = fma(unscaledS, gamma * pivot * squareFactor, LEAST_SQUARE);
    d[m - 1] = fma(d[m - 1], factor, -increment);
  }
}
