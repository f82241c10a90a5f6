package dev.lanewise.internal.arithmetic;

import dev.lanewise.internal.runtime.Jvm;

/**
 * The fused multiply-add that all scalar code uses. Without the instruction, {@link Math#fma} goes
 * through {@code BigDecimal}; this gives the same bits in a few dozen operations.
 */
public final class Fused {
  private static final boolean HARDWARE = Jvm.hasFma();

  /** Binades between two terms beyond which the smaller one matters by its sign alone. */
  private static final int FAR = 200;

  /** Veltkamp's constant, which splits a double into two halves of 26 bits. */
  private static final double SPLITTER = 0x1p27 + 1;

  private Fused() {}

  /** Returns {@code a * b + c}, rounded once. */
  public static double fma(double a, double b, double c) {
    return HARDWARE ? Math.fma(a, b, c) : emulate(a, b, c);
  }

  /** Returns {@code a * b + c}, rounded once. */
  public static float fma(float a, float b, float c) {
    return HARDWARE ? Math.fma(a, b, c) : emulate(a, b, c);
  }

  /**
   * The product is exact as a double. The sum is rounded to odd, so that it may be rounded again.
   */
  static float emulate(float a, float b, float c) {
    double product = (double) a * b;
    double sum = product + c;
    return (float) (Double.isFinite(sum) ? toOdd(sum, ErrorFree.sumError(product, c, sum)) : sum);
  }

  static double emulate(double a, double b, double c) {
    if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
      return a * b + c;
    }
    if (c == 0 || !Double.isFinite(c)) {
      return c == 0 ? a * b : c;
    }
    int scale = Exponents.of(a) + Exponents.of(b);
    int distance = Exponents.of(c) - scale;
    if (distance > FAR) {
      return c;
    }
    double addend = Math.scalb(c, Math.max(distance, -FAR) - Exponents.of(c));
    double sum = nearOne(Math.scalb(a, -Exponents.of(a)), Math.scalb(b, -Exponents.of(b)), addend);
    boolean roundsAgain = sum != 0 && Exponents.of(sum) + scale < Double.MIN_EXPONENT;
    return roundsAgain ? Math.fma(a, b, c) : Math.scalb(sum, scale);
  }

  /** Dekker's exact product, then a sum of three terms whose small part is rounded to odd. */
  private static double nearOne(double a, double b, double c) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double product = a * b;
    double productError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    double sum = product + c;
    double sumError = ErrorFree.sumError(product, c, sum);
    double tail = sumError + productError;
    return sum + toOdd(tail, ErrorFree.sumError(sumError, productError, tail));
  }

  private static double toOdd(double rounded, double lost) {
    if (lost != 0 && (Double.doubleToRawLongBits(rounded) & 1) == 0) {
      return lost > 0 ? Math.nextUp(rounded) : Math.nextDown(rounded);
    }
    return rounded;
  }

  private static double upperHalf(double x) {
    double spread = x * SPLITTER;
    return spread - (spread - x);
  }
}
