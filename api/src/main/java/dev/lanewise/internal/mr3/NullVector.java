package dev.lanewise.internal.mr3;

/**
 * The null vector of a Golub-Kahan part of odd order. It lives in every other row, where z(i+2) =
 * -z(i) e(i) / e(i+1). The exponents are kept apart, as the products may fall and rise without
 * bound.
 */
final class NullVector {
  /** Entries this many binades below the largest are zero. */
  private static final int VANISHING = 2000;

  private double[] fractions = {};
  private long[] exponents = {};

  void write(SplitMatrix matrix, int part, VectorOutput vectors, int column) {
    int start = matrix.start[part];
    int count = (matrix.orderOf(part) + 1) / 2;
    if (fractions.length < count) {
      fractions = new double[matrix.problemOrder];
      exponents = new long[matrix.problemOrder];
    }
    fractions[0] = 1;
    exponents[0] = 0;
    long highest = 0;
    for (int i = 1; i < count; i++) {
      int row = start + 2 * i;
      double next = -fractions[i - 1] * (matrix.e[row - 2] / matrix.e[row - 1]);
      fractions[i] = Math.scalb(next, -Math.getExponent(next));
      exponents[i] = exponents[i - 1] + Math.getExponent(next);
      highest = Math.max(highest, exponents[i]);
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      fractions[i] = Math.scalb(fractions[i], (int) Math.max(exponents[i] - highest, -VANISHING));
      sum += fractions[i] * fractions[i];
    }
    double norm = Math.sqrt(sum);
    for (int i = 0; i < count; i++) {
      vectors.set(start + 2 * i, column, fractions[i] / norm);
    }
  }
}
