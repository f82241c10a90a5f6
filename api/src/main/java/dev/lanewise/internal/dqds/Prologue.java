package dev.lanewise.internal.dqds;

/** Turns scaled bands into a qd-array in place (Parlett and Marques, sections 1 and 10). */
final class Prologue {
  /**
   * How far below Gershgorin's bound a tridiagonal is shifted, once its largest entry is from 1 to
   * 2. That is far more than rounding can take from a pivot, and too little to cost accuracy.
   */
  private static final double DEFINITE_MARGIN = 0x1p-30;

  private Prologue() {}

  /** Squares a bidiagonal's entries. */
  static void square(double[] q, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      q[i] *= q[i];
      e[i] *= e[i];
    }
  }

  /**
   * Shifts a tridiagonal until it is diagonally dominant, factors it, and returns the shift.
   *
   * @param e the off-diagonal, followed by a zero
   */
  static double factor(double[] q, double[] e, int n) {
    double bound = Double.POSITIVE_INFINITY;
    double above = 0;
    for (int i = 0; i < n; i++) {
      double below = Math.abs(e[i]);
      double disk = q[i] - (above + below);
      bound = disk < bound ? disk : bound;
      above = below;
    }
    double shift = bound - DEFINITE_MARGIN;
    double previous = 0;
    for (int i = 0; i < n; i++) {
      q[i] = (q[i] - shift) - previous;
      previous = e[i] * e[i] / q[i];
      e[i] = previous;
    }
    return shift;
  }
}
