package dev.lanewise.internal.complex;

/** A format of results, and when a result underflows in it (section 2.5). */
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

  /** Tells whether a result in this format is far from any flag. */
  boolean isOrdinary(double re, double im) {
    double size = Math.abs(re) + Math.abs(im);
    return size >= ample && size <= Double.MAX_VALUE;
  }

  /** Tells whether both components are below the normal range. */
  boolean isTiny(double re, double im) {
    return Math.abs(re) < minNormal && Math.abs(im) < minNormal;
  }

  /** Tells whether a component is below the normal range, and not negligible beside the other. */
  boolean isLost(double component, double other) {
    return Math.abs(component) < minNormal && Math.abs(component) * negligible > Math.abs(other);
  }

  /** Squares a count of least subnormals, modulo 2^64. Sums that differ do so by far less. */
  long square(double subnormal) {
    long count = (long) (subnormal / minValue);
    return count * count;
  }
}
