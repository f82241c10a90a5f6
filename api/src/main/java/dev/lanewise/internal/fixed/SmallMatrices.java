package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/** Arithmetic on small local matrices. The generator drops the entries that nothing uses. */
final class SmallMatrices {
  private SmallMatrices() {}

  /** Returns AB. */
  static double[][] product(double[][] a, double[][] b) {
    double[][] product = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b[0].length; j++) {
        double sum = a[i][0] * b[0][j];
        for (int k = 1; k < b.length; k++) {
          sum = fma(a[i][k], b[k][j], sum);
        }
        product[i][j] = sum;
      }
    }
    return product;
  }

  /** Multiplies all columns but the first by a matrix of one order less. */
  static double[][] turnRest(double[][] a, double[][] b) {
    double[][] rest = product(part(a, 0, 1, a.length), b);
    for (int i = 0; i < a.length; i++) {
      for (int j = 1; j < a.length; j++) {
        a[i][j] = rest[i][j - 1];
      }
    }
    return a;
  }

  /** Returns AᵀA. */
  static double[][] gram(double[][] a) {
    double[][] transpose = new double[a[0].length][a.length];
    for (int i = 0; i < a.length * a[0].length; i++) {
      transpose[i / a.length][i % a.length] = a[i % a.length][i / a.length];
    }
    return mirror(product(transpose, a));
  }

  /** Copies the lower triangle over the upper. */
  static double[][] mirror(double[][] a) {
    for (int i = 1; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        a[j][i] = a[i][j];
      }
    }
    return a;
  }

  static double[] diagonal(double[][] a) {
    double[] d = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      d[i] = a[i][i];
    }
    return d;
  }

  /** Returns the columns from {@code left} up to {@code right}, from row {@code top} down. */
  static double[][] part(double[][] a, int top, int left, int right) {
    double[][] part = new double[a.length - top][right - left];
    for (int i = top; i < a.length; i++) {
      for (int j = left; j < right; j++) {
        part[i - top][j - left] = a[i][j];
      }
    }
    return part;
  }

  /** Returns the column with the largest diagonal entry, of a multiple of v vᵀ. */
  static double[] largestColumn(double[][] a) {
    double largest = 0;
    double[] column = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      boolean larger = j == 0 || largest < Math.abs(a[j][j]);
      largest = larger ? Math.abs(a[j][j]) : largest;
      for (int i = 0; i < a.length; i++) {
        column[i] = larger ? a[i][j] : column[i];
      }
    }
    return column;
  }
}
