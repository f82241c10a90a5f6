package dev.lanewise.internal.complex;

/**
 * A sum of two products of any finite doubles, as a number in doubled precision times 2^exponent.
 */
final class ScaledProducts {
  /** A product that is so many binades below the other counts only as not being zero. */
  private static final int FAR = 200;

  final Doubled significand = new Doubled();
  int exponent;

  /** Whether one product is too small beside the other for a quotient's low part to show it. */
  private boolean lopsided;

  /** Becomes {@code ab + cd}. A zero has the sign that IEEE 754 gives. */
  void of(double a, double b, double c, double d) {
    int first = a == 0 || b == 0 ? -Elementary.BEYOND_RANGE : Bits.logb(a) + Bits.logb(b);
    int second = c == 0 || d == 0 ? -Elementary.BEYOND_RANGE : Bits.logb(c) + Bits.logb(d);
    exponent = Math.max(first, second);
    lopsided = Math.min(first, second) > -Elementary.BEYOND_RANGE && Math.abs(first - second) > 100;
    significand.sumOfProducts(
        toBinade(a, Math.max(first - exponent, -FAR)), toBinade(b, 0),
        toBinade(c, Math.max(second - exponent, -FAR)), toBinade(d, 0));
    normalize();
  }

  /** Adding a low part of +0 would lose the sign of a zero. */
  private void normalize() {
    if (significand.low != 0) {
      significand.normalize();
    }
  }

  /** Divides this number by another. */
  void divide(ScaledProducts divisor) {
    significand.quotient(significand, divisor.significand);
    normalize();
    lopsided |= divisor.lopsided && significand.high != 0;
    exponent -= divisor.exponent;
  }

  double value() {
    return Bits.scalb(significand.high, exponent);
  }

  /**
   * Tells whether {@link #value} differs from this number by more than doubled precision's error.
   */
  boolean isRounded() {
    return lopsided
        || Math.abs(significand.low) > Math.abs(significand.high) * 0x1p-100
        || Bits.scalb(value(), -exponent) != significand.high;
  }

  private static double toBinade(double x, int binade) {
    return Bits.scalb(x, binade - Bits.logb(x));
  }
}
