package dev.lanewise.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.testmatrices.Residuals;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What every decomposition must satisfy. Each check returns the loss of orthogonality, in n u. */
final class Checks {
  static final double U = 0x1p-53;

  /** The limit on residuals and on the loss of orthogonality, in n u. */
  static final double LIMIT = 15;

  private Checks() {}

  static SpectralSolver solver() {
    return SpectralSolver.create(Backend.scalar());
  }

  static double eigenpairs(int n, double[] a, Eigenpairs pairs, String name) {
    return eigenpairs(n, a, pairs.values(), pairs.vectors(), U, name);
  }

  static double eigenpairs(
      int n, double[] a, double[] values, double[] vectors, double u, String name) {
    for (int j = 0; j < n; j++) {
      assertTrue(j == 0 || values[j - 1] <= values[j], name + ": order");
      signRule(vectors, j, n, n, u > U, name);
    }
    within(Residuals.eigenpairs(n, a, values, vectors), n * u, name + ": residual");
    return within(Residuals.orthogonality(n, n, vectors), n * u, name + ": Q");
  }

  static double svd(int rows, int columns, double[] a, Svd svd, String name) {
    return svd(rows, columns, a, new double[][] {svd.u(), svd.values(), svd.vt()}, U, name);
  }

  static double svd(int rows, int columns, double[] a, double[][] factors, double u, String name) {
    double[] left = factors[0];
    double[] vt = factors[2];
    int k = Math.min(rows, columns);
    int n = Math.max(rows, columns);
    double[] values = factors[1];
    for (int j = 0; j < k; j++) {
      assertTrue(j == 0 || values[j - 1] >= values[j], name + ": order");
      assertTrue(Double.compare(values[j], 0.0) >= 0, name + ": negative value");
      signRule(vt, j * columns, 1, columns, u > U, name);
    }
    within(Residuals.svd(rows, columns, a, left, values, vt), n * u, name + ": residual");
    return Math.max(
        within(Residuals.orthogonality(rows, k, left), n * u, name + ": U"),
        within(Residuals.rowOrthogonality(k, columns, vt), n * u, name + ": V"));
  }

  /** Compares values within the limit, relative to the largest that is expected. */
  static void values(double[] expected, double[] actual, int n, String name) {
    double norm = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(expected, actual, LIMIT * n * U * norm, name);
  }

  static double[] scaled(double[] a, double factor) {
    return Arrays.stream(a).map(x -> x * factor).toArray();
  }

  /** Returns descending spectra of norm about 1 that are hard in different ways. */
  static List<double[]> spectra(int n) {
    List<IntToDoubleFunction> shapes =
        List.of(
            i -> 1.0 / (i + 1),
            i -> 1,
            i -> i < n / 2 ? 2 : 1,
            i -> 1 - 2 * U * i,
            i -> 1 - 1e-14 * i,
            i -> 1 - 1e-8 * i,
            i -> i == 0 ? 1 : 0,
            i -> i < n - 1 ? 1.0 / (i + 1) : 0,
            i -> StrictMath.pow(1e-3, i),
            i -> 0);
    return shapes.stream().map(f -> IntStream.range(0, n).mapToDouble(f).toArray()).toList();
  }

  private static double within(double error, double unit, String name) {
    double ratio = error / unit;
    assertTrue(ratio <= LIMIT, () -> name + " is " + ratio + " n u");
    return ratio;
  }

  /** Rounding a vector to floats may make an earlier component tie with the positive one. */
  private static void signRule(
      double[] vectors, int start, int step, int length, boolean floats, String name) {
    double largest = 0;
    for (int i = 0; i < length; i++) {
      double x = vectors[start + i * step];
      largest = Math.abs(x) > Math.abs(largest) || (floats && x > 0 && x == -largest) ? x : largest;
    }
    assertTrue(largest > 0, name + ": sign");
  }
}
