package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * Sturm counts of one node at many shifts. The same sweep differentiates the pivots, which gives
 * the trace of the resolvent, and carries a running bound on its own rounding errors.
 */
public final class NodeCounts {
  /** The most shifts in one sweep. */
  static final int CAPACITY = 64;

  /** A trace this far below its terms is lost to cancellation, as after a pivot of nearly zero. */
  private static final double CANCELLED = 0x1p-20;

  public int size;
  public final double[] shift = new double[CAPACITY];

  /** The number of negative pivots, and so of eigenvalues below the shift. */
  public final double[] negative = new double[CAPACITY];

  /** The sum of slope / pivot, which is that of 1 / (λ - τ) over all eigenvalues. */
  public final double[] trace = new double[CAPACITY];

  /** The sum of those terms' magnitudes. */
  public final double[] magnitude = new double[CAPACITY];

  /** The sum of error / pivot. Near an eigenvalue, this over the trace bounds that one's error. */
  public final double[] errorTrace = new double[CAPACITY];

  NodeCounts() {}

  /** Returns a shift's trace, or NaN if that cannot be trusted. */
  double trustedTrace(int j) {
    return Math.abs(trace[j]) > CANCELLED * magnitude[j] ? trace[j] : Double.NaN;
  }

  /** Returns the noise of the eigenvalue next to a shift, which is at least the shift's size. */
  double noise(int j) {
    double noise = Math.abs(errorTrace[j] / trustedTrace(j));
    return Math.max(Math.abs(shift[j]), Double.isFinite(noise) ? noise : 0);
  }

  /** Runs all shifts through the node. */
  void sweep(TreeNode node, Mr3Kernels kernels) {
    Interrupts.check();
    kernels.pad(shift, size);
    kernels.stationary().count(node, this);
  }
}
