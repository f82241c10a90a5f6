package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/** {@code exp(z) - 1}. Its real part is {@code (exp(x) - 1) cos y + (cos y - 1)}, rounded once. */
final class Expm1 extends Elementary {
  private final Exp exp = new Exp();
  private final ExpSeries series = new ExpSeries();
  private final SinCos angle = new SinCos();
  private final Doubled significand = new Doubled();
  private final Doubled sum = new Doubled();

  @Override
  void enable(double x, double y) {
    expand(x);
    angle.reduce(y);
    combine();
    re = x == 0 && y == 0 ? x : re;
  }

  @Override
  void handle(double x, double y) {
    exp.handle(x, y);
    if (Domain.isTiny(x, y)) {
      re = fma(-0.5 * y, y, x);
    } else if (Math.abs(x) <= Domain.EXPONENTIAL.realLimit() && Double.isFinite(y)) {
      expand(x);
      angle.reduceAny(y);
      combine();
    } else {
      re = exp.re - 1;
    }
    im = exp.im;
  }

  private void expand(double x) {
    series.of(x);
    series.precisely(significand, sum);
  }

  private void combine() {
    angle.evaluate();
    im = angle.sinTimes(significand) * series.power;
    Doubled cos = angle.cos;
    cos.normalize();
    cos.flip(angle.cosSign);
    sum.product(sum, cos);
    double drop = cos.high - 1;
    cos.normalize(drop, orderedSumError(-1, cos.high, drop) + cos.low);
    sum.sum(sum, cos);
    re = sum.high + sum.low;
  }
}
