package dev.lanewise.testmatrices;

import java.util.Arrays;

/**
 * Seeded dense matrices, row-major. A chosen spectrum holds up to the rounding of the entries: a
 * small multiple of 2^-53 times the norm. Threads may share this class.
 */
public final class DenseMatrices {
  private DenseMatrices() {}

  /** Returns a matrix of standard normal entries. */
  public static double[] gaussian(int rows, int columns, long seed) {
    Shapes.requirePositive("rows", rows);
    Shapes.requirePositive("columns", columns);
    Draws draws = new Draws(seed);
    double[] a = new double[Math.multiplyExact(rows, columns)];
    Arrays.setAll(a, i -> draws.normal());
    return a;
  }

  /** Returns an orthogonal matrix from the Haar distribution. */
  public static double[] haar(int order, long seed) {
    return Arrays.stream(orthonormal(order, order, new Draws(seed)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns an exactly symmetric matrix with the given eigenvalues and Haar eigenvectors. */
  public static double[] withEigenvalues(double[] eigenvalues, long seed) {
    int n = eigenvalues.length;
    double[][] q = orthonormal(n, n, new Draws(seed));
    double[] a = outerProducts(q, eigenvalues, q);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        a[j * n + i] = a[i * n + j];
      }
    }
    return a;
  }

  /** Returns a matrix with the min(rows, columns) given singular values and Haar vectors. */
  public static double[] withSingularValues(int rows, int columns, double[] values, long seed) {
    Draws draws = new Draws(seed);
    int k = Math.min(rows, columns);
    Shapes.requireLength("values", values, k);
    return outerProducts(orthonormal(k, rows, draws), values, orthonormal(k, columns, draws));
  }

  /** Returns Q A Q' for a Haar orthogonal Q: the same map in a random basis. */
  public static double[] rotated(int order, double[] a, long seed) {
    Shapes.requireLength("a", a, (long) order * order);
    double[] q = haar(order, seed);
    return timesTransposed(order, q, timesTransposed(order, q, a));
  }

  private static double[] timesTransposed(int order, double[] a, double[] b) {
    double[] c = new double[a.length];
    for (int i = 0; i < c.length; i++) {
      for (int k = 0; k < order; k++) {
        c[i] += a[i / order * order + k] * b[i % order * order + k];
      }
    }
    return c;
  }

  /** Gram-Schmidt, done twice, on normal vectors: R has a positive diagonal, so Q is Haar. */
  private static double[][] orthonormal(int count, int length, Draws draws) {
    Shapes.requirePositive("order", count);
    double[][] q = new double[count][length];
    for (int k = 0; k < count; k++) {
      double[] v = q[k];
      Arrays.setAll(v, i -> draws.normal());
      for (int step = 0; step < 2 * k; step++) {
        double[] earlier = q[step % k];
        double overlap = Residuals.dot(v, earlier, 0);
        Arrays.setAll(v, i -> v[i] - overlap * earlier[i]);
      }
      double norm = Math.sqrt(Residuals.dot(v, v, 0));
      Arrays.setAll(v, i -> v[i] / norm);
    }
    return q;
  }

  private static double[] outerProducts(double[][] left, double[] weights, double[][] right) {
    int rows = left[0].length;
    int columns = right[0].length;
    double[] a = new double[Math.multiplyExact(rows, columns)];
    for (int k = 0; k < weights.length; k++) {
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          a[i * columns + j] += left[k][i] * weights[k] * right[k][j];
        }
      }
    }
    return a;
  }
}
