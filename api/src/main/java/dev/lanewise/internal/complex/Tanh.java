package dev.lanewise.internal.complex;

/**
 * With {@code G = exp(2x)} and {@code E = G - 1}, tanh z is {@code (E^2 + 2E + 4iG sin y cos y) /
 * (E^2 + 4G cos^2 y)}. For positive x nothing in that cancels.
 */
final class Tanh extends Hyperbolic {
  private final Doubled g = new Doubled();
  private final Doubled e = new Doubled();
  private final Doubled square = new Doubled();
  private final Doubled divisor = new Doubled();

  @Override
  double exponent(double x) {
    return 2 * Math.abs(x);
  }

  @Override
  void expand() {
    series.precisely(g, e);
    g.scale(4 * series.power);
  }

  @Override
  void combine(double x) {
    angle.evaluatePrecisely();
    g.product(g, angle.cos);
    divisor.product(g, angle.cos);
    g.product(g, angle.sin);
    square.product(e, e);
    divisor.sum(divisor, square);
    e.scale(2);
    e.sum(e, square);
    double reciprocal = 1 / divisor.high;
    e.quotient(e, divisor, reciprocal);
    g.quotient(g, divisor, reciprocal);
    set(Bits.flip(e.high + e.low, x), Bits.flip(g.high + g.low, angle.sinSign ^ angle.cosSign));
  }

  @Override
  void unscale(int scale, int xLift, int yLift) {
    scale(-xLift, -scale - yLift);
  }

  @Override
  void nearZero(double x, double y) {
    set(x, y);
  }

  @Override
  void special(double x, double y) {
    if (Double.isInfinite(x)) {
      set(Math.copySign(1, x), Math.copySign(0, y));
    } else {
      set(zeroOrNaN(x), zeroOrNaN(y));
    }
  }
}
