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
 * <p>Let u be the pivots of the shifted matrix, and c and s a rotation's squared cosine and sine.
 * Then γ = cu is the shifted diagonal entry as the next rotation meets it, and γu is the square of
 * the entry that it rotates against the off-diagonal. The diagonal changes by increments, which
 * vanish as a row converges. They are dithered, so that one below half an ulp counts on average.
 */
public final class RootFreeQr {
  /** Added to every square, so that no rotation is of two zeros and no matrix needs to split. */
  public static final double LEAST_SQUARE = 0x1p-200;

  /** Added to every pivot, so that none is zero. Powers of two in the input cannot cancel it. */
  public static final double LEAST_PIVOT = Math.PI * 0x1p-150;

  public static final int DIVISIONS_PER_ROW = 2;

  private RootFreeQr() {}

  /** Returns the most sweeps for order n. Matrices usually take 1 to 2.5 a row. */
  public static int sweepLimit(int n) {
    return 4 * n + 32;
  }

  /** Returns what a sweep adds to the whole diagonal. It ranges over one ulp of the largest. */
  public static double dither(int sweep) {
    return 4 * ROUNDOFF * Dither.of(sweep);
  }

  /**
   * Replaces the diagonal by the eigenvalues, descending, and tells whether that succeeded.
   *
   * @param d the diagonal, scaled so that the matrix's largest entry is from 1 to 2
   * @param e the squares of the off-diagonal
   */
  static boolean solve(double[] d, double[] e, int n, Counters counters) {
    double undither = 0;
    int m = n;
    for (int sweep = 0; m > 0 && sweep < sweepLimit(n); sweep++) {
      counters.sweeps++;
      counters.divisions += (long) DIVISIONS_PER_ROW * m;
      sweep(d, e, m, m > 1 ? shift(d[m - 2], e[m - 2], d[m - 1]) : 0, dither(sweep));
      undither -= dither(sweep);
      // A shift is only good to an ulp of the last entry, which therefore counts in the tolerance.
      double tolerance = fma(Math.abs(d[m - 1]), ROUNDOFF, ROUNDOFF);
      if ((m > 1 ? e[m - 2] : 0) <= tolerance * tolerance) {
        d[--m] += undither;
      }
    }
    Sorting.sort(d, 0, n);
    QdArray.reverse(d, 0, n - 1);
    return m == 0;
  }

  /** Returns the eigenvalue of the last 2x2 block that is nearer to its last entry. */
  private static double shift(double upper, double square, double last) {
    double half = 0.5 * (upper - last);
    double root = Math.sqrt(fma(half, half, square));
    return last - square / (half < 0 ? half - root : half + root);
  }

  private static void sweep(double[] d, double[] e, int m, double shift, double dither) {
    double u = (d[0] - shift) + LEAST_PIVOT;
    double gamma = u;
    double s = 0;
    double carry = dither;
    for (int i = 0; i < m - 1; i++) {
      double p = gamma * u;
      double r = p + e[i];
      if (i > 0) {
        e[i - 1] = fma(s, r, LEAST_SQUARE);
      }
      double reciprocal = 1 / r;
      double alpha = d[i + 1] - shift;
      s = e[i] * reciprocal;
      u = (alpha - e[i] / u) + LEAST_PIVOT;
      double increment = s * (gamma + alpha);
      gamma = p * reciprocal * u;
      d[i] += increment + carry;
      carry = dither - increment;
    }
    if (m > 1) {
      e[m - 2] = fma(s, gamma * u, LEAST_SQUARE);
    }
    d[m - 1] += carry;
  }
}
