package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The eigenvector of a symmetric 3 by 3 matrix whose eigenvalue lies farthest from the others.
 *
 * <p>Less its mean and scaled, the matrix is C with the characteristic polynomial t³ - 3t - det C.
 * The root of largest magnitude lies at least √3 from the others, however close those two are, so
 * it and its eigenvector are well conditioned. Only the vector is used: the eigenvalues come from
 * rotating the matrix itself.
 *
 * @param direction the vector, of a length between 1 and 9
 * @param isLeast whether its eigenvalue is the least, rather than the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record IsolatedVector(double[] direction, boolean isLeast) {
  /** As |det C| goes from 0 to 2, the root's magnitude goes from this to 2. */
  private static final double LEAST_ROOT = Math.sqrt(3);

  /** The slope of the chord between those ends, which is within 0.014 of the root. */
  private static final double CHORD = (2 - LEAST_ROOT) / 2;

  /** Halley's method is cubic, and two steps from the chord leave less than 1e-17. */
  private static final int HALLEY_STEPS = 2;

  static IsolatedVector of(double[][] a) {
    double[][] c = standardize(a);
    double determinant =
        fma(
            c[0][0],
            cofactor(c, 0, 0),
            fma(c[1][0], cofactor(c, 1, 0), c[2][0] * cofactor(c, 2, 0)));
    double size = Math.abs(determinant);
    double t = fma(size, CHORD, LEAST_ROOT);
    for (int i = 0; i < HALLEY_STEPS; i++) {
      double value = fma(fma(t, t, -3), t, -size);
      double slope = fma(t, t, -1);
      t -= value * slope / fma(slope * 3, slope, -value * t);
    }
    double root = determinant < 0 ? -t : t;
    for (int i = 0; i < 3; i++) {
      c[i][i] -= root;
    }
    // The adjugate of a singular matrix is a multiple of v vᵀ.
    double[][] adjugate = new double[3][3];
    for (int i = 0; i < 9; i++) {
      adjugate[i / 3][i % 3] = cofactor(c, i / 3, i % 3);
    }
    return new IsolatedVector(SmallMatrices.largestColumn(adjugate), determinant < 0);
  }

  /** Forms C from differences, so that its trace is zero even where the mean dwarfs it. */
  private static double[][] standardize(double[][] a) {
    double x = a[0][0] - a[1][1];
    double y = a[1][1] - a[2][2];
    double z = a[2][2] - a[0][0];
    double on = fma(x, x, fma(y, y, fma(z, z, Rotation.LEAST_SQUARE)));
    double off = fma(a[1][0], a[1][0], fma(a[2][0], a[2][0], a[2][1] * a[2][1]));
    double third = 1 / Math.sqrt(fma(on, 0.5, off * 3));
    double whole = third * 3;
    return new double[][] {
      {(x - z) * third, a[1][0] * whole, a[2][0] * whole},
      {a[1][0] * whole, (y - x) * third, a[2][1] * whole},
      {a[2][0] * whole, a[2][1] * whole, (z - y) * third}
    };
  }

  private static double cofactor(double[][] symmetric, int row, int column) {
    int i = Math.max(row, column) + 1;
    int j = Math.min(row, column) + 1;
    double[] upper = symmetric[i % 3];
    double[] lower = symmetric[(i + 1) % 3];
    return fma(upper[j % 3], lower[(j + 1) % 3], -(upper[(j + 1) % 3] * lower[j % 3]));
  }
}
