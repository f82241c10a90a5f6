package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.ATAN_0;
import static dev.lanewise.internal.complex.Coefficients.ATAN_1;
import static dev.lanewise.internal.complex.Coefficients.ATAN_10;
import static dev.lanewise.internal.complex.Coefficients.ATAN_11;
import static dev.lanewise.internal.complex.Coefficients.ATAN_2;
import static dev.lanewise.internal.complex.Coefficients.ATAN_3;
import static dev.lanewise.internal.complex.Coefficients.ATAN_4;
import static dev.lanewise.internal.complex.Coefficients.ATAN_5;
import static dev.lanewise.internal.complex.Coefficients.ATAN_6;
import static dev.lanewise.internal.complex.Coefficients.ATAN_7;
import static dev.lanewise.internal.complex.Coefficients.ATAN_8;
import static dev.lanewise.internal.complex.Coefficients.ATAN_9;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_0;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_LOW;

/** The angle of x + iy, with one division. */
final class Atan2 {
  private Atan2() {}

  /**
   * Turns the point toward the positive real axis by multiplying with {@code c - is}, where c is 0
   * or the sign of x, and s is 0 or 1. Both are nonzero only if |x| and |y| are within a factor of
   * two, so the new imaginary part is exact, and the new slope is at most 1/2.
   */
  static double of(double y, double x) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    double c = Bits.blend(Math.copySign(1, x), 0, Bits.less(a + a, b));
    double s = Bits.blend(0, 1, Bits.less(a, b + b));
    double along = c * x;
    double across = s * b;
    double run = along + across;
    double rise = fma(c, b, -(s * x));
    double reciprocal = 1 / run;
    double r = rise * reciprocal;
    double rLow = fma(-r, sumError(along, across, run), fma(-r, run, rise)) * reciprocal;
    return Math.copySign(series(fma(c, s - 2, 2), r, rLow), y);
  }

  /** As {@link #of}, for any argument, with the special values of C's atan2. */
  static double ofAny(double y, double x) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Double.NaN;
    }
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return of(direction(y), direction(x));
    }
    if (y == 0) {
      return of(y, Math.copySign(1, x));
    }
    int steepness = Bits.logb(y) - Bits.logb(x);
    if (Domain.lift(steepness) > 0) {
      return x > 0 ? y / x : Math.copySign(Math.PI, y);
    }
    if (x == 0 || Domain.lift(-steepness) > 0) {
      return Math.copySign(Math.PI / 2, y);
    }
    int scale = Bits.logb(x, y);
    return of(Bits.scalb(y, -scale), Bits.scalb(x, -scale));
  }

  private static double direction(double component) {
    return Math.copySign(Double.isInfinite(component) ? 1 : 0, component);
  }

  /** Returns {@code octants pi/4 + atan(r + rLow)}. The first piece of pi/2 ends in zero bits. */
  private static double series(double octants, double r, double rLow) {
    double z = r * r;
    double zz = z * z;
    double even = fma(fma(fma(zz, ATAN_10, ATAN_8), zz, ATAN_6), zz, ATAN_4);
    double odd = fma(fma(fma(zz, ATAN_11, ATAN_9), zz, ATAN_7), zz, ATAN_5);
    even = fma(even, zz, ATAN_2);
    odd = fma(fma(odd, zz, ATAN_3), zz, ATAN_1);
    double p = fma(fma(even, z, odd), z, ATAN_0);
    double base = octants * (HALF_PI_0 / 2);
    double sum = base + r;
    double low = fma(octants, HALF_PI_LOW / 2, orderedSumError(base, r, sum) + rLow);
    return sum + fma(fma(r, p, -rLow), z, low);
  }
}
