package dev.lanewise.internal.rounding;

import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.flags.FlaggedResults;

/** The result of a call that returns one number. */
final class SingleResult implements FlaggedResults {
  private double value;

  /** Records the flags, and returns the result or its substitute. */
  double finish(double result, int raised, FlagSink flags) {
    value = result;
    flags.bytes()[0] = (byte) raised;
    flags.finish(this);
    return value;
  }

  @Override
  public int parts(int index) {
    return 1;
  }

  @Override
  public double get(int index, int part) {
    return value;
  }

  @Override
  public void set(int index, int part, double replacement) {
    value = replacement;
  }
}
