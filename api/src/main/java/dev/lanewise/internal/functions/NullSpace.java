package dev.lanewise.internal.functions;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * Splits off the zero eigenvalues of a singular matrix before QR can perturb them, which would cost
 * the root half its digits, or push them onto the negative axis.
 *
 * <p>The range comes from elimination with complete pivoting, in which an entry counts as zero once
 * it is no larger than its own running error bound. So a badly scaled matrix is not mistaken for a
 * singular one.
 */
final class NullSpace {
  /** Running bounds double at each step, so they stop at this many errors of the largest entry. */
  private static final double MOST_GROWTH = 8;

  /** The multipliers, whose columns span the range. */
  private final SquareMatrix range = new SquareMatrix();

  private final SquareMatrix rest = new SquareMatrix();
  private final SquareMatrix errors = new SquareMatrix();
  private double largestError;
  private int pivotRow;
  private int pivotColumn;

  /**
   * Gives T a last row of zeros for each dimension that its range lacks, and returns the rank.
   *
   * @param relative the error of an entry, relative to itself
   * @param absolute the least error of an entry
   */
  int deflate(Similarity form, double relative, double absolute) {
    int n = form.t.order;
    rest.set(form.t);
    errors.resize(n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        errors.rows[i][j] = relative * Math.abs(rest.rows[i][j]) + absolute;
      }
    }
    largestError = MOST_GROWTH * relative * rest.largest() + absolute;
    int rank = eliminate();
    for (int k = 0; k < rank && rank < n; k++) {
      form.takeColumn(range, k, k, n);
      form.reflect(k, n, 0, n);
      form.reflectRows(range, k + 1, rank);
    }
    for (int i = rank; i < n; i++) {
      Arrays.fill(form.t.rows[i], 0, n, 0);
    }
    return rank;
  }

  private int eliminate() {
    int n = rest.order;
    range.resize(n);
    int rank = 0;
    for (; rank < n && findPivot(); rank++) {
      Interrupts.check();
      for (int i = 0; i < n; i++) {
        range.rows[i][rank] = rest.rows[i][pivotColumn] / rest.rows[pivotRow][pivotColumn];
        if (i != pivotRow && range.rows[i][rank] != 0) {
          subtractPivotRow(i, range.rows[i][rank]);
        }
      }
      Arrays.fill(rest.rows[pivotRow], 0, n, 0);
    }
    return rank;
  }

  private void subtractPivotRow(int i, double multiplier) {
    double[] row = rest.rows[pivotRow];
    double[] rowErrors = errors.rows[pivotRow];
    double[] sums = errors.rows[i];
    double size = Math.abs(multiplier);
    double error = (sums[pivotColumn] + size * rowErrors[pivotColumn]) / Math.abs(row[pivotColumn]);
    SquareMatrix.addMultiple(rest.rows[i], -multiplier, row, 0, rest.order);
    rest.rows[i][pivotColumn] = 0;
    for (int j = 0; j < rest.order; j++) {
      double sum = sums[j] + size * rowErrors[j] + error * Math.abs(row[j]);
      sums[j] = sum < largestError ? sum : largestError;
    }
  }

  /** Zeroes the entries that are noise, and finds the largest of the others, if there is one. */
  private boolean findPivot() {
    double largest = 0;
    for (int i = 0; i < rest.order; i++) {
      for (int j = 0; j < rest.order; j++) {
        double size = Math.abs(rest.rows[i][j]);
        if (size <= errors.rows[i][j]) {
          rest.rows[i][j] = 0;
        } else if (size > largest) {
          largest = size;
          pivotRow = i;
          pivotColumn = j;
        }
      }
    }
    return largest > 0;
  }
}
