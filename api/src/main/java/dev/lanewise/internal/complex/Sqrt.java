package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The square root (section 4.2). Its larger component is {@code t = sqrt((|z| + |x|) / 2)}, and the
 * other {@code |y| / 2t}.
 */
final class Sqrt extends Elementary {
  private final Doubled t = new Doubled();

  @Override
  void enable(double x, double y) {
    double a = Math.abs(x);
    double half = Math.abs(y) * 0.5;
    t.norm(x, y);
    t.roughRoot(t.high, t.low);
    double sum = t.high + a;
    t.roughRoot(sum * 0.5, (orderedSumError(t.high, a, sum) + t.low) * 0.5);
    double large = t.high + t.low;
    double quotient = half / t.high;
    double residual = fma(-quotient, t.low, fma(-quotient, t.high, half));
    double small = x == 0 ? large : fma(residual, Bits.roughReciprocal(t.high), quotient);
    boolean left = x < 0;
    set(Bits.select(left, small, large), Bits.flip(Bits.select(left, large, small), y));
  }

  @Override
  void handle(double x, double y) {
    if (Double.isInfinite(y)) {
      set(Double.POSITIVE_INFINITY, y);
    } else if (Double.isInfinite(x)) {
      double small = Double.isNaN(y) ? Double.NaN : 0;
      set(x > 0 ? x : small, Math.copySign(x > 0 ? small : x, y));
    } else if (Double.isNaN(x) || Double.isNaN(y)) {
      set(Double.NaN, Double.NaN);
    } else if (x == 0 && y == 0) {
      set(0, y);
    } else {
      int half = Bits.logb(x, y) >> 1;
      int lift = Domain.lift(Bits.logb(y) - 2 * half);
      enable(Domain.scaleOrDrop(x, -2 * half), Bits.scalb(y, lift - 2 * half));
      scale(x < 0 ? half - lift : half, x < 0 ? half : half - lift);
    }
  }
}
