package dev.lanewise.internal.complex;

import dev.lanewise.internal.flags.FlagBits;

/** A format of results, and the flags that a result in it warrants (section 2.5). */
enum Precision {
  DOUBLE(Double.MIN_NORMAL, Double.MIN_VALUE),
  FLOAT(Float.MIN_NORMAL, Float.MIN_VALUE);

  private final double minNormal;
  private final double minValue;

  /** One over the paper's E: a component so many times smaller than the other is negligible. */
  private final double negligible;

  /** In a result of this size, a component that underflows is negligible. */
  private final double ample;

  Precision(double minNormal, double minValue) {
    this.minNormal = minNormal;
    this.minValue = minValue;
    negligible = 2 * minNormal / minValue;
    ample = 2 * minNormal * negligible;
  }

  /** Returns the flags of a result that was computed in doubles and will be stored in floats. */
  static byte floatFlags(Formula formula, double x, double y, double re, double im) {
    return FLOAT.flags(formula, x, y, (float) re, (float) im);
  }

  /** Returns the flags of the result {@code re + i im} at {@code x + iy}, both in this format. */
  byte flags(Formula formula, double x, double y, double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size >= ample && size <= Double.MAX_VALUE ? 0 : flagsAtEdge(formula, x, y, re, im);
  }

  private byte flagsAtEdge(Formula formula, double x, double y, double re, double im) {
    if (Double.isNaN(re) || Double.isNaN(im)) {
      return Double.isNaN(x) || Double.isNaN(y) ? 0 : FlagBits.INVALID;
    }
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return 0;
    }
    if (Double.isInfinite(re) || Double.isInfinite(im)) {
      return formula.hasPole() ? FlagBits.DIVIDE_BY_ZERO : FlagBits.OVERFLOW;
    }
    double a = Math.abs(re);
    double b = Math.abs(im);
    boolean underflows;
    if (a < minNormal && b < minNormal) {
      underflows = !isExact(formula, x, y, a + b);
    } else {
      underflows = (a < minNormal && a * negligible > b) || (b < minNormal && b * negligible > a);
    }
    return underflows ? FlagBits.UNDERFLOW : 0;
  }

  /** Tells whether a result of the given size, below the normal range, is the true one. */
  private boolean isExact(Formula formula, double x, double y, double size) {
    return switch (formula) {
      case ABS -> square(x) + square(y) == square(size);
      case ARG -> y == 0;
      case EXP -> false;
      default -> size == 0;
    };
  }

  /** Squares a count of least subnormals, modulo 2^64. Sums that differ do so by far less. */
  private long square(double subnormal) {
    long count = (long) (subnormal / minValue);
    return count * count;
  }
}
