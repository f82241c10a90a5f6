package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The product. Each component adds its two products, and then their exact errors, so its relative
 * error is at most 2u however they cancel. The operands commute bit for bit.
 */
final class Multiply extends Elementary {
  private final ScaledProducts sum = new ScaledProducts();

  @Override
  void enable(double x, double y) {
    set(sumOfProducts(x, u, y, -v), sumOfProducts(x, v, y, u));
  }

  /** The errors are subtracted, since adding +0 would lose the sign of a zero. */
  private static double sumOfProducts(double a, double b, double c, double d) {
    double ab = a * b;
    double cd = c * d;
    return (ab + cd) - (fma(a, -b, ab) + fma(c, -d, cd));
  }

  @Override
  void handle(double x, double y) {
    if (isFinite(x, y) && isFinite(u, v)) {
      sum.of(x, u, -y, v);
      re = sum.value();
      reRounded = sum.isRounded();
      sum.of(x, v, y, u);
      im = sum.value();
      imRounded = sum.isRounded();
      return;
    }
    set(x * u - y * v, x * v + y * u);
    if (Double.isNaN(re) && Double.isNaN(im) && (isInfinite(x, y) || isInfinite(u, v))) {
      // An infinity times anything but zero is an infinity.
      double a = finitePart(x, y);
      double b = finitePart(y, x);
      double c = finitePart(u, v);
      double d = finitePart(v, u);
      set((a * c - b * d) * Double.POSITIVE_INFINITY, (a * d + b * c) * Double.POSITIVE_INFINITY);
    }
  }

  /** Returns a component of an operand's direction, in which NaN counts for nothing. */
  private static double finitePart(double component, double other) {
    return isInfinite(component, other) || Double.isNaN(component)
        ? direction(component)
        : component;
  }
}
