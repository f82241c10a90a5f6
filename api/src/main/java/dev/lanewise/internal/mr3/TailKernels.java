package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.shared;

import dev.lanewise.internal.kernel.Kernel;

/**
 * The arithmetic of the {@link TailCorrector}, with one eigenvector in each lane. The given vectors
 * are the columns of a packed n by n matrix, and all other matrices have rows of {@link #ROW}
 * numbers. Rows i - 1 and i of the tridiagonal are coupled by {@code e[i]}, with zeros at both
 * ends.
 */
public class TailKernels {
  /** Holds the greatest order, and is no power of two, so that a column spreads over the cache. */
  static final int ROW = 72;

  /** A tail ends at the first component this large, of which QR gets about 12 digits right. */
  static final double BODY = 0x1p-10;

  /** Keeps a pivot from being zero. No sum of the data cancels its full significand. */
  private static final double NUDGE = Math.PI * 0x1p-400;

  /** Makes the scalar kernels. */
  public TailKernels() {}

  /**
   * Sets row i + 1 of {@code upper} to z(i) / z(i+1), and row i + 1 of {@code lower} to the same
   * for the vector read backward. Beyond the tails both hold NaN. Their first rows must be zero.
   */
  @Kernel
  public void ratios(
      double[] z, int n, double[] d, double[] e, double[] values, double[] upper, double[] lower) {
    for (int i = 0; i < n; i++) {
      int k = n - 1 - i;
      for (int lane = 0; lane < n; lane += WIDTH) {
        int at = i * ROW + lane;
        double above = fma(shared(-e[i]), upper[at], values[lane] - shared(d[i]));
        double below = fma(shared(-e[k + 1]), lower[at], values[lane] - shared(d[k]));
        upper[at + ROW] = ratio(z[i * n + lane], shared(e[i + 1]), above);
        lower[at + ROW] = ratio(z[k * n + lane], shared(e[k]), below);
      }
    }
  }

  private static double ratio(double component, double e, double pivot) {
    return Math.abs(component) < BODY ? e / (pivot + NUDGE) : Double.NaN;
  }

  /** Writes the vectors with new tails to {@code y}, and the square of each one's change. */
  @Kernel
  public void multiplyOut(
      double[] z, int n, double[] upper, double[] lower, double[] y, double[] changes) {
    for (int lane = 0; lane < n; lane += WIDTH) {
      double component = 0;
      for (int i = n - 1; i >= 0; i--) {
        component = next(component, upper[(i + 1) * ROW + lane], z[i * n + lane]);
        y[i * ROW + lane] = component;
      }
      double sum = 0;
      for (int i = 0; i < n; i++) {
        component = next(component, lower[(n - i) * ROW + lane], y[i * ROW + lane]);
        y[i * ROW + lane] = component + 0.0;
        double change = component - z[i * n + lane];
        sum = fma(change, change, sum);
      }
      changes[lane] = sum;
    }
  }

  private static double next(double neighbour, double ratio, double given) {
    return Math.abs(ratio) >= 0 ? ratio * neighbour : given;
  }

  /** Writes the inner products of one column of {@code y} with all. */
  @Kernel(chains = 4)
  public void innerProducts(double[] y, int n, int column, double[] products) {
    for (int lane = 0; lane < n; lane += WIDTH) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum = fma(shared(y[i * ROW + column]), y[i * ROW + lane], sum);
      }
      products[lane] = sum;
    }
  }
}
