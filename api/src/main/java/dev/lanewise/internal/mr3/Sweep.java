package dev.lanewise.internal.mr3;

/**
 * The stationary transform of one node at many shifts. Row i of shift j is at {@code i * stride +
 * j}, so with a stride of zero only the current row is kept.
 */
public class Sweep {
  /** The number of shifts. Idle lanes beyond it repeat the first. */
  public int size;

  public int stride;
  public final double[] shift;

  /** s(i) - τ. */
  public double[] shifted;

  /** The reciprocals of the pivots d⁺(i). */
  public double[] inverse;

  /** x of Algorithm 3.3, on its way from one row of a block to the other. */
  public final double[] x;

  Sweep(int capacity) {
    shift = new double[capacity];
    shifted = new double[capacity];
    inverse = new double[capacity];
    x = new double[capacity];
  }

  /** Returns the number of shifts, rounded up to whole vectors. */
  final int padded(Mr3Kernels kernels) {
    return (size + kernels.lanes - 1) & -kernels.lanes;
  }

  final void start(int padded) {
    for (int j = 0; j < padded; j++) {
      shift[j] = shift[j < size ? j : 0];
      shifted[j] = -shift[j];
    }
  }
}
