package dev.lanewise.rounding;

import dev.lanewise.internal.rounding.RoundingPlan.Subnormals;

/** What becomes of a result that would be subnormal. Threads may share the constants. */
public enum Underflow {
  /** It is kept, as in IEEE 754. */
  GRADUAL(Subnormals.KEPT),
  /** It becomes a zero of its sign, in every mode. */
  FLUSH(Subnormals.FLUSHED),
  /**
   * It becomes zero or the least normal number, as in Higham and Pranesh's {@code chop} without
   * subnormals. The modes to nearest take that number from half of it on, the directed modes follow
   * their direction, rounding to odd never gives zero, and the stochastic modes always do.
   */
  CHOP(Subnormals.ROUNDED);

  final Subnormals subnormals;

  Underflow(Subnormals subnormals) {
    this.subnormals = subnormals;
  }
}
