package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.COSH_0;
import static dev.lanewise.internal.complex.Coefficients.COSH_1;
import static dev.lanewise.internal.complex.Coefficients.COSH_2;
import static dev.lanewise.internal.complex.Coefficients.COSH_3;
import static dev.lanewise.internal.complex.Coefficients.COSH_4;
import static dev.lanewise.internal.complex.Coefficients.LN2_0;
import static dev.lanewise.internal.complex.Coefficients.LN2_1;
import static dev.lanewise.internal.complex.Coefficients.ONE_OVER_LN2;
import static dev.lanewise.internal.complex.Coefficients.SINH_0;
import static dev.lanewise.internal.complex.Coefficients.SINH_1;
import static dev.lanewise.internal.complex.Coefficients.SINH_2;
import static dev.lanewise.internal.complex.Coefficients.SINH_3;
import static dev.lanewise.internal.complex.Coefficients.SINH_4;

/** Splits exp(x) as {@code 2^k exp(r)}, and that into its even and odd parts. */
final class ExpSeries {
  /** Rounds k, and leaves it in the last bits with the bias of an exponent. */
  private static final double BIASED_ROUNDER = Bits.ROUNDER + Double.MAX_EXPONENT;

  /** Beyond this, exp(x) times any nonzero sine overflows, and exp(-x) underflows to zero. */
  private static final double SATURATION = 1500;

  /** The k that handlers stop at: 2^-k is negligible beside 2^k, and 4^k far from overflow. */
  private static final int FAR = 100;

  /** 2^k. It is of no use if k is not a normal exponent. */
  double power;

  private double k;
  private double r;
  private double rLow;
  private double z;

  /** (sinh r - r) / r^3. */
  private double odd;

  /** (cosh r - 1 - r^2/2) / r^4. */
  private double even;

  void of(double x) {
    double exact = reduce(x);
    r = fma(k, -LN2_1, exact);
    expand(fma(k, -LN2_1, exact - r));
  }

  void of(Doubled x) {
    double exact = reduce(x.high);
    double rest = fma(k, -LN2_1, x.low);
    r = exact + rest;
    expand(orderedSumError(exact, rest, r));
  }

  /** Expands any x but NaN with a moderate power, and returns the part of k that it lacks. */
  int ofAny(double x) {
    of(Math.abs(x) > SATURATION ? Math.copySign(SATURATION, x) : x);
    return moderate();
  }

  /** As {@link #ofAny(double)}, for a normalized x. */
  int ofAny(Doubled x) {
    if (Math.abs(x.high) > SATURATION) {
      return ofAny(x.high);
    }
    of(x);
    return moderate();
  }

  private int moderate() {
    int moderate = Math.max(-FAR, Math.min((int) k, FAR));
    power = Bits.scalb(1, moderate);
    return (int) k - moderate;
  }

  /** Finds k, and returns x less k times the first piece of ln 2, which is exact. */
  private double reduce(double x) {
    double rounded = fma(x, ONE_OVER_LN2, BIASED_ROUNDER);
    k = rounded - BIASED_ROUNDER;
    power = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << Bits.FRACTION_WIDTH);
    return fma(k, -LN2_0, x);
  }

  private void expand(double low) {
    rLow = low;
    z = r * r;
    odd = fma(fma(fma(fma(z, SINH_4, SINH_3), z, SINH_2), z, SINH_1), z, SINH_0);
    even = fma(fma(fma(fma(z, COSH_4, COSH_3), z, COSH_2), z, COSH_1), z, COSH_0);
  }

  /** Stores exp r, normalized. */
  void significand(Doubled result) {
    double factor = fma(r, odd, fma(even, z, 0.5));
    double excess = fma(z, factor, r);
    result.normalize(1, excess);
    result.low += fma(rLow, result.high, fma(z, factor, r - excess));
  }

  /**
   * Stores exp r and {@code exp(x) - 1}, both normalized. They are several times more accurate than
   * {@link #significand}, as the term r^2/2 is exact.
   */
  void precisely(Doubled significand, Doubled minusOne) {
    double half = r * 0.5;
    double parabola = fma(half, r, r);
    double rest = fma(z, fma(r, odd, even * z), fma(rLow, parabola, rLow));
    minusOne.normalize(parabola, fma(half, r, r - parabola) + rest);
    significand.normalize(1, minusOne.high);
    significand.low += minusOne.low;
    double offset = power - 1;
    double low = fma(power, minusOne.low, sumError(power, -1, offset));
    minusOne.normalize(offset, power * minusOne.high);
    minusOne.low += low;
  }

  /** Stores sinh x and cosh x for {@code x >= 0}, by the addition theorems for k ln 2 and r. */
  void hyperbolic(Doubled sinh, Doubled cosh) {
    double up = power * 0.5;
    double down = Bits.halfReciprocal(power);
    double s = up - down;
    double c = up + down;
    // Both are exact up to k = 26. From there on, both lose all of the smaller term.
    double lost = orderedSumError(up, down, c) * (1 - r);
    double coshTail = z * fma(even, z, 0.5);
    double sinhTail = fma(r * z, odd, rLow);
    addition(sinh, s, c, coshTail, sinhTail, -lost);
    addition(cosh, c, s, coshTail, sinhTail, lost);
  }

  /** Stores {@code a cosh r + b sinh r + low}. */
  private void addition(
      Doubled result, double a, double b, double coshTail, double sinhTail, double low) {
    double linear = fma(b, r, a);
    double error = fma(b, r, a - linear) + low;
    result.normalize(linear, fma(a, coshTail, fma(b, sinhTail, error)));
  }
}
