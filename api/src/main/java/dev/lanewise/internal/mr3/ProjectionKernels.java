package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.arithmetic.Dot;
import dev.lanewise.internal.kernel.Kernel;

/** Inner products and sums of long vectors, in arrays that are not padded. */
@Kernel.Unrolled
public class ProjectionKernels {
  /** An inner product has this many partial sums at every width, so that its bits are the same. */
  private static final int SUMS = 32;

  private final double[] partialSums = new double[SUMS];

  /** Makes the scalar kernels. */
  public ProjectionKernels() {}

  /** Returns the inner product of x, from {@code from} up to {@code to}, with a row. */
  final double dot(double[] array, int row, double[] x, int from, int to) {
    int rest = from + ((to - from) & -SUMS);
    double sum = Dot.of(array, row + rest, x, rest, to - rest);
    if (from < rest) {
      multiplyRuns(array, row, x, from, rest, partialSums, SUMS);
      for (double partialSum : partialSums) {
        sum += partialSum;
      }
    }
    return sum;
  }

  /** Adds a multiple of a row to x, from {@code from} up to {@code to}. */
  final void addMultiple(double[] array, int row, double factor, double[] x, int from, int to) {
    int rest = from + ((to - from) & -SUMS);
    addRuns(array, row, factor, x, from, rest);
    for (int i = rest; i < to; i++) {
      x[i] = fma(array[row + i], factor, x[i]);
    }
  }

  /** Writes the {@code count} partial sums of an inner product whose length they divide. */
  @Kernel(chains = 4)
  public void multiplyRuns(
      double[] array, int row, double[] x, int from, int to, double[] sums, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      double sum = 0;
      for (int i = from; i < to; i += SUMS) {
        sum = fma(array[row + i + lane], x[i + lane], sum);
      }
      sums[lane] = sum;
    }
  }

  /** As {@link #addMultiple}, for whole vectors. */
  @Kernel
  public void addRuns(double[] array, int row, double factor, double[] x, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      x[lane] = fma(array[row + lane], factor, x[lane]);
    }
  }
}
