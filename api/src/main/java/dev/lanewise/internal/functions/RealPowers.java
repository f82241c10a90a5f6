package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

/** Logarithms and powers of positive numbers, without branches, for doubles and floats. */
final class RealPowers {
  /** Powers stop here, so that sums of them stay finite. */
  static final double CEILING = byPrecision(0x1p1011, 0x1p115f);

  private static final int FRACTION_BITS = byPrecision(52, 23);
  private static final double BIAS = byPrecision(1023.0, 127f);

  /** From here to twice this, the numbers are the integers, and their low bits count from 0. */
  private static final double INTEGERS = byPrecision(0x1p52, 0x1p23f);

  private static final double LN_2 = 0.6931471805599453;

  /** With |s| under 0.172, this many terms of 2 atanh(s) leave less than a rounding error. */
  private static final int LOG_TERMS = byPrecision(10, 5);

  /** Likewise for the series of exp(r), with |r| under 0.35. */
  private static final int EXP_DEGREE = byPrecision(13, 7);

  private RealPowers() {}

  /** Returns the exponent of a number without a sign bit, as {@link Math#getExponent} does. */
  static double exponent(double x) {
    long field = Double.doubleToRawLongBits(x) >>> FRACTION_BITS;
    return Double.longBitsToDouble(field | Double.doubleToRawLongBits(INTEGERS))
        - (INTEGERS + BIAS);
  }

  /** Rounds a number that is well below 2^52, or 2^23 for floats. */
  static double nearestInteger(double x) {
    return (x + 1.5 * INTEGERS) - 1.5 * INTEGERS;
  }

  /** Returns 2^k for an integer k in the normal range. */
  static double twoTo(double k) {
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(k + (INTEGERS + BIAS)) << FRACTION_BITS);
  }

  /** A number as 2^exponent exp(rest), where the exponent is an integer and |rest| < 0.35. */
  record Logarithm(double exponent, double rest) {
    /**
     * Takes the logarithm of x 2^shift, for a positive x that is at most a quarter of the range.
     */
    static Logarithm of(double x, double shift) {
      boolean subnormal = x < byPrecision(Double.MIN_NORMAL, 0x1p-126f);
      double normal = subnormal ? x * INTEGERS : x;
      double k = RealPowers.exponent(normal * 1.4142135623730951);
      double f = fma(normal, twoTo(-k), -1);
      // log(1 + f) = 2 atanh(s) for s = f / (2 + f), and 2 s = f - s f.
      double s = f / (2 + f);
      double square = s * s;
      double series = 2.0 / (2 * LOG_TERMS + 1);
      for (int i = LOG_TERMS - 1; i > 0; i--) {
        series = fma(series, square, 2.0 / (2 * i + 1));
      }
      double exponent = (subnormal ? k - FRACTION_BITS : k) + shift;
      return new Logarithm(exponent, fma(s, fma(series, square, -f), f));
    }

    double value() {
      return fma(exponent, LN_2, rest);
    }

    /**
     * Returns the number's p-th power over 2^shift. The product with the exponent is exact, so the
     * error does not grow with the number's size. The result stops at about {@link #CEILING}.
     *
     * @param pLow what p lost if it was rounded to a float
     */
    double power(double p, double pLow, double shift) {
      double whole = p * exponent;
      double part = fma(p, rest, fma(pLow, exponent, fma(p, exponent, -whole)) * LN_2);
      double k = nearestInteger(fma(part, 1 / LN_2, whole - shift));
      double r = fma((whole - shift) - k, LN_2, part);
      double coefficient = 1;
      for (int i = 2; i <= EXP_DEGREE; i++) {
        coefficient *= i;
      }
      double series = 1 / coefficient;
      for (int i = EXP_DEGREE; i > 0; i--) {
        coefficient /= i;
        series = fma(series, r, 1 / coefficient);
      }
      // Two factors reach the subnormal numbers.
      double half = nearestInteger(0.5 * k);
      double scaled = series * twoTo(half) * twoTo(k - half);
      return k < -1.5 * BIAS ? 0 : k > BIAS - 12 ? CEILING : scaled;
    }
  }
}
