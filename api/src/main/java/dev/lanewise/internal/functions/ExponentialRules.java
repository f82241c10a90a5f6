package dev.lanewise.internal.functions;

import dev.lanewise.internal.flags.FlagBits;

/** The constants and decisions that the exponential's scalar and lane twins share. */
public final class ExponentialRules {
  /** The coefficients of p, where p(x) / p(-x) is the [7/7] Padé approximant and p(0) = 1. */
  public static final double P1 = 1.0 / 2;

  public static final double P2 = 3.0 / 26;
  public static final double P3 = 5.0 / 312;
  public static final double P4 = 5.0 / 3432;
  public static final double P5 = 1.0 / 11440;
  public static final double P6 = 1.0 / 308880;
  public static final double P7 = 1.0 / 17297280;

  /** Each squaring may double the error, and after this many about four digits could be left. */
  public static final int MOST_SQUARINGS = 40;

  /** Up to this norm the approximant's backward error is below 2^-53, by its power series. */
  private static final double THETA = 0.95;

  private static final double THETA_4 = THETA * THETA * THETA * THETA;
  private static final double THETA_6 = THETA_4 * THETA * THETA;

  /**
   * The cancellation in a squaring, per unit of order, beyond which errors can outgrow the
   * condition number. Orthogonal matrices stay under 1.
   */
  private static final double CANCELLATION = 16;

  private ExponentialRules() {}

  /**
   * Returns the least s for which the 4th and 6th roots of the norms of |A / 2^s|^4 and |A / 2^s|^6
   * are both under theta. They bound the backward error as the norm of A would, but can be far
   * smaller, which avoids overscaling. A norm that is NaN or infinite gives more than {@link
   * #MOST_SQUARINGS}.
   */
  public static int squarings(double norm4, double norm6) {
    int by4 = (Math.getExponent(norm4 * (1 / THETA_4)) + 4) / 4;
    int by6 = (Math.getExponent(norm6 * (1 / THETA_6)) + 6) / 6;
    return Math.max(0, Math.max(by4, by6));
  }

  /**
   * Tells whether a matrix of order n is finite, and came of a squaring with little cancellation.
   *
   * @param size the sum of the magnitudes of its entries
   * @param terms the sum of the magnitudes of all products that were added to make them
   */
  public static boolean isSound(int n, double size, double terms) {
    return size <= Double.MAX_VALUE && terms / (CANCELLATION * n) <= size + Double.MIN_NORMAL;
  }

  /** Returns the flags of a finite result. Small entries beside large ones raise nothing. */
  public static int flags(double size) {
    return size < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }
}
