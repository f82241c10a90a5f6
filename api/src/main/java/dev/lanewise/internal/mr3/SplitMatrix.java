package dev.lanewise.internal.mr3;

import dev.lanewise.internal.arithmetic.Exponents;
import java.util.Arrays;

/**
 * A symmetric tridiagonal with its negligible off-diagonal entries set to zero, which splits it
 * into unreduced parts. A bidiagonal stands here as its Golub-Kahan matrix, of twice the order,
 * whose even rows belong to V and whose odd rows belong to U.
 */
final class SplitMatrix {
  /** A smaller share of a Golub-Kahan part's largest entry has a square that may underflow. */
  private static final double UNSQUARABLE = 0x1p-500;

  boolean golubKahan;

  /** The order of the problem, and that of this matrix. */
  int problemOrder;

  int order;

  /** The entries, unscaled; {@code e} ends in a zero. */
  double[] diagonal = {};

  double[] e = {};

  /** The exponent of the largest entry. */
  int exponent;

  /** Whether a bidiagonal lost an entry that its tiniest singular values may depend on. */
  boolean truncated;

  int parts;

  /** The first row of each part, and then the order. */
  int[] start = {};

  /** Loads a tridiagonal, and tells whether it is finite. */
  boolean loadTridiagonal(double[] d, int dAt, double[] offDiagonal, int offAt, int n) {
    begin(false, n, n);
    System.arraycopy(d, dAt, diagonal, 0, n);
    System.arraycopy(offDiagonal, offAt, e, 0, n - 1);
    double largest = largest(0, order);
    dropBelow(Mr3.ROUNDOFF * largest, 0, order);
    return finish(largest);
  }

  /** Loads an upper bidiagonal, and tells whether it is finite. */
  boolean loadBidiagonal(double[] d, int dAt, double[] offDiagonal, int offAt, int n) {
    begin(true, n, Math.multiplyExact(2, n));
    Arrays.fill(diagonal, 0, order, 0);
    for (int i = 0; i < order - 1; i++) {
      e[i] = (i & 1) == 0 ? d[dAt + i / 2] : offDiagonal[offAt + i / 2];
    }
    double largest = largest(0, order);
    if (Double.isFinite(largest)) {
      splitRelatively(0, 1);
      splitRelatively(order - 2, -1);
      for (int from = 0; from < order; ) {
        int to = partEnd(from);
        truncated |= dropBelow(UNSQUARABLE * largest(from, to), from, to);
        from = to;
      }
    }
    return finish(largest);
  }

  private void begin(boolean isGolubKahan, int n, int rows) {
    golubKahan = isGolubKahan;
    problemOrder = n;
    order = rows;
    truncated = false;
    if (e.length < rows) {
      diagonal = new double[rows];
      e = new double[rows];
      start = new int[rows + 1];
    }
    e[rows - 1] = 0;
  }

  private boolean finish(double largest) {
    exponent = Exponents.of(largest);
    parts = 0;
    for (int row = 0; row < order; row = partEnd(row)) {
      start[parts++] = row;
    }
    start[parts] = order;
    return Double.isFinite(largest);
  }

  /**
   * Demmel and Kahan's test (Parlett and Marques, section 3.2): μ estimates the least singular
   * value of the rows passed since the last split, and an entry below u μ moves no singular value
   * by more than a rounding error.
   */
  private void splitRelatively(int first, int direction) {
    double share = 1;
    int i = first;
    while (Math.min(i, i + direction) >= 0 && Math.max(i, i + direction) < order - 1) {
      if (e[i] == 0) {
        share = 1;
        i += direction;
        continue;
      }
      double mu = share * Math.abs(e[i]);
      double next = Math.abs(e[i + direction]);
      if (next <= Mr3.ROUNDOFF * mu) {
        e[i + direction] = 0;
        share = 1;
      } else {
        share = 1 / (1 + next / mu);
      }
      i += 2 * direction;
    }
  }

  /** Zeroes the off-diagonal entries up to a threshold, and tells whether that changed any. */
  private boolean dropBelow(double threshold, int from, int to) {
    boolean changed = false;
    for (int i = from; i < to; i++) {
      if (Math.abs(e[i]) <= threshold) {
        changed |= e[i] != 0;
        e[i] = 0;
      }
    }
    return changed;
  }

  private int partEnd(int from) {
    int last = from;
    while (e[last] != 0) {
      last++;
    }
    return last + 1;
  }

  /** Returns the largest magnitude in a range of rows, or NaN if there is one. */
  double largest(int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Math.max(Math.abs(diagonal[i]), Math.abs(e[i])));
    }
    return largest;
  }

  int orderOf(int part) {
    return start[part + 1] - start[part];
  }

  /**
   * Returns the index within a part of its first eigenvalue that is a result. A Golub-Kahan part
   * yields its positive eigenvalues. Parts of odd order also have a zero, and come in pairs: the
   * first holds the null vector of V, and yields the zero, and the second holds that of U.
   */
  int firstResult(int part) {
    return golubKahan ? (orderOf(part) + (start[part] & 1)) / 2 : 0;
  }
}
