package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.ATANH_0;
import static dev.lanewise.internal.complex.Coefficients.ATANH_1;
import static dev.lanewise.internal.complex.Coefficients.ATANH_2;
import static dev.lanewise.internal.complex.Coefficients.ATANH_3;
import static dev.lanewise.internal.complex.Coefficients.ATANH_4;
import static dev.lanewise.internal.complex.Coefficients.ATANH_5;
import static dev.lanewise.internal.complex.Coefficients.ATANH_6;
import static dev.lanewise.internal.complex.Coefficients.LN2_0;
import static dev.lanewise.internal.complex.Coefficients.LN2_1;

/**
 * Half the logarithm of a number s that is known beyond working precision.
 *
 * <p>With p the power of two nearest s, and w = s - p, that is {@code log(p)/2 + atanh(w / (2p +
 * w))}. Callers form w without forming s, so nothing is lost where s is near 1.
 */
final class HalfLog {
  /** Times this, a number has the exponent of its nearest power of two. */
  private static final double SQRT2 = 0x1.6a09e667f3bcdp0;

  /** The latest result, before it was rounded. */
  final Doubled value = new Doubled();

  private final Doubled r = new Doubled();
  private final Doubled divisor = new Doubled();

  /** The exponent of p. */
  private double k;

  /** Returns {@code log(1 + x) / 2}, for x that is not negative. */
  double ofOnePlus(Doubled x) {
    return ofSum(1, x);
  }

  /** Returns {@code log(constant + x) / 2}, for a constant that is 0 or 1. */
  double ofSum(double constant, Doubled x) {
    double power = nearestPower(x.high + constant);
    r.sum(constant - power, x);
    reduce(power);
    return series();
  }

  /** Returns {@code log|x + iy|}. */
  double ofSquares(double x, double y) {
    reduceSquares(x, y);
    return series();
  }

  /** Returns {@code log(2^scale |x + iy|)}, for any argument. */
  double ofAnySquares(double x, double y, int scale) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    double large = a > b ? a : b;
    double small = a > b ? b : a;
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      value.set(
          Double.isInfinite(a) || Double.isInfinite(b) ? Double.POSITIVE_INFINITY : Double.NaN, 0);
    } else if (large == 0) {
      value.set(Double.NEGATIVE_INFINITY, 0);
    } else if (large == 1 && small < Domain.TINY && scale == 0) {
      value.set(0.5 * small * small, 0);
    } else {
      int logb = Bits.logb(large);
      reduceSquares(Bits.scalb(large, -logb), Domain.scaleOrDrop(small, -logb));
      k += 2 * (scale + logb);
      return series();
    }
    return value.high;
  }

  /** Sets the value to {@code log(2^scale |x + iy|)}, as precisely as the series gives it. */
  void ofSquares(double x, double y, int scale, OddSeries series, int doubledTerms) {
    reduceSquares(x, y);
    k += 2 * scale;
    series.replace(r, 1, doubledTerms);
    addPower();
    value.normalize();
  }

  /**
   * As section 4.4 asks, {@code x^2 + y^2 - 1} is formed in more than working precision: all four
   * exact terms of the two squares enter the sum.
   */
  private void reduceSquares(double x, double y) {
    double xx = x * x;
    double yy = y * y;
    double sum = xx + yy;
    double power = nearestPower(sum);
    double xError = productError(x, x, xx);
    double yError = productError(y, y, yy);
    double errors = xError + yError;
    double excess = sum - power;
    double lost = sumError(xx, yy, sum);
    double restored = excess + lost;
    double w = restored + errors;
    double wLow =
        sumError(xError, yError, errors)
            + orderedSumError(excess, lost, restored)
            + orderedSumError(restored, errors, w);
    r.set(w, wLow);
    reduce(power);
  }

  private static double nearestPower(double s) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(s * SQRT2) & Bits.EXPONENT);
  }

  /** Replaces w, which r holds, by {@code w / (2p + w)}. */
  private void reduce(double power) {
    divisor.normalize(power + power, r.high);
    divisor.low += r.low;
    r.quotient(r, divisor);
    k = Bits.exponent(power);
  }

  private double series() {
    addPower();
    double z = r.high * r.high;
    double p = fma(fma(fma(z, ATANH_6, ATANH_5), z, ATANH_4), z, ATANH_3);
    p = fma(fma(fma(p, z, ATANH_2), z, ATANH_1), z, ATANH_0);
    value.low = fma(z, fma(r.high, p, r.low), value.low);
    return value.high + value.low;
  }

  /** Sets the value to {@code log(p)/2 + r}. */
  private void addPower() {
    value.normalize(k * (LN2_0 / 2), r.high);
    value.low = fma(k, LN2_1 / 2, value.low + r.low);
  }
}
