package dev.lanewise.cli.solve;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.cli.input.Matrices.ThreeDiagonals;
import dev.lanewise.cli.refusal.BadInput;

/**
 * Refuses matrices that are plainly not symmetric. The solvers read the lower triangle alone, so a
 * NaN or infinity above the diagonal is copied below it, where it raises INVALID.
 */
public final class Symmetry {
  private static final String ADVICE = "; to read the lower triangle alone, give --lower";

  private final double tolerance;

  /**
   * Lets mirror entries differ in the last half of the largest entry's digits. That passes the
   * rounding errors of a computed inverse or product, and no difference that is meant.
   *
   * @param epsilon the precision of the input
   */
  public Symmetry(double epsilon) {
    tolerance = Math.sqrt(epsilon);
  }

  /** Checks square matrices, of which the first is problem number {@code first}. */
  void check(Dense dense, long first) {
    int n = dense.rows();
    double[] a = dense.a();
    for (int at = 0; at < a.length; at += n * n) {
      if (!isExact(a, at, n)) {
        check(a, at, n, first + at / (n * n));
      }
    }
  }

  private static boolean isExact(double[] a, int at, int n) {
    boolean exact = true;
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        exact &= a[at + i * n + j] == a[at + j * n + i];
      }
    }
    return exact;
  }

  private void check(double[] a, int at, int n, long problem) {
    double largest = largest(a, at, n * n);
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        a[at + i * n + j] = reconcile(a[at + i * n + j], a[at + j * n + i], largest, problem, i, j);
      }
    }
  }

  /** Checks that complex matrices are Hermitian. */
  void check(Complex matrices, long first) {
    int n = matrices.rows();
    double[] a = matrices.a();
    for (int p = 0; p < matrices.count(); p++) {
      int at = 2 * p * n * n;
      double allowed = tolerance * largest(a, at, 2 * n * n) + Double.MIN_VALUE;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          int lower = at + 2 * (i * n + j);
          int upper = at + 2 * (j * n + i);
          if (Math.abs(a[lower] - a[upper]) > allowed
              || Math.abs(a[lower + 1] + a[upper + 1]) > allowed) {
            String fault = i == j ? "real" : "the conjugate of [" + j + ", " + i + "]";
            throw new BadInput(
                "problem "
                    + (first + p)
                    + " is not Hermitian: entry ["
                    + i
                    + ", "
                    + j
                    + "] is not "
                    + fault
                    + ADVICE);
          }
          if (!Double.isFinite(a[upper]) || !Double.isFinite(a[upper + 1])) {
            a[lower] = Double.NaN;
          }
        }
      }
    }
  }

  void check(ThreeDiagonals matrix) {
    double[] lower = matrix.lower();
    double largest = largest(matrix.diagonal(), 0, lower.length + 1);
    largest = Math.max(largest, largest(lower, 0, lower.length));
    largest = Math.max(largest, largest(matrix.upper(), 0, lower.length));
    for (int j = 0; j < lower.length; j++) {
      lower[j] = reconcile(lower[j], matrix.upper()[j], largest, 0, j + 1, j);
    }
  }

  /** Passes all of a matrix whose largest entry is not finite, since it is invalid anyway. */
  private double reconcile(double lower, double upper, double largest, long problem, int i, int j) {
    if (Math.abs(lower - upper) > tolerance * largest + Double.MIN_VALUE) {
      throw new BadInput(
          "problem "
              + problem
              + " is not symmetric: entry ["
              + i
              + ", "
              + j
              + "] is "
              + NumberOutput.toString(lower, true)
              + ", but ["
              + j
              + ", "
              + i
              + "] is "
              + NumberOutput.toString(upper, true)
              + ADVICE);
    }
    return Double.isFinite(upper) ? lower : upper;
  }

  private static double largest(double[] a, int from, int count) {
    double largest = 0;
    for (int i = from; i < from + count; i++) {
      largest = Math.max(largest, Math.abs(a[i]));
    }
    return largest;
  }
}
