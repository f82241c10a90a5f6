package dev.lanewise.internal.complex;

/**
 * {@code exp(x) (cos y + i sin y)} (section 4.3). 2^k is applied last, so no intermediate
 * overflows.
 */
final class Exp extends Elementary {
  private final ExpSeries series = new ExpSeries();
  private final SinCos angle = new SinCos();
  private final Doubled significand = new Doubled();

  @Override
  void enable(double x, double y) {
    series.of(x);
    series.significand(significand);
    angle.reduce(y);
    rotate();
  }

  @Override
  void handle(double x, double y) {
    if (Double.isNaN(x)) {
      set(Double.NaN, zeroOrNaN(y));
    } else if (Domain.isTiny(x, y)) {
      set(1, y);
    } else if (Double.isFinite(y)) {
      int scale = series.ofAny(Domain.scaleOrDrop(x, 0));
      int lift = Domain.lift(Bits.logb(y));
      series.significand(significand);
      angle.reduceAny(Bits.scalb(y, lift));
      rotate();
      scale(scale, scale - lift);
    } else if (x == Double.NEGATIVE_INFINITY) {
      set(0, Math.copySign(0, y));
    } else {
      set(Double.isInfinite(x) ? x : Double.NaN, Double.NaN);
    }
  }

  private void rotate() {
    angle.evaluate();
    set(angle.cosTimes(significand) * series.power, angle.sinTimes(significand) * series.power);
  }
}
