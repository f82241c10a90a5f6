package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * Sturm counts on the entries of a split matrix, which tell what a selection takes from each part.
 * They are good to a few rounding errors of the norm, or of a singular value that is not tiny.
 * Points are divided by the whole matrix's scale.
 */
final class MatrixCounts {
  /** Exceeds every eigenvalue, since the scaled entries are below 2. */
  private static final double BEYOND = 8;

  /** Covers the difference between these counts and the computed values. */
  private static final double MARGIN = 0x1p-43;

  /** Singular values below this are not told apart. */
  private static final double TINY = 2 * TinyValues.CEILING;

  /** Halvings that locate a value well within the margin. */
  private static final int HALVINGS = 56;

  private final SplitMatrix matrix;
  private final ScaledSubmatrix whole = new ScaledSubmatrix();
  private boolean loaded;

  MatrixCounts(SplitMatrix matrix) {
    this.matrix = matrix;
  }

  /** Forgets the previous matrix. */
  void reset() {
    loaded = false;
  }

  /** Tells whether x lies among the singular values that are not told apart. */
  boolean isTiny(double x) {
    return matrix.golubKahan && x < TINY;
  }

  /** Returns an index within a part, before which all computed values are below x. */
  int surelyBelow(int part, double x) {
    return count(part, !matrix.golubKahan ? x - MARGIN : isTiny(x) ? 0 : x * (1 - MARGIN));
  }

  /** Returns an index within a part, from which on all computed values are above x. */
  int surelyAbove(int part, double x) {
    return count(part, matrix.golubKahan ? Math.max(x * (1 + MARGIN), 2 * TINY) : x + MARGIN);
  }

  /** Returns the index within a part of its first result that is not below x. */
  private int count(int part, double x) {
    int from = matrix.start[part];
    int to = matrix.start[part + 1];
    if (Math.abs(x) >= BEYOND || (matrix.golubKahan && x <= 0)) {
      return x > 0 ? to - from : matrix.firstResult(part);
    }
    if (!loaded) {
      whole.load(matrix, 0, matrix.order);
      loaded = true;
    }
    int count = 0;
    double coupling = 0;
    for (int i = from; i < to; i++) {
      double pivot = (whole.diagonal[i] - x) - coupling;
      count += pivot < 0 ? 1 : 0;
      coupling = whole.e[i] * whole.e[i] / (pivot == 0 ? Double.MIN_NORMAL : pivot);
    }
    return Math.max(count, matrix.firstResult(part));
  }

  /** Returns about the result that has {@code rank} smaller ones. */
  double locate(int rank) {
    double lower = matrix.golubKahan ? TinyValues.CEILING : -BEYOND;
    double upper = BEYOND;
    for (int halving = 0; halving < HALVINGS; halving++) {
      Interrupts.check();
      double point = matrix.golubKahan ? Math.sqrt(lower * upper) : (lower + upper) / 2;
      int below = 0;
      for (int part = 0; part < matrix.parts; part++) {
        below += count(part, point) - matrix.firstResult(part);
      }
      if (below > rank) {
        upper = point;
      } else {
        lower = point;
      }
    }
    return lower;
  }
}
