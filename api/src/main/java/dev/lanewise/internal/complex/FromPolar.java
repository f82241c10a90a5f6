package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/** The number with the modulus x and the argument y: {@code x cos y + i x sin y}. */
final class FromPolar extends Elementary {
  private final SinCos angle = new SinCos();

  @Override
  void enable(double x, double y) {
    angle.reduce(y);
    rotate(x);
  }

  @Override
  void handle(double x, double y) {
    if (Double.isNaN(x) || !Double.isFinite(y)) {
      set(Double.isInfinite(x) ? x : zeroOrNaN(x), y == 0 ? y : zeroOrNaN(x));
    } else {
      // An infinite modulus takes the signs that a huge one gives.
      int logb = Double.isInfinite(x) ? BEYOND_RANGE : Bits.logb(x);
      int lift = Domain.lift(Bits.logb(y));
      angle.reduceAny(Bits.scalb(y, lift));
      rotate(Double.isInfinite(x) ? direction(x) : Bits.scalb(x, -logb));
      scale(logb, logb - lift);
    }
  }

  private void rotate(double x) {
    angle.evaluate();
    set(times(x, angle.cos, angle.cosSign), times(x, angle.sin, angle.sinSign));
  }

  private static double times(double x, Doubled factor, long sign) {
    return Bits.flip(Bits.withSignOf(fma(x, factor.high, x * factor.low), x * factor.high), sign);
  }
}
