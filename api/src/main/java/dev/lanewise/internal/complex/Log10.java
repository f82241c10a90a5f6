package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.ONE_OVER_LN10_0;
import static dev.lanewise.internal.complex.Coefficients.ONE_OVER_LN10_1;

/** The natural logarithm over ln 10. Its components are rounded only after the product. */
final class Log10 extends Elementary {
  private final Log log = new Log();

  @Override
  void enable(double x, double y) {
    log.enable(x, y);
    set(convert(log.logarithm.value), Bits.flip(convert(log.angle.size), y));
  }

  @Override
  void handle(double x, double y) {
    log.handle(x, y);
    set(
        Double.isFinite(log.re) ? convert(log.logarithm.value) : log.re,
        Bits.flip(convert(log.angle.size), y));
  }

  private static double convert(Doubled a) {
    return fma(a.high, ONE_OVER_LN10_0, fma(a.low, ONE_OVER_LN10_0, a.high * ONE_OVER_LN10_1));
  }
}
