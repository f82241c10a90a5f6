package dev.lanewise.internal.mr3;

import dev.lanewise.internal.dqds.UnboundedBisection;

/**
 * The singular values that lie too far below the norm for the roots to resolve. Bisection with
 * unbounded exponents keeps them relatively accurate, at many times the cost.
 */
final class TinyValues {
  /** Above this share of the norm, no truncation moves a value by a rounding error. */
  static final double CEILING = 0x1p-440;

  private final UnboundedBisection bisection = new UnboundedBisection();

  /** The number of singular values that are exactly zero. */
  private int nullity;

  void load(double[] d, int dAt, double[] e, int eAt, int n) {
    bisection.loadBidiagonal(d, dAt, e, eAt, n);
    nullity = 0;
    boolean singular = false;
    for (int i = 0; i < n; i++) {
      singular |= d[dAt + i] == 0;
      if (i == n - 1 || e[eAt + i] == 0) {
        nullity += singular ? 1 : 0;
        singular = false;
      }
    }
  }

  /** Tells whether the value with {@code rank} smaller ones is exactly zero. */
  boolean isZero(int rank) {
    return rank < nullity;
  }

  double value(int rank) {
    return isZero(rank) ? 0 : bisection.value(rank);
  }
}
