package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Slot;

/** A view of consecutive rows of a problem's two bands. */
final class BandView {
  static final double[] NOTHING = {};

  int size;
  double[] diagonals = NOTHING;
  double[] offDiagonals = NOTHING;
  int diagonalAt;
  int offDiagonalAt;

  /** Views {@code rows} rows of a problem, from row {@code first} on. */
  void view(Slot diagonal, Slot offDiagonal, int problem, int first, int rows) {
    view(
        diagonal.array,
        diagonal.at(problem) + first,
        offDiagonal.array,
        offDiagonal.at(problem) + first,
        rows);
  }

  void view(double[] diagonal, int at, double[] offDiagonal, int offAt, int rows) {
    diagonals = diagonal;
    diagonalAt = at;
    offDiagonals = offDiagonal;
    offDiagonalAt = offAt;
    size = rows;
  }

  /** Lets go of the caller's memory. */
  void clear() {
    view(NOTHING, 0, NOTHING, 0, 0);
  }

  double diagonal(int i) {
    return diagonals[diagonalAt + i];
  }

  double offDiagonal(int i) {
    return offDiagonals[offDiagonalAt + i];
  }

  /** Returns the largest magnitude of an entry, or NaN if an entry is. */
  double largest() {
    return Math.max(largestDiagonal(), largestOffDiagonal());
  }

  double largestDiagonal() {
    return largest(diagonals, diagonalAt, size);
  }

  double largestOffDiagonal() {
    return largest(offDiagonals, offDiagonalAt, size - 1);
  }

  boolean hasNegativeEntry() {
    for (int i = 0; i < size; i++) {
      if (diagonal(i) < 0 || (i > 0 && offDiagonal(i - 1) < 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns how many values of a bidiagonal or qd-array are exactly zero: one for each unreduced
   * block with a zero on its diagonal.
   */
  int nullity() {
    int nullity = 0;
    boolean singular = false;
    for (int i = 0; i < size; i++) {
      singular |= diagonal(i) == 0;
      if (singular && (i == size - 1 || offDiagonal(i) == 0)) {
        nullity++;
        singular = false;
      }
    }
    return nullity;
  }

  /** Magnitudes are ordered as their bits are, with NaN above all. */
  private static double largest(double[] x, int at, int count) {
    long largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(x[at + i]) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest);
  }
}
