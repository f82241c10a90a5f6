package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Fused;

/**
 * A mutable number (high + low) 2^exponent with about 106 bits, which neither overflows nor
 * underflows. Operands must be normalized: high is zero, or near 1 in magnitude.
 */
final class ScaledDoubleDouble {
  /** Exponents saturate here: far outside the doubles, yet sums of two fit an int. */
  private static final int FARTHEST = 1 << 28;

  /** The exponent of zero, below that of any product. */
  private static final int NONE = -3 * FARTHEST;

  /** Binades below the largest term at which a term no longer counts. */
  private static final int NEGLIGIBLE = 200;

  private static final int FRACTION_BITS = 52;

  private double high;
  private double low;
  private int exponent = NONE;

  /** Sets this to x times 2^power. */
  void set(double x, int power) {
    clear();
    add(x, power);
  }

  void clear() {
    high = 0;
    low = 0;
    exponent = NONE;
  }

  /** Adds x times 2^power, and normalizes. */
  void add(double x, int power) {
    if (x != 0) {
      int scale = Math.getExponent(x);
      accumulate(Math.scalb(x, -scale), 0, scale + power);
    }
    normalize();
  }

  /** Adds another number, and leaves this one to be normalized. */
  void add(ScaledDoubleDouble x) {
    accumulate(x.high, x.low, x.exponent);
  }

  /** Adds a product, and leaves this number to be normalized. */
  void addProduct(ScaledDoubleDouble x, ScaledDoubleDouble y) {
    double product = x.high * y.high;
    double error = ErrorFree.productError(x.high, y.high, product);
    error = Fused.fma(x.high, y.low, Fused.fma(x.low, y.high, error));
    accumulate(product, error, x.exponent + y.exponent);
  }

  /** Divides by a small integer, and normalizes. */
  void divide(int divisor) {
    double quotient = high / divisor;
    low = (Fused.fma(-quotient, divisor, high) + low) / divisor;
    high = quotient;
    normalize();
  }

  void normalize() {
    double sum = high + low;
    if (sum == 0) {
      clear();
      return;
    }
    int scale = Math.getExponent(sum);
    low = ErrorFree.sumError(high, low, sum) * twoTo(-scale);
    high = sum * twoTo(-scale);
    exponent = Math.max(-FARTHEST, Math.min(FARTHEST, exponent + scale));
  }

  /** Returns the nearest double, which may be zero or infinite. */
  double toDouble() {
    return Math.scalb(high, exponent);
  }

  private void accumulate(double termHigh, double termLow, int termExponent) {
    if (termHigh == 0) {
      return;
    }
    if (termExponent > exponent) {
      double shrink = weight(exponent - termExponent);
      high *= shrink;
      low *= shrink;
      exponent = termExponent;
    }
    double weight = weight(termExponent - exponent);
    double term = termHigh * weight;
    double sum = high + term;
    low += Fused.fma(termLow, weight, ErrorFree.sumError(high, term, sum));
    high = sum;
  }

  private static double weight(int power) {
    return power < -NEGLIGIBLE ? 0 : twoTo(power);
  }

  private static double twoTo(int power) {
    return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << FRACTION_BITS);
  }
}
