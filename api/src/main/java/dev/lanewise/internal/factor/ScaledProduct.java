package dev.lanewise.internal.factor;

/** A running product with its exponent kept apart, so that no partial product leaves the range. */
public final class ScaledProduct {
  /** An exponent of this size takes every fraction out of the range of doubles. */
  private static final int OUT_OF_RANGE = 2200;

  private static final double LOG_OF_TWO = StrictMath.log(2);

  private double fraction = 1;
  private long exponent;

  void multiply(double factor) {
    int power = Math.getExponent(factor);
    double product = fraction * Math.scalb(factor, -power);
    fraction = Math.scalb(product, -Math.getExponent(product));
    exponent += power + Math.getExponent(product);
  }

  /** Returns the product, rounded to a double. */
  public double value() {
    return Math.scalb(fraction, (int) Math.max(-OUT_OF_RANGE, Math.min(exponent, OUT_OF_RANGE)));
  }

  /** Returns the natural logarithm of the product's magnitude. */
  public double logOfMagnitude() {
    return StrictMath.log(Math.abs(fraction)) + (double) exponent * LOG_OF_TWO;
  }
}
