package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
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
import static dev.lanewise.internal.complex.Coefficients.TILT_0;
import static dev.lanewise.internal.complex.Coefficients.TILT_1;

/** The angle of x + iy, with one division. It is {@code octants pi/4 + atan(rise / run)}. */
final class Atan2 {
  /** A further turn by this slope takes the slopes from half of it up to 1/2 below 1/6. */
  private static final double TILT_SLOPE = 5.0 / 16;

  /** The magnitude of the latest angle. Its low part may be a tenth of the whole. */
  final Doubled size = new Doubled();

  double octants;

  private final Doubled rise = new Doubled();
  private final Doubled run = new Doubled();
  private double c;
  private double s;

  double of(double y, double x) {
    turn(y, x);
    double reciprocal = 1 / run.high;
    double r = rise.high * reciprocal;
    return series(r, fma(-r, run.low, fma(-r, run.high, rise.high)) * reciprocal, y);
  }

  /** Takes an x in doubled precision. */
  double of(double y, Doubled x) {
    turn(y, x.high);
    return finish(-s * x.low, c * x.low, y);
  }

  /** Takes a y in doubled precision that is not negative. */
  double of(Doubled y, double x) {
    turn(y.high, x);
    return finish(c * y.low, s * y.low, 1);
  }

  private double finish(double riseLow, double runLow, double sign) {
    rise.low = riseLow;
    run.low += runLow;
    rise.quotient(rise, run);
    return series(rise.high, rise.low, sign);
  }

  /** As {@link #of(double, double)}, for any argument, with the special values of C's atan2. */
  double ofAny(double y, double x) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      size.set(Double.NaN, 0);
      return Double.NaN;
    }
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return of(Elementary.direction(y), Elementary.direction(x));
    }
    if (y == 0) {
      return of(y, Math.copySign(1, x));
    }
    int steepness = Bits.logb(y) - Bits.logb(x);
    if (Domain.lift(steepness) > 0) {
      size.set(x > 0 ? Math.abs(y) / x : 2 * HALF_PI_0, x > 0 ? 0 : 2 * HALF_PI_LOW);
    } else if (x == 0 || Domain.lift(-steepness) > 0) {
      size.set(HALF_PI_0, HALF_PI_LOW);
    } else {
      int scale = Bits.logb(x, y);
      return of(Bits.scalb(y, -scale), Bits.scalb(x, -scale));
    }
    return Math.copySign(size.high, y);
  }

  /** Sets {@link #octants}, and stores what the angle of x + i|y| has beyond them. */
  void remainder(double y, double x, OddSeries series, int doubledTerms, Doubled angle) {
    turn(y, x);
    double sign =
        Math.abs(rise.high) > run.high * (TILT_SLOPE / 2) ? Math.copySign(1, rise.high) : 0;
    double slope = sign * TILT_SLOPE;
    angle.product(-slope, run);
    // This difference is exact, as its terms are within a factor of two.
    angle.high += rise.high;
    double longer = fma(slope, rise.high, run.high);
    run.set(longer, fma(slope, rise.high, run.high - longer) + run.low);
    angle.quotient(angle, run);
    series.replace(angle, -1, doubledTerms);
    double base = sign * TILT_0;
    double sum = base + angle.high;
    angle.set(sum, fma(sign, TILT_1, orderedSumError(base, angle.high, sum) + angle.low));
  }

  /**
   * Turns the point toward the positive real axis by multiplying with {@code c - is}, where c is 0
   * or the sign of x, and s is 0 or 1. Both are nonzero only if |x| and |y| are within a factor of
   * two, so the new imaginary part is exact, and the new slope is at most 1/2.
   */
  private void turn(double y, double x) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    c = Bits.select(a + a < b, 0, Bits.flip(1, x));
    s = Bits.select(a < b + b, 1, 0);
    run.sum(c * x, s * b);
    rise.high = fma(c, b, -(s * x));
    octants = fma(c, s - 2, 2);
  }

  /** Adds the octants and {@code atan(r + rLow)}. The first piece of pi/2 ends in zero bits. */
  private double series(double r, double rLow, double sign) {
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
    size.set(sum, fma(fma(r, p, -rLow), z, low));
    return Bits.flip(size.high + size.low, sign);
  }
}
