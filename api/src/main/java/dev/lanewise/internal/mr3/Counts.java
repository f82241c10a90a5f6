package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * Sturm counts of one node at many shifts. The same sweep differentiates the pivots, which gives
 * the trace of the resolvent, and carries a running bound on its own rounding errors.
 */
public final class Counts extends Sweep {
  /** Enough chains to fill the divider, and few enough for the first-level cache. */
  static final int CAPACITY = 64;

  /** A trace this far below its terms is lost to cancellation, as after a pivot of nearly zero. */
  private static final double CANCELLED = 0x1p-20;

  /** The number of negative pivots: in the end, of eigenvalues below the shift. */
  public final double[] negative = new double[CAPACITY];

  /** How fast the current pivot falls as the shift rises. */
  public final double[] slope = new double[CAPACITY];

  /** The sum of slope / pivot: in the end, of 1 / (λ - τ) over all eigenvalues. */
  public final double[] trace = new double[CAPACITY];

  /** The sum of those terms' magnitudes. */
  public final double[] magnitude = new double[CAPACITY];

  /** A bound on the current pivot's error, in units of roundoff. */
  public final double[] error = new double[CAPACITY];

  /** The sum of error / pivot. Near an eigenvalue, this over the trace bounds that one's error. */
  public final double[] errorTrace = new double[CAPACITY];

  Counts() {
    super(CAPACITY);
  }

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
  void sweep(Node node, Mr3Kernels kernels) {
    Interrupts.check();
    int padded = padded(kernels);
    start(padded);
    for (int j = 0; j < padded; j++) {
      negative[j] = 0;
      slope[j] = 1;
      trace[j] = 0;
      magnitude[j] = 0;
      error[j] = Math.abs(shift[j]);
      errorTrace[j] = 0;
    }
    for (int block = 0; block <= node.blocks; block++) {
      int from = node.singlesFrom(block);
      int i = node.blockStarts[block];
      if (from < i) {
        kernels.tally.singles(node, from, i, this);
      }
      if (block < node.blocks) {
        kernels.stationary.blockStart(node, i, this);
        // Inside a block, the error of s amounts to a harmless relative change of the block's e.
        kernels.tally.pivot(node.e[i] * node.e[i], shift, this);
        kernels.stationary.blockEnd(node, i + 1, this);
        kernels.tally.pivot(node.e[i + 1] * node.e[i + 1], shifted, this);
      }
    }
  }
}
