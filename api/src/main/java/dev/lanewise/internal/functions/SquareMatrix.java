package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.Dot;
import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/** A square matrix in a workspace that only grows. Its rows may be longer than its order. */
final class SquareMatrix {
  /** Up to this order a row is too short to repay the set-up of a loop that C2 vectorizes. */
  private static final int SHORT_ROW = 10;

  int order;
  double[][] rows = {};

  /** Sets the order, and leaves the entries undefined. */
  void resize(int n) {
    if (rows.length < n) {
      rows = new double[n][n];
    }
    order = n;
  }

  void read(Slot slot, int problem, int n, boolean complex) {
    read(slot.array, slot.at(problem), slot.size / n, n, complex);
  }

  /**
   * Reads rows that lie {@code stride} apart. A complex matrix is read in its real form, of twice
   * the order, which has each row and then i times it. Sums and products carry over to that form.
   */
  void read(double[] source, int from, int stride, int n, boolean complex) {
    resize(complex ? 2 * n : n);
    for (int i = 0; i < n; i++) {
      double[] row = rows[complex ? 2 * i : i];
      System.arraycopy(source, from + i * stride, row, 0, order);
      for (int j = 0; complex && j < order; j += 2) {
        rows[2 * i + 1][j] = -row[j + 1];
        rows[2 * i + 1][j + 1] = row[j];
      }
    }
  }

  /** Undoes {@link #read}. */
  void write(Slot slot, int problem, boolean complex) {
    for (int i = 0, to = slot.at(problem); i < order; i += complex ? 2 : 1, to += order) {
      System.arraycopy(rows[i], 0, slot.array, to, order);
    }
  }

  void set(SquareMatrix other) {
    resize(other.order);
    for (int i = 0; i < order; i++) {
      System.arraycopy(other.rows[i], 0, rows[i], 0, order);
    }
  }

  void setIdentity(int n) {
    resize(n);
    for (int i = 0; i < n; i++) {
      Arrays.fill(rows[i], 0, n, 0);
      rows[i][i] = 1;
    }
  }

  /** Sets this to the product of two other matrices. Each sum runs in ascending order from zero. */
  void setProduct(SquareMatrix a, SquareMatrix b) {
    int n = a.order;
    resize(n);
    for (int i = 0; i < n; i++) {
      if (n <= SHORT_ROW) {
        byDotProducts(rows[i], a.rows[i], b.rows, n);
      } else {
        byRowUpdates(rows[i], a.rows[i], b.rows, n);
      }
    }
  }

  private static void byDotProducts(double[] product, double[] row, double[][] b, int n) {
    for (int j = 0; j < n; j += 2) {
      int next = Math.min(j + 1, n - 1);
      double first = 0;
      double second = 0;
      for (int k = 0; k < n; k++) {
        first = Fused.fma(row[k], b[k][j], first);
        second = Fused.fma(row[k], b[k][next], second);
      }
      product[j] = first;
      product[next] = second;
    }
  }

  private static void byRowUpdates(double[] product, double[] row, double[][] b, int n) {
    Interrupts.check();
    Arrays.fill(product, 0, n, 0);
    for (int k = 0; k < n; k++) {
      addMultiple(product, row[k], b[k], 0, n);
    }
  }

  /** Adds a multiple of {@code other} to {@code row}, from {@code from} up to {@code to}. */
  static void addMultiple(double[] row, double factor, double[] other, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = Fused.fma(factor, other[j], row[j]);
    }
  }

  /** Multiplies by 2 to the given power, which must be a nonzero double. */
  void scale(int power) {
    double factor = Math.scalb(1.0, power);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        rows[i][j] *= factor;
      }
    }
  }

  /** Adds a multiple of another matrix. */
  void add(double factor, SquareMatrix other) {
    for (int i = 0; i < order; i++) {
      addMultiple(rows[i], factor, other.rows[i], 0, order);
    }
  }

  /** Returns the Frobenius norm, for entries whose squares are in range. */
  double norm() {
    double squares = 0;
    for (int i = 0; i < order; i++) {
      squares += Dot.of(rows[i], 0, rows[i], 0, order);
    }
    return Math.sqrt(squares);
  }

  void setTranspose(SquareMatrix other) {
    resize(other.order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        rows[i][j] = other.rows[j][i];
      }
    }
  }

  void transpose() {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        double below = rows[i][j];
        rows[i][j] = rows[j][i];
        rows[j][i] = below;
      }
    }
  }

  /** Returns the largest magnitude, which is NaN if any entry is. */
  double largest() {
    long largest = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        largest = Math.max(largest, Double.doubleToRawLongBits(Math.abs(rows[i][j])));
      }
    }
    return Double.longBitsToDouble(largest);
  }

  double smallestNonzero() {
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        if (rows[i][j] != 0) {
          smallest = Math.min(smallest, Math.abs(rows[i][j]));
        }
      }
    }
    return smallest;
  }

  double largestOnDiagonal() {
    double largest = 0;
    for (int i = 0; i < order; i++) {
      largest = Math.max(largest, Math.abs(rows[i][i]));
    }
    return largest;
  }

  /** Returns the largest magnitude in the difference from another matrix. */
  double distance(SquareMatrix other) {
    double distance = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        distance = Math.max(distance, Math.abs(rows[i][j] - other.rows[i][j]));
      }
    }
    return distance;
  }

  boolean isUpperTriangular() {
    for (int i = 1; i < order; i++) {
      for (int j = 0; j < i; j++) {
        if (rows[i][j] != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
