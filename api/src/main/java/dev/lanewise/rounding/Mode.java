package dev.lanewise.rounding;

import dev.lanewise.internal.rounding.RoundingRule;
import java.util.List;

/**
 * Which of its two neighbours in a format a number is rounded to. No mode changes a number that the
 * format holds. Threads may share the constants.
 */
public enum Mode {
  /** The nearer one, and in a tie the one with an even significand. Named {@code nearest}. */
  NEAREST_EVEN("nearest", RoundingRule.NEAREST_EVEN),
  /** Toward plus infinity. Named {@code up}. */
  UP("up", RoundingRule.UP),
  /** Toward minus infinity. Named {@code down}. */
  DOWN("down", RoundingRule.DOWN),
  /** Toward zero. Named {@code zero}. */
  TOWARD_ZERO("zero", RoundingRule.TOWARD_ZERO),
  /** The nearer one, and in a tie the one farther from zero. Named {@code ties-away}. */
  TIES_AWAY("ties-away", RoundingRule.TIES_AWAY),
  /** The one with an odd significand. Overflow gives the largest number. Named {@code odd}. */
  ODD("odd", RoundingRule.ODD),
  /** Either, by chance, such that the mean is the number itself. Named {@code stochastic}. */
  STOCHASTIC("stochastic", RoundingRule.STOCHASTIC),
  /** Either, with equal probability. Named {@code stochastic-equal}. */
  STOCHASTIC_EQUAL("stochastic-equal", RoundingRule.STOCHASTIC_EQUAL);

  private final String label;
  final RoundingRule rule;

  Mode(String label, RoundingRule rule) {
    this.label = label;
    this.rule = rule;
  }

  /**
   * Returns the mode that prints as {@code name}, in either case.
   *
   * @throws IllegalArgumentException if there is none, with the names that there are
   */
  public static Mode named(String name) {
    return Names.find("mode", name, List.of(values()));
  }

  /** Returns the name that {@link #named} takes. */
  @Override
  public String toString() {
    return label;
  }
}
