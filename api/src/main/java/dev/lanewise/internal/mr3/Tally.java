package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/** Adds the pivots of the stationary transform to the {@link Counts}. */
public class Tally {
  /** Makes the steps, which have no state. */
  protected Tally() {}

  /** Transforms and counts a run of single pivots. */
  public void singles(Node node, int from, int to, Counts counts) {
    for (int i = from; i < to; i++) {
      Stationary.single(node, i, counts);
      pivot(node.e[i] * node.e[i], counts.shifted, counts);
    }
  }

  /** Counts the current pivot, given its row's e² and the terms that are rounded in the next. */
  public void pivot(double square, double[] rounded, Counts counts) {
    for (int j = 0; j < counts.size; j++) {
      double r = counts.inverse[j];
      double quotient = r * square;
      double slopeTerm = counts.slope[j] * r;
      double errorTerm = counts.error[j] * r;
      counts.negative[j] += Double.doubleToRawLongBits(r) >>> 63;
      counts.trace[j] += slopeTerm;
      counts.magnitude[j] += Math.abs(slopeTerm);
      counts.errorTrace[j] += errorTerm;
      counts.slope[j] = fma(slopeTerm, quotient, 1);
      counts.error[j] = fma(errorTerm, quotient, Math.abs(rounded[j]));
    }
  }
}
