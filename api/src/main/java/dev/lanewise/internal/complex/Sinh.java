package dev.lanewise.internal.complex;

/** {@code sinh x cos y + i cosh x sin y}, the mirror image of the sine of section 4.5. */
final class Sinh extends Hyperbolic {
  @Override
  void combine(double x) {
    angle.evaluate();
    long sign = angle.cosSign ^ Double.doubleToRawLongBits(x);
    set(Bits.flip(sinh.signedTimes(angle.cos), sign), angle.sinTimes(cosh));
  }

  @Override
  void unscale(int scale, int xLift, int yLift) {
    scale(scale - xLift, scale - yLift);
  }

  @Override
  void nearZero(double x, double y) {
    set(x, y);
  }

  @Override
  void special(double x, double y) {
    set(Double.isInfinite(x) ? x : zeroOrNaN(x), zeroOrNaN(y));
  }
}
