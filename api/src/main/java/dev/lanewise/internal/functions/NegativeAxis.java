package dev.lanewise.internal.functions;

import dev.lanewise.internal.factor.Noise;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * Recognizes a defective negative eigenvalue that rounding has split into complex pairs θ ± iμ,
 * whose μ may be far above roundoff. T - θ is then singular within roundoff, which a solve shows.
 */
final class NegativeAxis {
  private double[] x = {};

  /** Tells whether changing a real Schur form by its noise can make a pair's θ an eigenvalue. */
  boolean isWithinRounding(Square form) {
    double[][] t = form.rows;
    x = x.length < form.order ? new double[form.order] : x;
    double noise = SymmetricRoot.NEGATIVE_BY_ROUNDING * form.order * form.largest();
    for (int k = 0; k + 1 < form.order; k++) {
      double theta = (t[k][k] + t[k + 1][k + 1]) / 2;
      // Nearer the imaginary axis, the solve could find a zero eigenvalue instead.
      boolean suspect = t[k + 1][k] != 0 && theta < Math.min(-noise, RealSchur.halfGap(t, k));
      if (suspect && !(growth(form, theta) * noise < 1)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the largest entry of (T - θ)⁻¹ b, for a pseudo-random b with entries of 1 and -1. */
  private double growth(Square form, double theta) {
    Interrupts.check();
    double[][] t = form.rows;
    double largest = 0;
    for (int end = form.order, i; end > 0; end = i) {
      i = end > 1 && t[end - 1][end - 2] != 0 ? end - 2 : end - 1;
      double first = rightSide(form, i, end);
      double a = t[i][i] - theta;
      if (i == end - 1) {
        x[i] = first / a;
      } else {
        double second = rightSide(form, i + 1, end);
        double d = t[i + 1][i + 1] - theta;
        double determinant = a * d - t[i][i + 1] * t[i + 1][i];
        x[i] = (d * first - t[i][i + 1] * second) / determinant;
        x[i + 1] = (a * second - t[i + 1][i] * first) / determinant;
      }
      largest = Math.max(largest, Math.max(Math.abs(x[i]), Math.abs(x[end - 1])));
    }
    return largest;
  }

  private double rightSide(Square form, int row, int solvedFrom) {
    double sum = Math.copySign(1, Noise.uniform(row, 0));
    for (int j = solvedFrom; j < form.order; j++) {
      sum -= form.rows[row][j] * x[j];
    }
    return sum;
  }
}
