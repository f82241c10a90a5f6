package dev.lanewise.internal.dqds;

/** Turns scaled bands into a qd-array in place (Parlett and Marques, sections 1 and 10). */
final class Prologue {
  /** The exponent of a scaled tridiagonal's largest entry. Its shifted eigenvalues are below 1. */
  static final int TRIDIAGONAL_EXPONENT = -6;

  /** How far above zero a scaled tridiagonal's Gershgorin disks are shifted. */
  static final double DEFINITE_MARGIN = 0x1p-10;

  private Prologue() {}

  /** Returns 2^exponent, which must be normal. */
  static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /** Multiplies a range by 2^exponent. */
  static void scale(double[] x, int from, int to, int exponent) {
    if (Math.abs(exponent) < Double.MAX_EXPONENT) {
      double factor = powerOfTwo(exponent);
      for (int i = from; i < to; i++) {
        x[i] *= factor;
      }
    } else {
      for (int i = from; i < to; i++) {
        x[i] = Math.scalb(x[i], exponent);
      }
    }
  }

  /** Squares a bidiagonal's entries. */
  static void square(double[] q, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      q[i] *= q[i];
      e[i] *= e[i];
    }
  }

  /**
   * Shifts a tridiagonal until it is diagonally dominant, and returns what it has subtracted.
   *
   * @param e the off-diagonal, followed by a zero
   */
  static double makeDefinite(double[] q, double[] e, int n) {
    double bound = Double.POSITIVE_INFINITY;
    double above = 0;
    for (int i = 0; i < n; i++) {
      double below = Math.abs(e[i]);
      double disk = q[i] - (above + below);
      bound = disk < bound ? disk : bound;
      above = below;
    }
    double shift = bound - DEFINITE_MARGIN;
    for (int i = 0; i < n; i++) {
      q[i] -= shift;
    }
    return shift;
  }

  /** Factors a definite tridiagonal. */
  static void factor(double[] q, double[] e, int n) {
    double previous = 0;
    for (int i = 0; i < n; i++) {
      q[i] -= previous;
      previous = e[i] * e[i] / q[i];
      e[i] = previous;
    }
  }
}
