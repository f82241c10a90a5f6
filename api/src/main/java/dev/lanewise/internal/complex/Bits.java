package dev.lanewise.internal.complex;

/** What the kernels read from, or build in, the bit pattern of a double. */
final class Bits {
  static final long SIGN = Long.MIN_VALUE;
  static final long EXPONENT = 0x7ffL << 52;
  static final int FRACTION_WIDTH = 52;

  /** Adding this rounds a small number to an integer, and leaves that in the last bits. */
  static final double ROUNDER = 0x1.8p52;

  /** Less the bits of a positive x, the bits of a number between 0.91/x and 1/x. */
  static final long RECIPROCAL = 0x7fdd413cL << 32;

  /** Less the bits of a power of two p, the bits of 1/(2p). */
  static final long HALF_RECIPROCAL = (2L * Double.MAX_EXPONENT - 1) << FRACTION_WIDTH;

  /** The logb of the least subnormal number. */
  private static final int LEAST_LOGB = Double.MIN_EXPONENT - FRACTION_WIDTH;

  private Bits() {}

  /** Enough to scale a rounding error. It is never too large, so it spoils no correct rounding. */
  static double roughReciprocal(double x) {
    return Double.longBitsToDouble(RECIPROCAL - Double.doubleToRawLongBits(x));
  }

  /** Returns half of {@link #roughReciprocal}. */
  static double roughHalfReciprocal(double x) {
    return Double.longBitsToDouble(
        RECIPROCAL - (1L << FRACTION_WIDTH) - Double.doubleToRawLongBits(x));
  }

  /** Returns {@code 0.5 / power}, for a power of two, without a division. */
  static double halfReciprocal(double power) {
    return Double.longBitsToDouble(HALF_RECIPROCAL - Double.doubleToRawLongBits(power));
  }

  /** Returns the logb of a positive normal number as a double, without a conversion. */
  static double exponent(double x) {
    long field = Double.doubleToRawLongBits(x) >>> FRACTION_WIDTH;
    return Double.longBitsToDouble(field | Double.doubleToRawLongBits(ROUNDER))
        - (ROUNDER + Double.MAX_EXPONENT);
  }

  /** Negates x if the top bit of {@code sign} is set. */
  static double flip(double x, long sign) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) ^ (sign & SIGN));
  }

  /** Negates x if {@code sign} is negative or -0. */
  static double flip(double x, double sign) {
    return flip(x, Double.doubleToRawLongBits(sign));
  }

  /** As {@link Math#copySign}, but cheaper, for an x that has the wanted sign already, or none. */
  static double withSignOf(double x, double sign) {
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(x) | (Double.doubleToRawLongBits(sign) & SIGN));
  }

  /** As {@code ?:}, but between longs, for which scalar code has no branch to mispredict. */
  static double select(boolean condition, double ifTrue, double ifFalse) {
    long first = Double.doubleToRawLongBits(ifTrue);
    long second = Double.doubleToRawLongBits(ifFalse);
    return Double.longBitsToDouble(condition ? first : second);
  }

  /** The paper's logb (section 2.4), subnormal numbers included. Zero is below them all. */
  static int logb(double x) {
    int exponent = Math.getExponent(x);
    return exponent >= Double.MIN_EXPONENT
        ? exponent
        : LEAST_LOGB
            + Long.SIZE
            - 1
            - Long.numberOfLeadingZeros(Double.doubleToRawLongBits(x) & ~SIGN);
  }

  /** Returns the logb of the larger component. */
  static int logb(double x, double y) {
    return Math.max(logb(x), logb(y));
  }

  /** The paper's scalb (section 2.4): x * 2^n, rounded once. */
  static double scalb(double x, int n) {
    int exponent = Math.getExponent(x);
    return isNormal(exponent) && isNormal(exponent + n) ? shifted(x, n) : scalbAtEdge(x, n);
  }

  /** Treats subnormal numbers as integers, since arithmetic on them is many times slower. */
  private static double scalbAtEdge(double x, int n) {
    long size = Double.doubleToRawLongBits(x) & ~SIGN;
    if (size == 0 || size >= EXPONENT) {
      return x;
    }
    boolean subnormal = size < 1L << FRACTION_WIDTH;
    double normal = subnormal ? (double) size : Double.longBitsToDouble(size);
    int shift = subnormal ? n + LEAST_LOGB : n;
    int exponent = Math.getExponent(normal) + shift;
    if (exponent > Double.MAX_EXPONENT || exponent < LEAST_LOGB - 1) {
      return Math.copySign(exponent > 0 ? Double.POSITIVE_INFINITY : 0, x);
    }
    if (isNormal(exponent)) {
      return Math.copySign(shifted(normal, shift), x);
    }
    long count = (long) Math.rint(shifted(normal, shift - LEAST_LOGB));
    return Math.copySign(Double.longBitsToDouble(count), x);
  }

  private static boolean isNormal(int exponent) {
    return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT;
  }

  private static double shifted(double x, int n) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) + ((long) n << FRACTION_WIDTH));
  }
}
