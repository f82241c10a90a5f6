package dev.lanewise.internal.rounding;

/**
 * The numbers to round to.
 *
 * @param precision t, the bits of a significand
 * @param leastQuantum the exponent of the smallest gap between neighbours
 * @param leastNormal the magnitude below which an inexact result underflows
 * @param largest the magnitude above which a result overflows
 * @param limited false if the range is only that of the double or float that holds a result
 */
public record Grid(
    int precision,
    int leastQuantum,
    double leastNormal,
    double largest,
    Specials specials,
    boolean limited) {
  public static final int DOUBLE_PRECISION = 53;
  private static final int DOUBLE_QUANTUM = -1074;
  private static final int FLOAT_PRECISION = 24;
  private static final int FLOAT_QUANTUM = -149;

  static final Grid DOUBLES = unlimited(DOUBLE_PRECISION);

  /** Which of IEEE 754's special values a format has. */
  public record Specials(boolean infinity, boolean nan, boolean negativeZero) {
    public static final Specials ALL = new Specials(true, true, true);
  }

  /** Returns the numbers of a format. */
  public static Grid of(int precision, int minExponent, double largest, Specials specials) {
    int quantum = minExponent - precision + 1;
    return new Grid(precision, quantum, Math.scalb(1.0, minExponent), largest, specials, true);
  }

  /** Returns all doubles that have at most {@code precision} significant bits. */
  public static Grid unlimited(int precision) {
    double largest = largest(precision, Double.MAX_EXPONENT);
    return new Grid(precision, DOUBLE_QUANTUM, Double.MIN_NORMAL, largest, Specials.ALL, false);
  }

  /** Returns the largest number with a given precision and exponent. */
  public static double largest(int precision, int exponent) {
    return Math.scalb(2 - Math.scalb(1.0, 1 - precision), exponent);
  }

  /** Returns those numbers of this grid that are floats. */
  public Grid floats() {
    int t = Math.min(precision, FLOAT_PRECISION);
    int quantum = Math.max(leastQuantum, FLOAT_QUANTUM);
    double top = Math.min(largest, Float.MAX_VALUE);
    top -= top % Math.scalb(1.0, Math.getExponent(top) - t + 1);
    return new Grid(t, quantum, limited ? leastNormal : Float.MIN_NORMAL, top, specials, limited);
  }

  /** Returns the least power of two from which on all t bits are in use. */
  double leastBinade() {
    return Math.scalb(1.0, leastQuantum + precision - 1);
  }
}
