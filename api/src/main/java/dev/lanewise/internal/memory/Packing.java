package dev.lanewise.internal.memory;

/** The orders in which the n(n + 1)/2 distinct entries of a symmetric matrix may be stored. */
public enum Packing {
  /** The lower triangle, row by row. */
  LOWER,
  /** The upper triangle, row by row. */
  UPPER,
  /** The diagonal, and then yz, xz and xy as far as the order, at most 3, has them. */
  VOIGT;

  /** Returns the place of an entry, in either triangle, of a matrix of order n. */
  public int place(int row, int column, int n) {
    long i = Math.max(row, column);
    long j = Math.min(row, column);
    if (this == VOIGT) {
      return (int) (i == j ? i : 3L * n - 3 - i - j);
    }
    return (int) (this == LOWER ? i * (i + 1) / 2 + j : j * n - j * (j + 1) / 2 + i);
  }
}
