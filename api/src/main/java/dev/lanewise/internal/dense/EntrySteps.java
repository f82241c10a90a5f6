package dev.lanewise.internal.dense;

import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/** The steps before and after a decomposition: copying, scaling and ranking. */
public class EntrySteps {
  /** The range of the powers of two whose reciprocals are normal too. */
  private static final double LEAST = Double.MIN_NORMAL;

  private static final double GREATEST = 1 / LEAST;
  private static final long EXPONENT = 0x7ffL << 52;

  /** Copies one cell. */
  @Kernel
  public void copy(double[] w, int from, int to) {
    w[to] = w[from];
  }

  /**
   * Brings the largest entry of a range near 1 by a power of two, so that squares are safe, and
   * stores the factor that undoes it. A NaN or infinity makes all of it NaN.
   */
  @Kernel
  public void scale(double[] w, int from, int to, int unscale) {
    long exponent = Double.doubleToRawLongBits(LEAST);
    for (int at = from; at < to; at += WIDTH) {
      exponent = Math.max(exponent, Double.doubleToRawLongBits(w[at]) & EXPONENT);
    }
    double largest = Double.longBitsToDouble(exponent);
    double power =
        largest > Double.MAX_VALUE ? Double.NaN : largest > GREATEST ? GREATEST : largest;
    w[unscale] = power;
    double factor = 1 / power;
    for (int at = from; at < to; at += WIDTH) {
      w[at] *= factor;
    }
  }

  /**
   * Sorts the diagonal without moving anything: counts, for each value, those that come before it.
   * Equal values keep their order.
   */
  @Kernel
  public void rank(DenseWorkspace space, int group) {
    double[] w = space.cells;
    int keys = group + space.keys;
    int ranks = group + space.ranks;
    for (int j = 0; j < space.order; j++) {
      double d = w[group + space.band + 2 * j * WIDTH];
      double key = space.singular ? -Math.abs(d) : d;
      double rank = j;
      for (int i = 0; i < j * WIDTH; i += WIDTH) {
        double overtaken = key < w[keys + i] ? 1 : 0;
        w[ranks + i] += overtaken;
        rank -= overtaken;
      }
      w[keys + j * WIDTH] = key;
      w[ranks + j * WIDTH] = rank;
    }
  }
}
