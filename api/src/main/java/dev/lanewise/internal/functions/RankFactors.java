package dev.lanewise.internal.functions;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * A factorization LU in which L has as many columns, and U as many rows, as the matrix has rank. It
 * is elimination with complete pivoting, in which an entry counts as zero once it is no larger than
 * the rounding errors of its own terms. So a badly scaled matrix is not mistaken for a singular
 * one.
 */
final class RankFactors {
  /** Those rounding errors, relative to the terms and per unit of order. */
  private static final double NOISE = 4 * 0x1p-53;

  final Square left = new Square();
  private final Square right = new Square();
  private final Square rest = new Square();
  private final Square terms = new Square();
  private int pivotRow;
  private int pivotColumn;

  /** Factors a matrix, and returns its rank, which is known to be at most {@code most}. */
  int factor(Square a, int most) {
    rest.set(a);
    terms.resize(a.order);
    for (int i = 0; i < a.order; i++) {
      for (int j = 0; j < a.order; j++) {
        terms.rows[i][j] = Math.abs(a.rows[i][j]);
      }
    }
    return eliminate(most);
  }

  /** Factors the product UL of another factorization of the given rank, and returns its rank. */
  int factorReversed(RankFactors other, int rank) {
    rest.resize(rank);
    terms.resize(rank);
    for (int i = 0; i < rank; i++) {
      Interrupts.check();
      for (int j = 0; j < rank; j++) {
        rest.rows[i][j] = 0;
        terms.rows[i][j] = 0;
      }
      for (int k = 0; k < other.left.order; k++) {
        addToRow(i, other.right.rows[i][k], other.left.rows[k]);
      }
    }
    return eliminate(rank);
  }

  private int eliminate(int most) {
    int n = rest.order;
    left.resize(n);
    right.resize(n);
    int rank = 0;
    for (; rank < most && findPivot(); rank++) {
      Interrupts.check();
      double[] row = right.rows[rank];
      System.arraycopy(rest.rows[pivotRow], 0, row, 0, n);
      for (int i = 0; i < n; i++) {
        left.rows[i][rank] = rest.rows[i][pivotColumn] / row[pivotColumn];
        addToRow(i, -left.rows[i][rank], row);
        rest.rows[i][pivotColumn] = 0;
      }
    }
    return rank;
  }

  private void addToRow(int i, double factor, double[] row) {
    for (int j = 0; j < rest.order && factor != 0; j++) {
      rest.rows[i][j] += factor * row[j];
      terms.rows[i][j] += Math.abs(factor * row[j]);
    }
  }

  /** Zeroes the entries that are noise, and finds the largest of the others, if there is one. */
  private boolean findPivot() {
    double noise = NOISE * rest.order;
    double largest = 0;
    for (int i = 0; i < rest.order; i++) {
      for (int j = 0; j < rest.order; j++) {
        double size = Math.abs(rest.rows[i][j]);
        if (size <= noise * terms.rows[i][j]) {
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
