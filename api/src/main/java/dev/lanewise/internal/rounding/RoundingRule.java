package dev.lanewise.internal.rounding;

/** How a number between two points of a grid chooses one. */
public enum RoundingRule {
  NEAREST_EVEN,
  UP,
  DOWN,
  TOWARD_ZERO,
  TIES_AWAY,
  /** Only the augmented operations use this. */
  TIES_TOWARD_ZERO,
  ODD,
  STOCHASTIC,
  STOCHASTIC_EQUAL;

  /** Tells whether the rule uses random numbers. */
  public boolean isStochastic() {
    return this == STOCHASTIC || this == STOCHASTIC_EQUAL;
  }

  /** Tells whether an overflow of this sign stops at the largest number, as IEEE 754 has it. */
  boolean stopsAtLargest(boolean negative) {
    return this == ODD || this == TOWARD_ZERO || this == (negative ? UP : DOWN);
  }

  /**
   * Returns from which share of the least normal number on a subnormal result of this sign becomes
   * that number, if it must become that or zero.
   */
  double underflowThreshold(boolean negative) {
    if (this == NEAREST_EVEN || this == TIES_AWAY) {
      return 0.5;
    }
    return this == ODD || this == (negative ? DOWN : UP) ? 0 : 1;
  }
}
