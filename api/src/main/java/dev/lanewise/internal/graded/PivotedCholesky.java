package dev.lanewise.internal.graded;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.arithmetic.Dot;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * Factors A = G G*, with the largest remaining diagonal entry as each pivot, so that G is a
 * triangle with its rows permuted. Its columns are then graded, and Jacobi's method needs few
 * sweeps. Each problem has its own pivots, which is why this is scalar code.
 */
final class PivotedCholesky {
  private final int parts;

  /** What is left of each diagonal entry, or NaN once it has been a pivot. */
  private double[] remaining = {};

  PivotedCholesky(int parts) {
    this.parts = parts;
  }

  /**
   * Stores the row-major G of a multiple of A, and tells whether that is positive definite. An
   * entry that is not finite reaches a pivot, and fails.
   */
  boolean factor(double[] a, int at, int n, double multiple, double[] g, int to) {
    remaining = remaining.length < n ? new double[n] : remaining;
    int row = parts * n;
    for (int i = 0; i < n; i++) {
      remaining[i] = a[at + i * (row + parts)] * multiple;
    }
    Arrays.fill(g, to, to + n * row, 0);
    for (int j = 0; j < n; j++) {
      int p = pivot(n);
      if (!(remaining[p] > 0 && remaining[p] <= Double.MAX_VALUE)) {
        return false;
      }
      if (n > GradedEigen.MAX_LANE_ORDER) {
        Interrupts.check();
      }
      double root = Math.sqrt(remaining[p]);
      remaining[p] = Double.NaN;
      int above = to + p * row;
      g[above + parts * j] = root;
      for (int i = 0; i < n; i++) {
        if (!Double.isNaN(remaining[i])) {
          int entry = at + Math.max(i, p) * row + Math.min(i, p) * parts;
          int own = to + i * row;
          double re = (a[entry] * multiple - Dot.of(g, own, g, above, parts * j)) / root;
          g[own + parts * j] = re;
          remaining[i] = fma(-re, re, remaining[i]);
          if (parts == 2) {
            double given = a[entry + 1] * (i > p ? multiple : -multiple);
            double im = (given - imaginaryProduct(g, own, above, j)) / root;
            g[own + 2 * j + 1] = im;
            remaining[i] = fma(-im, im, remaining[i]);
          }
        }
      }
    }
    return true;
  }

  /** Returns the largest remaining entry. If none is positive, any will do. */
  private int pivot(int n) {
    int pivot = 0;
    double largest = 0;
    for (int i = 0; i < n; i++) {
      if (remaining[i] > largest) {
        largest = remaining[i];
        pivot = i;
      }
    }
    return pivot;
  }

  /** Returns the imaginary part of x y* for two rows. */
  private static double imaginaryProduct(double[] g, int x, int y, int length) {
    double sum = 0;
    for (int k = 0; k < 2 * length; k += 2) {
      sum = fma(g[x + k + 1], g[y + k], fma(-g[x + k], g[y + k + 1], sum));
    }
    return sum;
  }
}
