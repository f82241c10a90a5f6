package dev.lanewise.internal.dqds;

import dev.lanewise.internal.arithmetic.Fused;

/**
 * A qd-array in ping-pong form, and its transforms (Parlett and Marques, sections 1, 3.3 and 9).
 * Only the segment from {@link #top} to {@link #bottom} is worked on.
 */
final class QdArray {
  /** The paper's ε²: an e this small beside its d moves no singular value by more than ε. */
  static final double NEGLIGIBLE = 0x1p-104;

  /** Flipping restarts the shift strategy, so the ends must differ by this much (section 6.2). */
  private static final double FLIP_BIAS = 1.5;

  double[] q = {};
  double[] e = {};

  /** The array before the latest accepted transform. A trial transform overwrites it. */
  double[] oldQ = {};

  double[] oldE = {};
  int top;
  int bottom;

  /** Makes room for n rows, and makes them the segment. */
  void reset(int n) {
    if (Math.min(q.length, oldQ.length) < n) {
      e = new double[n];
      oldE = new double[n];
      oldQ = new double[n];
      q = new double[n];
    }
    top = 0;
    bottom = n - 1;
  }

  int size() {
    return bottom - top + 1;
  }

  /** Reverses the segment if its small end is at the top, and tells whether it did. */
  boolean flipIfWarranted() {
    if (FLIP_BIAS * q[top] >= q[bottom]) {
      return false;
    }
    reverse(q, top, bottom);
    reverse(e, top, bottom - 1);
    return true;
  }

  /** Reverses the elements from {@code first} to {@code last}. */
  static void reverse(double[] x, int first, int last) {
    for (int i = first, j = last; i < j; i++, j--) {
      double held = x[i];
      x[i] = x[j];
      x[j] = held;
    }
  }

  /** Zeroes each e that Li's test on the reversed array finds negligible. */
  void applyReverseTest() {
    double d = q[bottom];
    for (int i = bottom - 1; i >= top; i--) {
      if (e[i] <= NEGLIGIBLE * d) {
        e[i] = 0;
        d = q[i];
      } else {
        d = q[i] * (d / (d + e[i]));
      }
    }
  }

  /** Applies the safe dqd, which allows zeros anywhere, and Li's test along with it. */
  void safeDqd() {
    double d = q[top];
    for (int i = top; i < bottom; i++) {
      if (e[i] <= NEGLIGIBLE * d) {
        oldQ[i] = d;
        oldE[i] = 0;
        d = q[i + 1];
      } else {
        d = transformRow(i, d, 0);
      }
    }
    oldQ[bottom] = d;
    accept();
  }

  /**
   * Tries a dqds transform of a segment with at least three rows and no zero e. It stops at the
   * first negative d.
   *
   * @param flush a d of at most this becomes zero, which carries a converged eigenvalue to the
   *     bottom from wherever it lies (d-deflation). It must be zero unless the shift is.
   */
  void tryDqds(double shift, double flush, TransformSummary summary) {
    double d = q[top] - shift;
    double least = Double.POSITIVE_INFINITY;
    int i = top;
    for (; i < bottom && d >= 0; i++) {
      if (d <= flush) {
        d = 0;
      }
      if (d < least) {
        least = d;
      }
      if (i >= bottom - 2) {
        summary.recordBeforeLast(d, least);
      }
      d = transformRow(i, d, shift);
    }
    oldQ[bottom] = d >= 0 && d <= flush ? 0 : d;
    summary.recordLast(shift, oldQ[bottom], i - top, i == bottom);
  }

  /**
   * Writes row i of the transform and returns the next d. One division serves unless its quotient
   * leaves the normal range; two then avoid needless overflow and underflow.
   */
  private double transformRow(int i, double d, double shift) {
    double pivot = d + e[i];
    double ratio = q[i + 1] / pivot;
    oldQ[i] = pivot;
    if (ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE) {
      oldE[i] = e[i] * ratio;
      return Fused.fma(d, ratio, -shift);
    }
    oldE[i] = q[i + 1] * (e[i] / pivot);
    return q[i + 1] * (d / pivot) - shift;
  }

  /** Makes the latest transform the current array. */
  void accept() {
    double[] held = q;
    q = oldQ;
    oldQ = held;
    held = e;
    e = oldE;
    oldE = held;
  }

  /** Sets aside the rows above {@code newTop}, in both halves so that ping-pong leaves them be. */
  void freezeAbove(int newTop) {
    System.arraycopy(q, top, oldQ, top, newTop - top);
    System.arraycopy(e, top, oldE, top, newTop - top);
    top = newTop;
  }
}
