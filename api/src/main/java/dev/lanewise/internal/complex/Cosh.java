package dev.lanewise.internal.complex;

/** {@code cosh x cos y + i sinh x sin y}. */
final class Cosh extends Hyperbolic {
  @Override
  void combine(double x) {
    angle.evaluate();
    long sign = angle.sinSign ^ Double.doubleToRawLongBits(x);
    set(angle.cosTimes(cosh), Bits.flip(sinh.signedTimes(angle.sin), sign));
  }

  @Override
  void unscale(int scale, int xLift, int yLift) {
    scale(scale, scale - xLift - yLift);
  }

  @Override
  void nearZero(double x, double y) {
    set(1, x * y);
  }

  @Override
  void special(double x, double y) {
    double zero = Math.copySign(0, x) * Math.copySign(1, y);
    set(Double.isInfinite(x) ? Math.abs(x) : Double.NaN, x == 0 || y == 0 ? zero : Double.NaN);
  }
}
