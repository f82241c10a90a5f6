package dev.lanewise.internal.arithmetic;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/** The inner product of long vectors in scalar code. */
public final class Dot {
  private Dot() {}

  /** Returns the inner product of two ranges. Four sums hide the latency of each. */
  public static double of(double[] x, int xAt, double[] y, int yAt, int length) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      sum0 = fma(x[xAt + i], y[yAt + i], sum0);
      sum1 = fma(x[xAt + i + 1], y[yAt + i + 1], sum1);
      sum2 = fma(x[xAt + i + 2], y[yAt + i + 2], sum2);
      sum3 = fma(x[xAt + i + 3], y[yAt + i + 3], sum3);
    }
    for (; i < length; i++) {
      sum0 = fma(x[xAt + i], y[yAt + i], sum0);
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }
}
