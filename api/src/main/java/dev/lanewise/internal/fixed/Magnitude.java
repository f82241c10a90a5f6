package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.kernel.Lane.byPrecision;

/**
 * The power of two by which a matrix was divided, to bring its largest entry between 1 and 2.
 *
 * @param mark 0 if the matrix is zero or far from the ends of the range, and otherwise 1
 */
public record Magnitude(double power, double mark) {
  private static final long EXPONENT = byPrecision(0x7ffL << 52, 0xff << 23);

  /** Less the bits of a power of two, the bits of its reciprocal. */
  private static final long RECIPROCAL = byPrecision(0x7feL << 52, 0xfe << 23);

  /** Between these limits, the largest value of a decomposition is a normal number. */
  private static final double LEAST = byPrecision(0x1p-1018, 0x1p-122f);

  private static final double GREATEST = 1 / LEAST;

  /** Scales a matrix. If it is symmetric, the upper triangle adds no work. */
  public static Magnitude normalize(double[][] a, boolean symmetric) {
    long bits = Double.doubleToRawLongBits(Math.abs(a[0][0]));
    for (int i = 1; i < a.length * a.length; i++) {
      if (!symmetric || i % a.length <= i / a.length) {
        double size = Math.abs(a[i / a.length][i % a.length]);
        bits = Math.max(bits, Double.doubleToRawLongBits(size));
      }
    }
    double largest = Double.longBitsToDouble(bits);
    double mark = (largest >= LEAST && largest <= GREATEST) || largest == 0 ? 0 : 1;
    double factor = Double.longBitsToDouble(RECIPROCAL - (bits & EXPONENT));
    for (int i = 0; i < a.length * a.length; i++) {
      a[i / a.length][i % a.length] *= factor;
    }
    return new Magnitude(Double.longBitsToDouble(bits & EXPONENT), mark);
  }
}
