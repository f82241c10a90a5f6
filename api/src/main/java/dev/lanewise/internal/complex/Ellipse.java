package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * What asin, acos and acosh share: the ellipse through z with foci at -1 and 1.
 *
 * <p>Its major semi-axis is {@code A = (|z + 1| + |z - 1|) / 2}. If z = sin(u + iv), then A = cosh
 * v and x = A sin u. So u is an angle of the right triangle with hypotenuse A and one leg x.
 */
final class Ellipse {
  /** The other leg, {@code sqrt(A^2 - x^2)}. */
  private final Doubled leg = new Doubled();

  /** |v|. */
  double height;

  private final HalfLog logarithm = new HalfLog();
  private final Atan2 angle = new Atan2();
  private final Doubled far = new Doubled();
  private final Doubled near = new Doubled();
  private final Doubled square = new Doubled();
  private final Doubled wide = new Doubled();
  private final Doubled narrow = new Doubled();

  /**
   * Forms A - 1 and A - |x| from positive terms: a distance d from a focus exceeds its projection p
   * on the real axis by {@code y^2 / (d + p)}.
   */
  void of(double x, double y) {
    double a = Math.abs(x);
    square.product(y, y);
    far.sum(a, 1);
    addDistance(far);
    far.quotient(square, far);
    near.sum(a, -1);
    near.flip(Double.doubleToRawLongBits(near.high));
    addDistance(near);
    wide.sum(far, near);
    near.quotient(square, near);
    narrow.sum(far, near);
    near.select(a > 1, narrow, wide);
    far.select(a > 1, wide, narrow);
    near.scale(0.5);
    otherLeg(leg, near, a);
    far.scale(0.5);
    otherLeg(near, far, 1);
    far.sum(far, near);
    height = 2 * logarithm.ofOnePlus(far);
  }

  /** Returns u, the real part of asin z. */
  double arcsine(double x) {
    return angle.of(x, leg);
  }

  /** Returns pi/2 - u, the real part of acos z. */
  double arccosine(double x) {
    return angle.of(leg, x);
  }

  /** As {@link #of}, for any argument. Returns {@link #arcsine} or {@link #arccosine}. */
  double ofAny(double x, double y, boolean sine) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    double plainLeg;
    if (!(a <= Domain.HUGE && b <= Domain.HUGE)) {
      // The ellipse is a circle, and |v| = log(2 |z|). On the imaginary axis any leg will do.
      plainLeg = x == 0 ? 1 : b;
      height = logarithm.ofAnySquares(x, y, 1);
    } else if (Domain.isTiny(x, y)) {
      plainLeg = 1;
      height = b;
    } else if (a == 1 && b < Domain.TINY) {
      plainLeg = Math.sqrt(b);
      height = plainLeg;
    } else {
      int xLift = sine ? Domain.lift(Bits.logb(x)) : 0;
      int yLift = Domain.lift(Bits.logb(y));
      of(Domain.scaleOrDrop(x, 0), Bits.scalb(y, yLift));
      height = Bits.scalb(height, a > 1 ? 0 : -yLift);
      return sine
          ? Bits.scalb(arcsine(Bits.scalb(x, xLift)), -xLift)
          : Bits.scalb(arccosine(x), x > 1 ? -yLift : 0);
    }
    return sine ? angle.ofAny(x, plainLeg) : angle.ofAny(plainLeg, x);
  }

  private void addDistance(Doubled projection) {
    double p = projection.high;
    wide.product(p, p);
    wide.low = fma(p + p, projection.low, wide.low);
    wide.sum(wide, square);
    wide.root(wide);
    // The distance is the larger term.
    double low = wide.low + projection.low;
    projection.normalize(wide.high, p);
    projection.low += low;
  }

  /** Stores {@code sqrt(A^2 - c^2)}, given {@code A - c}. */
  private static void otherLeg(Doubled result, Doubled excess, double c) {
    result.sum(c + c, excess);
    result.product(result, excess);
    result.root(result);
  }
}
