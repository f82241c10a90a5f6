package dev.lanewise.internal.complex;

/** What sinh, cosh and tanh share: each combines functions of |x| with sin y and cos y. */
abstract class Hyperbolic extends Elementary {
  final ExpSeries series = new ExpSeries();
  final SinCos angle = new SinCos();
  final Doubled sinh = new Doubled();
  final Doubled cosh = new Doubled();

  /** Returns the number whose exponential the function needs. */
  double exponent(double x) {
    return Math.abs(x);
  }

  /** Finds the functions of |x| from the series. */
  void expand() {
    series.hyperbolic(sinh, cosh);
  }

  /** Sets the result from those and the reduced angle. */
  abstract void combine(double x);

  /** Undoes the scaling: the exponential is {@code scale} binades short, and x and y lifted. */
  abstract void unscale(int scale, int xLift, int yLift);

  /** Sets the result where x is NaN or y is not finite. */
  abstract void special(double x, double y);

  /** Sets the result where both components are tiny. */
  abstract void nearZero(double x, double y);

  @Override
  final void enable(double x, double y) {
    series.of(exponent(x));
    expand();
    angle.reduce(y);
    combine(x);
  }

  @Override
  final void handle(double x, double y) {
    if (Double.isNaN(x) || !Double.isFinite(y)) {
      special(x, y);
    } else if (Domain.isTiny(x, y)) {
      nearZero(x, y);
    } else {
      int xLift = Domain.lift(Bits.logb(x));
      int yLift = Domain.lift(Bits.logb(y));
      int scale = series.ofAny(exponent(Bits.scalb(x, xLift)));
      expand();
      angle.reduceAny(Bits.scalb(y, yLift));
      combine(x);
      unscale(scale, xLift, yLift);
    }
  }
}
