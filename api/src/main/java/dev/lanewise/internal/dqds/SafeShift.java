package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * A lower bound on a qd-array's least eigenvalue, from an upper bound on the norm of its inverse.
 *
 * <p>Three things are known of the inverse: its largest diagonal entry F, the sum W of the squares
 * below its diagonal, and the sum T of all its squares. Let P² = T - F² - 2W be the squares of the
 * other diagonal entries. The norm is at most:
 *
 * <ul>
 *   <li>√T, always. This alone converges cubically, but only linearly to a cluster.
 *   <li>The norm of [F √W; √W P], if that is definite. Setting F's row against the rest gives such
 *       a 2x2 matrix for each share of W in that row. All have the same T, so the least
 *       determinant, at the whole of W, gives the largest norm.
 *   <li>F + √(2W), always, by Weyl's inequality. It is the best once P exceeds F by √(W/2), as in a
 *       cluster.
 * </ul>
 */
final class SafeShift {
  private SafeShift() {}

  /** Returns the relative margin that covers rounding in the sums and in the next sweep. */
  static double margin(int n) {
    return 16 * n * FastDqds.ROUNDOFF;
  }

  /**
   * Returns the bound. If the sums overflowed, it may be 0 or NaN.
   *
   * @param unit the factor by which the inverse was multiplied
   * @param largest F
   * @param offSquares W
   * @param squares T
   */
  static double bound(
      double unit, double largest, double offSquares, double squares, double margin) {
    double rest =
        Math.sqrt(fma(squares, margin, squares) - fma(largest, largest, offSquares + offSquares));
    double half = 0.5 * (rest - largest);
    boolean clustered = 8 * half * Math.abs(half) > offSquares;
    boolean definite = rest * largest > offSquares;
    double centre = clustered ? largest : definite ? largest + half : 0;
    double squareRadius =
        clustered ? offSquares + offSquares : definite ? fma(half, half, offSquares) : squares;
    return (1 - margin) * unit / (centre + Math.sqrt(squareRadius));
  }
}
