package dev.lanewise.matrix;

import dev.lanewise.internal.batch.ResultArray;

/**
 * Polar decompositions A = U P of m by n matrices. The whole arrays belong to the caller and are
 * not copied, so threads may share an instance as they may share an array.
 */
public final class Polar {
  private final ResultArray p;
  private final ResultArray u;

  Polar(ResultArray[] results) {
    p = results[0];
    u = results[1];
  }

  /** Returns the number of problems. */
  public int count() {
    return p.layout.count();
  }

  /** Returns each problem's row-major m by n matrix U, with orthonormal columns or rows. */
  public double[] u() {
    return u.array;
  }

  /** Returns a copy of one problem's U. */
  public double[] u(int problem) {
    return u.of(problem);
  }

  /** Returns each problem's symmetric n by n matrix P. */
  public double[] p() {
    return p.array;
  }

  /** Returns a copy of one problem's P. */
  public double[] p(int problem) {
    return p.of(problem);
  }
}
