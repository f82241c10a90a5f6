package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Slot;

/** A view of consecutive rows of a problem's two bands. */
final class Block {
  private static final double[] NOTHING = {};

  int size;
  private double[] diagonals = NOTHING;
  private double[] offDiagonals = NOTHING;
  private int diagonalAt;
  private int offDiagonalAt;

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

  boolean hasZeroOnDiagonal() {
    for (int i = 0; i < size; i++) {
      if (diagonal(i) == 0) {
        return true;
      }
    }
    return false;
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
