package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.factor.Pivoting;

/**
 * The stationary transform LDLᵀ - τ = L⁺D⁺L⁺ᵀ, from the top down. It is Willems and Lang's
 * Algorithm 3.4, where one comparison of -s sign(d) makes both tests of line 9.
 */
public class Stationary {
  /** R_brk, for this transform and the progressive one. */
  public static final double BREAK_RATIO = Pivoting.UNBLOCKED_BREAK_RATIO;

  /**
   * This multiple of the shift is added to each pivot, so that none is zero. It is far below a
   * rounding error, and has a full significand, so that no sum of the data cancels it.
   */
  public static final double NUDGE = Math.PI * 0x1p-112;

  /** Makes the steps, which have no state. */
  protected Stationary() {}

  static double nudged(double x, double tau) {
    return x + tau * NUDGE;
  }

  /** Case S1, plain dstqds, in a run of single pivots. */
  public void singles(Node node, int from, int to, Sweep sweep) {
    for (int i = from; i < to; i++) {
      single(node, i, sweep);
    }
  }

  static void single(Node node, int i, Sweep sweep) {
    double d = node.pivots[i];
    double coupling = node.coupling[i];
    int row = i * sweep.stride;
    for (int j = 0; j < sweep.size; j++) {
      double tau = sweep.shift[j];
      double t = sweep.shifted[row + j];
      double r = 1 / nudged(t + d, tau);
      sweep.inverse[row + j] = r;
      sweep.shifted[row + sweep.stride + j] = fma(nudged(t, tau) * coupling, r, -tau);
    }
  }

  /** Case S4 at the start of a block, and x by Formula I or II. */
  public void blockStart(Node node, int i, Sweep sweep) {
    double d = node.pivots[i];
    double sign = Math.signum(d);
    double square = node.e[i] * node.e[i];
    int row = i * sweep.stride;
    for (int j = 0; j < sweep.size; j++) {
      double tau = sweep.shift[j];
      double t = sweep.shifted[row + j];
      double r = 1 / nudged(t + d, tau);
      double minusS = r * square;
      double next = -(minusS + tau);
      sweep.inverse[row + j] = r;
      sweep.shifted[row + sweep.stride + j] = next;
      sweep.x[j] =
          minusS * sign <= Math.abs(tau) * BREAK_RATIO
              ? fma(next, d, square)
              : fma(minusS, nudged(t, tau), tau * -d);
    }
  }

  /** Case S6 at the end of a block. */
  public void blockEnd(Node node, int i, Sweep sweep) {
    double c = node.pivots[i];
    double factor = node.coupling[i - 1];
    int row = i * sweep.stride;
    for (int j = 0; j < sweep.size; j++) {
      double tau = sweep.shift[j];
      double r = 1 / nudged(sweep.shifted[row + j] + c, tau);
      sweep.inverse[row + j] = r;
      sweep.shifted[row + sweep.stride + j] = fma(sweep.x[j] * factor, r, -tau);
    }
  }
}
