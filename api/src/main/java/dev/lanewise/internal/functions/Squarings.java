package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

/** How often the exponential's fast path squares, and when it trusts the result. */
final class Squarings {
  /** Each squaring may double the error, and after this many about four digits could be left. */
  static final double MOST = byPrecision(40.0, 11f);

  /**
   * The first squarings need no check. After them the matrix is the exponential of one whose
   * magnitudes have a spectral radius under 11, which is too little for much to cancel.
   */
  static final int UNCHECKED = 4;

  /** Up to this norm the polynomial's backward error is below 2^-53, by its power series. */
  private static final double THETA = 0.676;

  private static final double THETA_4 = THETA * THETA * THETA * THETA;
  private static final double THETA_6 = THETA_4 * THETA * THETA;

  /**
   * The cancellation in a squaring, per unit of order, beyond which errors can outgrow the
   * condition number. Orthogonal matrices stay under 1.
   */
  private static final double CANCELLATION = 16;

  private Squarings() {}

  /**
   * Returns the least s for which the 4th and 6th roots of the norms of |A / 2^s|^4 and |A / 2^s|^6
   * are both under theta. They bound the backward error as the norm of A would, but can be far
   * smaller, which avoids overscaling. A norm that is NaN or infinite gives more than {@link
   * #MOST}.
   */
  static double needed(double norm4, double norm6) {
    // floor(e / k) + 1 is the integer nearest to (e + 1/2) / k + 1/2.
    double by4 = fma(RealPowers.exponent(norm4 * (1 / THETA_4)), 1.0 / 4, 5.0 / 8);
    double by6 = fma(RealPowers.exponent(norm6 * (1 / THETA_6)), 1.0 / 6, 7.0 / 12);
    double larger = by4 > by6 ? by4 : by6;
    return RealPowers.nearestInteger(larger > 0 ? larger : 0);
  }

  /**
   * Tells whether a matrix of order n is finite, and came of a squaring with little cancellation.
   *
   * @param size the sum of the magnitudes of its entries
   * @param terms the sum of the magnitudes of all products that were added to make them
   */
  static boolean isSound(int n, double size, double terms) {
    return Double.isFinite(size) && terms * (1 / (CANCELLATION * n)) <= size;
  }
}
