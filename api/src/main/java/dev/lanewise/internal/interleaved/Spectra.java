package dev.lanewise.internal.interleaved;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;

/** The size of a problem's sorted values. */
public final class Spectra {
  private Spectra() {}

  /** Returns the largest magnitude, which is at one end. */
  public static double norm(Slot values, int problem) {
    double one = values.array[values.at(problem)];
    double other = values.array[values.at(problem + 1) - 1];
    return Math.max(Math.abs(one), Math.abs(other));
  }

  /**
   * Multiplies a problem's values by a power of two, and returns its flags. Errors are relative to
   * the norm, so only a norm below the normal range means underflow.
   */
  public static int unscale(Slot values, int problem, int exponent) {
    boolean zero = norm(values, problem) == 0;
    for (int i = values.at(problem); i < values.at(problem + 1); i++) {
      values.array[i] = Math.scalb(values.array[i], exponent) + 0.0;
    }
    double norm = norm(values, problem);
    if (norm > Double.MAX_VALUE) {
      return FlagBits.OVERFLOW;
    }
    return !zero && norm < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }
}
