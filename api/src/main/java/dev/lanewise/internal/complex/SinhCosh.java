package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/** The hyperbolic sine and cosine of one number in doubled precision, from a shared reduction. */
final class SinhCosh {
  final Doubled sinh = new Doubled();
  final Doubled cosh = new Doubled();
  private final ExpSeries series = new ExpSeries();

  void of(double x) {
    series.of(x);
    combine(x);
  }

  /** Takes any x but NaN, and returns by how many binades both results fall short. */
  int ofAny(double x) {
    int scale = series.ofAny(x);
    combine(x);
    return Math.abs(scale);
  }

  /** The addition theorems for k ln 2 and r. The first has the sinh s and the cosh c. */
  private void combine(double x) {
    double up = series.power * 0.5;
    double down = Bits.halfReciprocal(series.power);
    double s = up - down;
    double c = up + down;
    // Both are exact up to |k| = 26. From there on, both lose all of the smaller term.
    double cLow = sumError(up, down, c);
    double sLow = -Math.copySign(cLow, x);
    addition(sinh, s, c, fma(cLow, series.r, sLow));
    addition(cosh, c, s, fma(sLow, series.r, cLow));
    sinh.high = Math.copySign(sinh.high, x);
  }

  /** Stores {@code a cosh r + b sinh r + low}. */
  private void addition(Doubled result, double a, double b, double low) {
    double linear = fma(b, series.r, a);
    double error = fma(b, series.r, a - linear) + low;
    result.normalize(linear, fma(a, series.even, fma(b, series.odd, error)));
  }
}
