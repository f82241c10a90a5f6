package dev.lanewise.internal.rounding;

/** How a number between two points of a grid chooses one. */
public enum Rule {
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
}
