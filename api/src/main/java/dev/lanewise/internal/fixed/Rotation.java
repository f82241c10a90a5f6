package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

/** A plane rotation, which takes (x, y) to (cx + sy, cy - sx). */
public record Rotation(double c, double s) {
  /** Beside a norm of about 1, a number with a smaller square counts as zero. */
  static final double LEAST_SQUARE = byPrecision(0x1p-1000, 0x1p-110f);

  /** An entry below this share of its two diagonal entries is lost in their roundoff. */
  static final double TOLERANCE = byPrecision(0x1p-53, 0x1p-24f);

  /** An entry below this is dropped whatever the diagonal, so that its square is normal. */
  private static final double FLOOR = byPrecision(0x1p-120, 0x1p-52f);

  /** Returns the rotation that takes (x, y) to the first axis. A quarter turn is exact. */
  public static Rotation toAxis(double x, double y) {
    double length = Math.sqrt(fma(x, x, y * y));
    boolean needed = y * y > LEAST_SQUARE;
    return new Rotation(needed ? x / length : 1, needed ? y / length : 0);
  }

  /** Returns the first component that {@link #toAxis} leaves. */
  static double onAxis(double x, double y) {
    return y * y > LEAST_SQUARE ? Math.sqrt(fma(x, x, y * y)) : x;
  }

  /**
   * Returns Jacobi's rotation, by at most 45 degrees, for a symmetric block with b off the diagonal
   * and half the difference of its diagonal entries.
   */
  static Rotation jacobi(double half, double b, boolean needed) {
    double x = Math.abs(half) + Math.sqrt(fma(half, half, b * b));
    double inverse = 1 / Math.sqrt(fma(x, x, b * b));
    return new Rotation(needed ? x * inverse : 1, needed ? (half < 0 ? -b : b) * inverse : 0);
  }

  /** Tells whether the entry b between two diagonal entries counts. */
  static boolean couples(double b, double first, double second) {
    return Math.abs(b) > fma(Math.abs(first) + Math.abs(second), TOLERANCE, FLOOR);
  }

  /** Diagonalizes the symmetric block in rows and columns p and q, and nothing beside it. */
  public static Rotation diagonalize(double[][] a, int p, int q) {
    double b = a[q][p];
    double half = (a[p][p] - a[q][q]) * 0.5;
    Rotation rotation = jacobi(half, b, couples(b, a[p][p], a[q][q]));
    double root = Math.sqrt(fma(half, half, b * b));
    double moved = (half < 0 ? -root : root) * (rotation.s + rotation.s) * rotation.s;
    a[p][p] += moved;
    a[q][q] -= moved;
    a[p][q] = 0;
    a[q][p] = 0;
    return rotation;
  }

  /** Returns the rotation by the sum of the two angles. */
  Rotation then(Rotation other) {
    return new Rotation(fma(c, other.c, -s * other.s), fma(s, other.c, c * other.s));
  }

  /** Returns the identity of order 2 with its columns rotated. */
  public double[][] basis() {
    return new double[][] {{c, -s}, {s, c}};
  }

  /** Rotates entries p and q of a vector. */
  public void turn(double[] x, int p, int q) {
    double first = x[p];
    x[p] = fma(c, first, s * x[q]);
    x[q] = fma(-s, first, c * x[q]);
  }

  /** Rotates columns p and q. */
  public void turnColumns(double[][] a, int p, int q) {
    for (int i = 0; i < a.length; i++) {
      turn(a[i], p, q);
    }
  }

  /** Rotates rows p and q. */
  public void turnRows(double[][] a, int p, int q) {
    for (int j = 0; j < a.length; j++) {
      double[] pair = {a[p][j], a[q][j]};
      turn(pair, 0, 1);
      a[p][j] = pair[0];
      a[q][j] = pair[1];
    }
  }
}
