package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.interleaved.LaneGroups;
import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * The square matrices in a group of lanes, which are stored by rows, and their products.
 *
 * <p>Each sum is made in runs of {@link #RUN} terms. Equal terms round the same way each time, so
 * the error of one long sum would grow with the order itself.
 */
final class GroupMatrices {
  /** Stands for a matrix that is not there. */
  static final int NONE = -1;

  private static final int RUN = 16;

  /** From this order on, scalar code is faster by whole rows, whose loops C2 vectorizes. */
  private static final int LONG_ROW = 24;

  private final LaneGroups groups;
  private final int parts;
  private final ProductBlocks scalar = new UnrolledProductBlocks();
  private ProductBlocks lanes = scalar;
  private final SquareMatrix right = new SquareMatrix();
  private double[] sums = {};
  private int order;

  // The shape of a product's blocks.
  private int rows;
  private int columns;

  /** The distance between rows. For large orders it is odd, to spread a column over the cache. */
  int stride;

  /** The distance between the entries of a row. */
  int step;

  GroupMatrices(LaneGroups groups, boolean complex) {
    this.groups = groups;
    parts = complex ? 2 : 1;
  }

  /** Sets the order, and returns the number of cells in a matrix. */
  long layOut(int n) {
    if (groups.width > 1 && lanes == scalar) {
      lanes = Engines.kernel(ProductBlocks.class);
    }
    int cells = parts * n < 16 ? parts * n : (parts * n) | 1;
    order = n;
    step = parts * groups.width;
    stride = cells * groups.width;
    boolean threes = n == 3 || covered(3) * covered(3) <= covered(2) * covered(4);
    rows = parts == 2 ? Math.min(n, 2) : n < 3 ? 1 : threes ? 3 : 2;
    columns = parts == 1 && rows == 2 ? 4 : rows;
    return (long) cells * n;
  }

  /** Reads the group's matrices. */
  void read(Slot slot, int to) {
    int length = rowsPerCopy() * parts * order;
    for (int i = 0; i < order; i += rowsPerCopy()) {
      groups.read(slot, i * length, 1, length, to + i * stride);
    }
  }

  /** Writes the group's matrices. */
  void write(int from, Slot slot) {
    int length = rowsPerCopy() * parts * order;
    for (int i = 0; i < order; i += rowsPerCopy()) {
      groups.write(from + i * stride, length, slot, i * length, 1);
    }
  }

  private int rowsPerCopy() {
    return stride == order * step ? order : 1;
  }

  /** Sets C = A B + D, where C is apart from the others. */
  void multiply(int a, int b, int d, int c) {
    multiply(a, b, d, c, /* lower= */ false);
  }

  /** Sets at least the lower triangle of C = A B. */
  void multiplyLower(int a, int b, int c) {
    multiply(a, b, NONE, c, /* lower= */ true);
  }

  /** The last block of a row or column overlaps its neighbour, which changes no bit. */
  private void multiply(int a, int b, int d, int c, boolean lower) {
    int n = order;
    if (groups.width == 1 && parts * n >= LONG_ROW) {
      multiplyByRows(a, b, d, c, lower);
      return;
    }
    for (int nextColumn = 0; nextColumn < n; nextColumn += columns) {
      int j = Math.min(nextColumn, n - columns);
      for (int nextRow = lower ? nextColumn : 0; nextRow < n; nextRow += rows) {
        int row = Math.min(nextRow, n - rows) * stride;
        int corner = row + j * step;
        int addend = d == NONE ? NONE : d + corner;
        for (int k = 0; k < n; k += RUN, addend = c + corner) {
          int terms = Math.min(RUN, n - k);
          block(a + row + k * step, b + k * stride + j * step, c + corner, addend, terms);
        }
      }
    }
  }

  /** Returns how many rows or columns blocks of a given side compute, overlap included. */
  private int covered(int side) {
    return (order + side - 1) / side * side;
  }

  private void block(int a, int b, int c, int d, int terms) {
    ProductBlocks blocks = groups.width > 1 ? lanes : scalar;
    double[] w = groups.cells;
    if (parts == 2 && rows == 2) {
      blocks.complex2By2(w, a, b, c, d, stride, terms);
    } else if (parts == 2) {
      blocks.complex1By1(w, a, b, c, d, stride, terms);
    } else if (rows == 3) {
      blocks.real3By3(w, a, b, c, d, stride, terms);
    } else if (rows == 2) {
      blocks.real2By4(w, a, b, c, d, stride, terms);
    } else {
      blocks.real1By1(w, a, b, c, d, stride, terms);
    }
  }

  /** Does the same operations in the same order, on the real form of a complex B. */
  private void multiplyByRows(int a, int b, int d, int c, boolean lower) {
    double[] w = groups.cells;
    right.read(w, b, stride, order, parts == 2);
    int m = right.order;
    sums = sums.length < m ? new double[m] : sums;
    for (int i = 0; i < order; i++) {
      Interrupts.check();
      int row = i * stride;
      int length = lower ? parts * (i + 1) : m;
      for (int first = 0; first < m; first += parts * RUN) {
        Arrays.fill(sums, 0, length, 0);
        for (int k = first; k < Math.min(first + parts * RUN, m); k++) {
          SquareMatrix.addMultiple(sums, w[a + row + k], right.rows[k], 0, length);
        }
        int addend = first > 0 ? c : d;
        for (int j = 0; addend != NONE && j < length; j++) {
          sums[j] += w[addend + row + j];
        }
        System.arraycopy(sums, 0, w, c + row, length);
      }
    }
  }
}
