package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

/**
 * An eigenvector of a symmetric 4 by 4 matrix, at the end of the spectrum toward which that is
 * skewed. It is accurate unless the eigenvalues form two close pairs, and always finite.
 *
 * <p>Less its mean and scaled, the matrix is C with tr C² = 4, and with the sign that makes k = tr
 * C³ / 3 positive. Its characteristic polynomial is (t² - 1)² - kt - m, where m = tr C⁴ / 4 - 1.
 */
final class OuterVector {
  /** The greatest root is near the line START + SLOPE k, and on it at its greatest, √3. */
  private static final double START = 1.3;

  private static final double SLOPE = 0.28;

  /** A longer step comes from a double root, where both the value and the slope are noise. */
  private static final double LONGEST_STEP = 0.1;

  private static final int HALLEY_STEPS = byPrecision(2, 1);

  private OuterVector() {}

  static double[] of(double[][] a) {
    double[][] c = standardize(a);
    double[][] square = SmallMatrices.gram(c);
    double[][] cube = SmallMatrices.mirror(SmallMatrices.product(square, c));
    double skew = ((cube[0][0] + cube[1][1]) + (cube[2][2] + cube[3][3])) * (1.0 / 3);
    double root = greatestRoot(Math.abs(skew), fma(squaredNorm(square, 0), 0.25, -1));
    double t = skew < 0 ? -root : root;
    double linear = fma(t, t, -2);
    double[][] adjugate = new double[4][4];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= i; j++) {
        adjugate[i][j] = fma(t, square[i][j], fma(linear, c[i][j], cube[i][j]));
      }
      adjugate[i][i] += fma(t, linear, -skew);
    }
    return SmallMatrices.largestColumn(SmallMatrices.mirror(adjugate));
  }

  /** Forms C from differences, so that its trace is zero even where the mean dwarfs it. */
  private static double[][] standardize(double[][] a) {
    double[][] c = SmallMatrices.part(a, 0, 0, 4);
    double between = ((a[0][0] - a[2][2]) + (a[1][1] - a[3][3])) * 0.25;
    for (int i = 0; i < 4; i++) {
      c[i][i] =
          fma(
              a[i & 2][i & 2] - a[i | 1][i | 1],
              i % 2 == 0 ? 0.5 : -0.5,
              i < 2 ? between : -between);
    }
    double factor = 2 / Math.sqrt(squaredNorm(c, Rotation.LEAST_SQUARE));
    for (int i = 0; i < 16; i++) {
      c[i / 4][i % 4] *= factor;
    }
    return c;
  }

  private static double squaredNorm(double[][] symmetric, double floor) {
    double on = floor;
    double off = 0;
    for (int i = 0; i < 4; i++) {
      on = fma(symmetric[i][i], symmetric[i][i], on);
      for (int j = 0; j < i; j++) {
        off = fma(symmetric[i][j], symmetric[i][j], off);
      }
    }
    return fma(off, 2, on);
  }

  private static double greatestRoot(double k, double m) {
    double t = Math.sqrt(1 + Math.sqrt(Math.abs(fma(k, fma(k, SLOPE, START), m))));
    for (int i = 0; i < HALLEY_STEPS; i++) {
      double excess = fma(t, t, -1);
      double value = fma(excess, excess, -fma(k, t, m));
      double slope = fma(4 * t, excess, -k);
      double step = value * slope / fma(slope, slope, value * fma(excess, -6, -4));
      t -= Math.abs(step) < LONGEST_STEP ? step : 0;
    }
    return t;
  }
}
