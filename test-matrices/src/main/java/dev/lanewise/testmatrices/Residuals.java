package dev.lanewise.testmatrices;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How good computed vectors are. Matrices are row-major, and sums are taken in twice the working
 * precision, at any scale. An entry that is not finite gives NaN or infinity, so test with {@code
 * measure <= bound}. Threads may share this class.
 *
 * <p>Residuals are relative to a lower bound on the 2-norm of A: the largest of the given values
 * and the norms of its rows. With a full set of correct values that is the 2-norm itself.
 */
public final class Residuals {
  private Residuals() {}

  /** Returns the largest magnitude in Q'Q - I: how far the columns are from orthonormal. */
  public static double orthogonality(int rows, int columns, double[] q) {
    Shapes.requireLength("q", q, (long) rows * columns);
    double[] transposed = transpose(rows, columns, q);
    return rowOrthogonality(/* rows= */ columns, /* columns= */ rows, transposed);
  }

  /** Returns the largest magnitude in QQ' - I: how far the rows are from orthonormal. */
  public static double rowOrthogonality(int rows, int columns, double[] q) {
    Shapes.requireLength("q", q, (long) rows * columns);
    double[][] vectors = new double[rows][];
    double worst = 0;
    for (int i = 0; i < rows; i++) {
      vectors[i] = Arrays.copyOfRange(q, i * columns, (i + 1) * columns);
      for (int j = 0; j <= i; j++) {
        worst = Math.max(worst, Math.abs(dot(vectors[i], vectors[j], i == j ? -1 : 0)));
      }
    }
    return worst;
  }

  /**
   * Returns the largest 2-norm of Av - λv, over the norm of A. Both triangles of A are read. The
   * vectors are the columns of an n x k matrix, where k is the number of values.
   */
  public static double eigenpairs(int order, double[] a, double[] values, double[] vectors) {
    Shapes.requireLength("a", a, (long) order * order);
    Shapes.requireLength("vectors", vectors, (long) order * values.length);
    return residual(order, order, a, vectors, values, vectors);
  }

  /**
   * Returns the largest 2-norm of Av - σu and of A'u - σv, over the norm of A. For k values, u is
   * rows x k and vh is k x columns.
   */
  public static double svd(
      int rows, int columns, double[] a, double[] u, double[] values, double[] vh) {
    Shapes.requireLength("a", a, (long) rows * columns);
    Shapes.requireLength("u", u, (long) rows * values.length);
    Shapes.requireLength("vh", vh, (long) columns * values.length);
    double[] v = transpose(values.length, columns, vh);
    return Math.max(
        residual(rows, columns, a, v, values, u),
        residual(columns, rows, transpose(rows, columns, a), u, values, v));
  }

  /** Measures the columns of AX - Y diag(values). Zeros of A cost next to nothing. */
  private static double residual(
      int m, int n, double[] a, double[] x, double[] values, double[] y) {
    int k = values.length;
    double scale = Math.scalb(1.0, -Math.getExponent(Math.max(largest(a), largest(values))));
    double norm = largest(values) * scale;
    double[] squares = new double[k];
    for (int i = 0; i < m; i++) {
      int start = i * n;
      int[] used = IntStream.range(0, n).filter(j -> a[start + j] != 0).toArray();
      double[] row = new double[used.length + 1];
      double[] column = new double[used.length + 1];
      Arrays.setAll(row, j -> j < used.length ? a[start + used[j]] * scale : 0);
      norm = Math.max(norm, Math.sqrt(dot(row, row, 0)));
      for (int c = 0; c < k; c++) {
        for (int j = 0; j < used.length; j++) {
          column[j] = x[used[j] * k + c];
        }
        row[used.length] = -values[c] * scale;
        column[used.length] = y[i * k + c];
        double entry = dot(row, column, 0);
        squares[c] += entry * entry;
      }
    }
    double worst = Math.sqrt(largest(squares));
    return worst == 0 ? 0 : worst / norm;
  }

  /** Returns start + x'y as if computed in twice the working precision. */
  static double dot(double[] x, double[] y, double start) {
    double sum = start;
    double errors = 0;
    for (int i = 0; i < x.length; i++) {
      double product = x[i] * y[i];
      double next = sum + product;
      errors += UnboundedDoubleDouble.sumError(sum, product, next) + Math.fma(x[i], y[i], -product);
      sum = next;
    }
    return sum + errors;
  }

  private static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }

  private static double[] transpose(int rows, int columns, double[] a) {
    double[] transposed = new double[a.length];
    Arrays.setAll(transposed, i -> a[i % rows * columns + i / rows]);
    return transposed;
  }
}
