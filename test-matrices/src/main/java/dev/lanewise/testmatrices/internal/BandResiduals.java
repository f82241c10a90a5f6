package dev.lanewise.testmatrices.internal;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Residuals;
import java.util.Arrays;

/**
 * The measures of {@link Residuals} for large banded problems, in units of n u with u = 2^-53. They
 * use working precision, which is many times faster and adds well under one such unit, unless n is
 * tiny. An entry that is not finite gives NaN or infinity. Threads may share this class.
 */
public final class BandResiduals {
  private static final double ROUNDOFF = 0x1p-53;

  /** Rows of Q'Q that are formed together, so that each row of Q is read for several. */
  private static final int STRIP = 16;

  /** Entries below this add nothing that counts, and their products would be slow subnormals. */
  private static final double NEGLIGIBLE = 0x1p-80;

  private BandResiduals() {}

  /**
   * Returns the largest magnitude in Q'Q - I, for a row-major Q with n rows, among the pairs of
   * columns that are at most {@code reach} apart.
   */
  public static double orthogonality(int n, double[] q, int reach) {
    int k = q.length / n;
    double[][] rows = new double[n + 3 & -4][k];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < k; j++) {
        rows[i][j] = Math.abs(q[i * k + j]) < NEGLIGIBLE ? 0 : q[i * k + j];
      }
    }
    double[][] sums = new double[STRIP][k];
    double worst = 0;
    for (int first = 0; first < k; first += STRIP) {
      int count = Math.min(STRIP, k - first);
      int end = (int) Math.min(k, (long) first + count + reach);
      for (int i = 0; i < n; i += 4) {
        for (int c = 0; c < count; c++) {
          addFourRows(rows, i, first + c, end, sums[c]);
        }
      }
      for (int c = 0; c < count; c++) {
        sums[c][first + c] -= 1;
        for (int j = first + c; j < end; j++) {
          worst = Math.max(worst, Math.abs(sums[c][j]));
        }
        Arrays.fill(sums[c], 0);
      }
    }
    return worst / (n * ROUNDOFF);
  }

  /** One index into every array lets the JIT vectorize this loop. */
  private static void addFourRows(double[][] rows, int i, int column, int end, double[] sum) {
    double[] a = rows[i];
    double[] b = rows[i + 1];
    double[] c = rows[i + 2];
    double[] d = rows[i + 3];
    double wa = a[column];
    double wb = b[column];
    double wc = c[column];
    double wd = d[column];
    if (wa != 0 || wb != 0 || wc != 0 || wd != 0) {
      for (int j = column; j < end; j++) {
        sum[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
      }
    }
  }

  /** Returns the transpose of a row-major matrix with n columns, such as V from its transpose. */
  public static double[] transpose(int n, double[] a) {
    int k = a.length / n;
    double[] transposed = new double[a.length];
    Arrays.setAll(transposed, i -> a[i % k * n + i / k]);
    return transposed;
  }

  /** Returns the largest 2-norm of Tq - λq over the norm of T, for the columns of an n x k Q. */
  public static double eigenpairs(Bands t, double[] values, double[] q) {
    return residual(t, 1, 1, q, values, q);
  }

  /** Returns the largest 2-norm of Bv - σu and B'u - σv over the norm of B; U and V are n x k. */
  public static double svd(Bands b, double[] u, double[] values, double[] v) {
    return Math.max(residual(b, 0, 1, v, values, u), residual(b, 1, 0, u, values, v));
  }

  /** Measures AX - Y diag(values), where A has the off-diagonal below, above or on both sides. */
  private static double residual(
      Bands a, int below, int above, double[] x, double[] values, double[] y) {
    int n = a.order();
    int k = values.length;
    double largest = Math.max(largest(a.diagonal()), largest(a.offDiagonal()));
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    double norm = largest(values) * scale;
    double[] squares = new double[k];
    for (int i = 0; i < n; i++) {
      double d = a.diagonal()[i] * scale;
      double left = i > 0 ? below * a.offDiagonal()[i - 1] * scale : 0;
      double right = i < n - 1 ? above * a.offDiagonal()[i] * scale : 0;
      norm = Math.max(norm, Math.sqrt(left * left + d * d + right * right));
      int previous = Math.max(i - 1, 0) * k;
      int next = Math.min(i + 1, n - 1) * k;
      for (int j = 0; j < k; j++) {
        double product = left * x[previous + j] + d * x[i * k + j] + right * x[next + j];
        double entry = product - values[j] * scale * y[i * k + j];
        squares[j] += entry * entry;
      }
    }
    double worst = Math.sqrt(largest(squares));
    return worst == 0 ? 0 : worst / (norm * n * ROUNDOFF);
  }

  private static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }
}
