package dev.lanewise.internal.mr3;

import dev.lanewise.internal.arithmetic.Exponents;

/** A range of rows of a split matrix, scaled by a power of two so that its entries are below 2. */
public final class ScaledSubmatrix {
  boolean golubKahan;
  int start;
  public int order;

  /** The power of two by which the entries were divided. */
  int exponent;

  public double[] diagonal = {};

  /** The off-diagonal, then a zero. */
  public double[] e = {};

  /** The largest 2-norm of a row, which is between 1 / √3 and 1 times the matrix's. */
  double norm;

  ScaledSubmatrix() {}

  void load(SplitMatrix matrix, int part) {
    load(matrix, matrix.start[part], matrix.start[part + 1]);
  }

  void load(SplitMatrix matrix, int from, int to) {
    golubKahan = matrix.golubKahan;
    start = from;
    order = to - from;
    exponent = Exponents.of(matrix.largest(from, to));
    if (e.length < order) {
      diagonal = new double[matrix.order];
      e = new double[matrix.order];
    }
    double half = Math.scalb(1.0, -exponent / 2);
    double rest = Math.scalb(1.0, -exponent - -exponent / 2);
    double above = 0;
    double largest = 0;
    for (int i = 0; i < order; i++) {
      diagonal[i] = matrix.diagonal[from + i] * half * rest;
      e[i] = matrix.e[from + i] * half * rest;
      largest = Math.max(largest, above + diagonal[i] * diagonal[i] + e[i] * e[i]);
      above = e[i] * e[i];
    }
    norm = Math.sqrt(largest);
  }

  /** Returns 1 if row i has a say in the vectors' signs, as all but those of U have, and else 0. */
  public double sayInSign(int i) {
    return golubKahan ? ~(start + i) & 1 : 1;
  }

  /** Tells whether the part is a single entry of the problem, which needs no iteration. */
  boolean isTrivial() {
    return order <= (golubKahan ? 2 : 1);
  }

  /** Returns the one value of a trivial part. */
  double trivialValue() {
    return golubKahan ? Math.abs(e[0]) : diagonal[0];
  }

  /** Tells whether an eigenvalue is the exact zero of a Golub-Kahan part of odd order. */
  boolean isNull(int index) {
    return golubKahan && 2 * index + 1 == order;
  }

  /** Returns Gershgorin's lower bound on the eigenvalues. */
  double lowerBound() {
    double bound = Double.POSITIVE_INFINITY;
    for (int i = 0; i < order; i++) {
      bound = Math.min(bound, diagonal[i] - Math.abs(e[i]) - (i > 0 ? Math.abs(e[i - 1]) : 0));
    }
    return bound;
  }
}
