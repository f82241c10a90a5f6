package dev.lanewise.matrix.decompositions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Oracles for real row-major matrices, in far more than the working precision. */
final class ExactProducts {
  private static final MathContext DIGITS = new MathContext(70);

  private ExactProducts() {}

  /** Returns the product of an m by k and a k by n matrix, with each entry rounded about once. */
  static double[] product(int m, double[] a, double[] b) {
    int k = a.length / m;
    int n = b.length / k;
    double[] c = new double[m * n];
    for (int at = 0; at < c.length; at++) {
      double errors = 0;
      for (int l = 0; l < k; l++) {
        double x = a[at / n * k + l];
        double y = b[l * n + at % n];
        double sum = c[at] + x * y;
        double share = sum - c[at];
        errors += (c[at] - (sum - share)) + (x * y - share) + Math.fma(x, y, -(x * y));
        c[at] = sum;
      }
      c[at] += errors;
    }
    return c;
  }

  static double[] transpose(int rows, double[] a) {
    double[] t = new double[a.length];
    Arrays.setAll(t, i -> a[i % rows * (a.length / rows) + i / rows]);
    return t;
  }

  static double[] identity(int n) {
    double[] a = new double[n * n];
    Arrays.setAll(a, i -> i % (n + 1) == 0 ? 1 : 0);
    return a;
  }

  /** Returns the largest difference between entries, or NaN if there is one. */
  static double distance(double[] a, double[] b) {
    double worst = 0;
    for (int i = 0; i < a.length; i++) {
      worst = Math.max(worst, Math.abs(a[i] - b[i]));
    }
    return worst;
  }

  /** Returns the greatest length of a row, which is at most the 2-norm. */
  static double norm(int rows, double[] a) {
    double[] lengths = new double[rows];
    for (int i = 0; i < a.length; i++) {
      lengths[i / (a.length / rows)] = Math.hypot(lengths[i / (a.length / rows)], a[i]);
    }
    return Arrays.stream(lengths).max().orElseThrow();
  }

  /** Counts the eigenvalues of K x = λ M x below a shift: the negative pivots of K - shift M. */
  static int countBelow(int n, double[] k, double[] m, double shift) {
    BigDecimal[] a = new BigDecimal[n * n];
    // The last term keeps exact data from giving a pivot of zero.
    BigDecimal x = new BigDecimal(shift).multiply(new BigDecimal("1.000000000000000000000000317"));
    Arrays.setAll(a, i -> new BigDecimal(k[i]).subtract(x.multiply(new BigDecimal(m[i])), DIGITS));
    int count = 0;
    for (int j = 0; j < n; j++) {
      count += a[j * n + j].signum() < 0 ? 1 : 0;
      for (int i = j + 1; i < n; i++) {
        BigDecimal factor = a[i * n + j].divide(a[j * n + j], DIGITS);
        for (int l = j + 1; l <= i; l++) {
          a[i * n + l] = a[i * n + l].subtract(factor.multiply(a[l * n + j]), DIGITS);
        }
      }
    }
    return count;
  }

  /** Returns the determinant of a well-conditioned matrix, by elimination with pivoting. */
  static double determinant(int n, double[] matrix) {
    double[][] a = new double[n][];
    Arrays.setAll(a, i -> Arrays.copyOfRange(matrix, i * n, i * n + n));
    double determinant = 1;
    for (int j = 0; j < n; j++) {
      for (int i = j + 1; i < n; i++) {
        if (Math.abs(a[i][j]) > Math.abs(a[j][j])) {
          double[] row = a[i];
          a[i] = a[j];
          a[j] = row;
          determinant = -determinant;
        }
      }
      determinant *= a[j][j];
      for (int i = j + 1; i < n; i++) {
        for (int l = n - 1; l >= j; l--) {
          a[i][l] -= a[i][j] / a[j][j] * a[j][l];
        }
      }
    }
    return determinant;
  }
}
