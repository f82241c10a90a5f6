package dev.lanewise.cli.solve;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Dense;

/** Where the nonzero entries of a square row-major matrix lie, as far as a solver can use that. */
enum Structure {
  DENSE,
  /** On the diagonal and the one above it. */
  UPPER,
  /** On the diagonal and the one below it: a lower bidiagonal, or a tridiagonal's lower half. */
  LOWER;

  /**
   * Classifies the matrix of order n at an offset. Of a symmetric one, only the lower half counts.
   */
  static Structure of(double[] a, int at, int n, boolean symmetric) {
    boolean above = false;
    boolean below = false;
    for (int i = n - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        boolean lower = a[at + i * n + j] != 0;
        boolean upper = !symmetric && a[at + j * n + i] != 0;
        if (j < i - 1 && (lower || upper)) {
          return DENSE;
        }
        below |= lower;
        above |= upper;
      }
    }
    return symmetric ? LOWER : of(below, above);
  }

  /** Classifies a tridiagonal by whether its lower and upper diagonals have nonzero entries. */
  static Structure of(boolean below, boolean above) {
    return !below ? UPPER : above ? DENSE : LOWER;
  }

  /** Returns the bands of the chosen matrices, which have this structure. */
  Bands bands(double[] a, int n, int[] chosen) {
    double[] d = new double[chosen.length * n];
    double[] e = new double[chosen.length * (n - 1)];
    for (int p = 0; p < chosen.length; p++) {
      for (int i = 0; i < n; i++) {
        int diagonal = chosen[p] * n * n + i * (n + 1);
        d[p * n + i] = a[diagonal];
        if (i + 1 < n) {
          e[p * (n - 1) + i] = a[diagonal + (this == UPPER ? 1 : n)];
        }
      }
    }
    return Bands.uniform(n, d, e);
  }

  /** Returns a range of bands, whose order is n and whose diagonals begin at start, as matrices. */
  static Dense expand(Bands bands, int from, int to, int start, int n, boolean symmetric) {
    double[] a = new double[(to - from) * n * n];
    for (int p = 0; p < to - from; p++) {
      for (int i = 0; i < n; i++) {
        int diagonal = p * n * n + i * (n + 1);
        a[diagonal] = bands.d()[start + p * n + i];
        if (i + 1 < n) {
          a[diagonal + 1] = bands.e()[start - from + p * (n - 1) + i];
          a[diagonal + n] = symmetric ? a[diagonal + 1] : 0;
        }
      }
    }
    return new Dense(n, n, a);
  }
}
