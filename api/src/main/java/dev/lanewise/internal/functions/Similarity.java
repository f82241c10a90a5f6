package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.Fused;
import java.util.Arrays;

/** A matrix as Q T Q' with Q orthogonal, and the Householder reflections that change T. */
final class Similarity {
  final SquareMatrix t = new SquareMatrix();
  final SquareMatrix q = new SquareMatrix();

  /** The vector x for {@link #reflect}, indexed by row; afterwards, the reflection's own. */
  double[] vector = {};

  private double[] sums = {};
  private double tau;
  private int from;
  private int to;
  private boolean rounded;

  void start(SquareMatrix a) {
    t.set(a);
    q.setIdentity(a.order);
    if (vector.length < a.order) {
      sums = new double[a.order];
      vector = new double[a.order];
    }
    rounded = false;
  }

  /** Tells whether any reflection has been applied, so that T has rounding errors. */
  boolean hasRounded() {
    return rounded;
  }

  /** Takes the vector x from a column of a matrix. */
  void takeColumn(SquareMatrix matrix, int column, int fromRow, int toRow) {
    for (int i = fromRow; i < toRow; i++) {
      vector[i] = matrix.rows[i][column];
    }
  }

  /**
   * Applies, on both sides of T, the reflection that zeroes x in the rows after {@code first} and
   * before {@code end}. It skips the columns of T before {@code firstColumn} and the rows from
   * {@code endRow} on, where the caller knows of zeros.
   */
  void reflect(int first, int end, int firstColumn, int endRow) {
    from = first;
    to = end;
    makeReflection();
    if (tau != 0) {
      rounded = true;
      reflectRows(t, firstColumn, t.order);
      reflectColumns(t, endRow);
      reflectColumns(q, q.order);
    }
  }

  /** Applies the last reflection from the left, to a range of a matrix's columns. */
  void reflectRows(SquareMatrix matrix, int firstColumn, int endColumn) {
    Arrays.fill(sums, firstColumn, endColumn, 0);
    for (int i = from; i < to; i++) {
      SquareMatrix.addMultiple(sums, vector[i], matrix.rows[i], firstColumn, endColumn);
    }
    for (int i = from; i < to; i++) {
      SquareMatrix.addMultiple(matrix.rows[i], -tau * vector[i], sums, firstColumn, endColumn);
    }
  }

  private void reflectColumns(SquareMatrix matrix, int endRow) {
    for (int i = 0; i < endRow; i++) {
      double[] row = matrix.rows[i];
      double sum = 0;
      for (int j = from; j < to; j++) {
        sum = Fused.fma(row[j], vector[j], sum);
      }
      SquareMatrix.addMultiple(row, -tau * sum, vector, from, to);
    }
  }

  /** Turns x into the v of I - tau v v'. A power of two keeps its squares in range. */
  private void makeReflection() {
    double largest = 0;
    for (int i = from + 1; i < to; i++) {
      largest = Math.max(largest, Math.abs(vector[i]));
    }
    tau = 0;
    if (largest == 0) {
      return;
    }
    double scale = Math.scalb(1.0, -Math.getExponent(Math.max(largest, Math.abs(vector[from]))));
    double squares = 0;
    for (int i = from; i < to; i++) {
      vector[i] *= scale;
      squares = Fused.fma(vector[i], vector[i], squares);
    }
    double norm = Math.copySign(Math.sqrt(squares), vector[from]);
    double head = vector[from] + norm;
    tau = head / norm;
    vector[from] = 1;
    for (int i = from + 1; i < to; i++) {
      vector[i] /= head;
    }
  }
}
