package dev.lanewise.matrix;

import dev.lanewise.internal.batch.ResultArray;

/**
 * Singular values with their vectors. The whole arrays belong to the caller and are not copied, so
 * threads may share an instance as they may share an array.
 */
public final class Svd {
  private final ResultArray values;
  private final ResultArray u;
  private final ResultArray vt;

  Svd(ResultArray[] results) {
    values = results[0];
    u = results[1];
    vt = results[2];
  }

  /** Returns the number of problems. */
  public int count() {
    return values.layout.count();
  }

  /** Returns a problem's number of rows m, which is the length of its left vectors. */
  public int rows(int problem) {
    return u.height(problem);
  }

  /** Returns a problem's number of columns n, which is the length of its right vectors. */
  public int columns(int problem) {
    return vt.width(problem);
  }

  /** Returns a problem's number of singular values k. It is min(m, n) unless they were selected. */
  public int size(int problem) {
    return values.height(problem);
  }

  /**
   * Returns each problem's row-major m by k or, if full, m by m matrix, whose columns are the left
   * vectors.
   */
  public double[] u() {
    return u.array;
  }

  /** Returns each problem's k singular values, descending. */
  public double[] values() {
    return values.array;
  }

  /** Returns a copy of one problem's singular values. */
  public double[] values(int problem) {
    return values.of(problem);
  }

  /** Returns one singular value of one problem. Index 0 is the largest. */
  public double value(int problem, int index) {
    return values.value(problem, index);
  }

  /**
   * Returns each problem's row-major k by n or, if full, n by n matrix, whose rows are the right
   * vectors.
   */
  public double[] vt() {
    return vt.array;
  }

  /** Returns a copy of a column of one problem's U. */
  public double[] leftVector(int problem, int index) {
    return u.column(problem, index);
  }

  /** Returns a copy of a row of one problem's Vᵀ. */
  public double[] rightVector(int problem, int index) {
    return vt.row(problem, index);
  }
}
