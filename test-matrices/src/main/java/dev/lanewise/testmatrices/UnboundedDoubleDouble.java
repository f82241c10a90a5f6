package dev.lanewise.testmatrices;

/**
 * The number (hi + lo) 2^exponent: a double-double that neither overflows nor underflows. Unless it
 * is zero, hi lies between 1 and 2 in magnitude.
 */
record UnboundedDoubleDouble(double hi, double lo, int exponent) {
  static final UnboundedDoubleDouble ZERO = new UnboundedDoubleDouble(0, 0, 0);

  static UnboundedDoubleDouble of(double x) {
    return Math.abs(x) < Double.MIN_NORMAL ? sum(x * 0x1p54, 0, -54) : sum(x, 0, 0);
  }

  /** Returns the rounding error of {@code sum = a + b}, by Knuth's TwoSum. */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  private static UnboundedDoubleDouble sum(double a, double b, int exponent) {
    double hi = a + b;
    if (hi == 0) {
      return ZERO;
    }
    int shift = Math.getExponent(hi);
    double scale = Math.scalb(1.0, -shift);
    return new UnboundedDoubleDouble(hi * scale, sumError(a, b, hi) * scale, exponent + shift);
  }

  UnboundedDoubleDouble negate() {
    return new UnboundedDoubleDouble(-hi, -lo, exponent);
  }

  UnboundedDoubleDouble scalb(int power) {
    return new UnboundedDoubleDouble(hi, lo, exponent + power);
  }

  UnboundedDoubleDouble plus(UnboundedDoubleDouble other) {
    if (hi == 0 || other.hi == 0) {
      return hi == 0 ? other : this;
    }
    if (exponent < other.exponent) {
      return other.plus(this);
    }
    double scale = Math.scalb(1.0, other.exponent - exponent);
    double aligned = other.hi * scale;
    double s = hi + aligned;
    return sum(s, sumError(hi, aligned, s) + (lo + other.lo * scale), exponent);
  }

  UnboundedDoubleDouble minus(UnboundedDoubleDouble other) {
    return plus(other.negate());
  }

  UnboundedDoubleDouble times(UnboundedDoubleDouble other) {
    double p = hi * other.hi;
    double rest = Math.fma(hi, other.hi, -p) + (hi * other.lo + lo * other.hi);
    return sum(p, rest, exponent + other.exponent);
  }

  UnboundedDoubleDouble over(UnboundedDoubleDouble other) {
    double q = hi / other.hi;
    double rest = Math.fma(-q, other.hi, hi) + (lo - q * other.lo);
    return sum(q, rest / other.hi, exponent - other.exponent);
  }

  /** Returns the square root of the magnitude, with this number's sign. */
  UnboundedDoubleDouble signedRoot() {
    if (hi <= 0) {
      return hi == 0 ? ZERO : negate().signedRoot().negate();
    }
    double odd = 1 + (exponent & 1);
    double root = Math.sqrt(hi * odd);
    return sum(root, (Math.fma(-root, root, hi * odd) + lo * odd) / (2 * root), exponent >> 1);
  }
}
