package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The inverse hyperbolic tangent, cut along the real axis beyond -1 and 1. For positive x it is
 * {@code log(1 + 4x / |1 - z|^2) / 4 + i atan2(2y, 1 - |z|^2) / 2}.
 */
final class Atanh extends Elementary {
  /** Beyond this logb, atanh z is 1/z + i pi/2. */
  private static final int FAR = 100;

  private final HalfLog logarithm = new HalfLog();
  private final Atan2 angle = new Atan2();
  private final Doubled ratio = new Doubled();
  private final Doubled distance = new Doubled();

  @Override
  void enable(double x, double y) {
    double a = Math.abs(x);
    double gap = 1 - a;
    distance.norm(gap, y);
    distance.low = fma(gap + gap, sumError(1, -a, gap), distance.low);
    ratio.set(a * 4, 0);
    ratio.quotient(ratio, distance);
    re = Bits.flip(logarithm.ofOnePlus(ratio) * 0.5, x);
    // What cancels in 1 - |z|^2 is small beside 2y, and does not move the angle.
    distance.norm(x, y);
    distance.scale(-0.5);
    distance.sum(0.5, distance);
    distance.normalize();
    im = angle.of(y, distance) * 0.5;
  }

  @Override
  void handle(double x, double y) {
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      set(Math.copySign(0, x), Double.isNaN(y) ? Double.NaN : Math.copySign(Math.PI / 2, y));
    } else if (Double.isNaN(x) || Double.isNaN(y)) {
      set(zeroOrNaN(x), Double.NaN);
    } else if (Domain.isTiny(x, y)) {
      set(x, y);
    } else if (Math.abs(x) == 1 && Math.abs(y) < Domain.TINY) {
      double size = logarithm.ofAnySquares(y, 0, -1);
      set(Math.copySign(size * 0.5, x), y == 0 ? y : Math.copySign(Math.PI / 4, y));
    } else if (Bits.logb(x, y) > FAR) {
      set(realOfReciprocal(x, y), Math.copySign(Math.PI / 2, y));
    } else {
      int xLift = Domain.lift(Bits.logb(x));
      int yLift = Domain.lift(Bits.logb(y));
      enable(Bits.scalb(x, xLift), Bits.scalb(y, yLift));
      scale(-xLift, Math.abs(x) < 1 ? -yLift : 0);
    }
  }

  /** Returns {@code x / |z|^2}. */
  private double realOfReciprocal(double x, double y) {
    int logb = Bits.logb(x, y);
    double a = Domain.scaleOrDrop(x, -logb);
    double b = Domain.scaleOrDrop(y, -logb);
    distance.norm(a, b);
    ratio.set(Bits.scalb(x, -Bits.logb(x)), 0);
    ratio.quotient(ratio, distance);
    return Bits.scalb(ratio.value(), Bits.logb(x) - 2 * logb);
  }
}
