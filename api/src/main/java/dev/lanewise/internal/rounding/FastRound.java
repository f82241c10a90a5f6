package dev.lanewise.internal.rounding;

/**
 * The fast path: rounds a double to a grid whose exponent has no upper limit. Adding and then
 * subtracting a shifter, whose last bit is worth one gap, rounds to nearest even. Every other rule
 * is that, and then perhaps a step to the other neighbour. The result is NaN if the input is not
 * finite, or so large that the shifter overflows.
 */
public final class FastRound {
  /** The exponent field of a double. */
  public static final long EXPONENT = 0x7ff0000000000000L;

  private static final long SIGN = Long.MIN_VALUE;

  /**
   * A rule as data, which keeps the scalar code small enough to be inlined. The last three are
   * multiples of the binade, the power of two at or below the magnitude.
   *
   * @param keep the input's bits that are kept
   * @param toggle those that are then inverted
   * @param shifter what to add and subtract
   * @param up the step to take if that lowered the number
   * @param down the step to take if that raised it
   */
  record Recipe(long keep, long toggle, double shifter, double up, double down) {}

  private FastRound() {}

  static Recipe recipe(RoundingRule rule, double epsilon, double shifter) {
    return switch (rule) {
      // The directed rules round x, -x or -|x| up.
      case UP -> new Recipe(-1, 0, shifter, epsilon, 0);
      case DOWN -> new Recipe(-1, SIGN, shifter, epsilon, 0);
      case TOWARD_ZERO -> new Recipe(~SIGN, SIGN, shifter, epsilon, 0);
      // Setting the last bit moves a tie away from zero, and nothing else across a midpoint.
      case TIES_AWAY -> new Recipe(~1L, 1, shifter, 0, 0);
      // Twice the shifter finds the nearest even number, and the odd one is a step from there.
      case ODD -> new Recipe(-1, 0, 2 * shifter, epsilon, -epsilon);
      case STOCHASTIC, STOCHASTIC_EQUAL -> new Recipe(-1, 0, shifter, epsilon, -epsilon);
      // Ties toward zero are for 53 bits only, and so never come here.
      case NEAREST_EVEN, TIES_TOWARD_ZERO -> new Recipe(-1, 0, shifter, 0, 0);
    };
  }

  /** Returns the magnitude of x, rounded. */
  static double magnitude(RoundingPlan plan, double x, long position) {
    Recipe recipe = plan.recipe;
    long bits = Double.doubleToRawLongBits(x);
    double binade =
        Math.abs(x) < plan.leastBinade
            ? plan.leastBinade
            : Double.longBitsToDouble(bits & EXPONENT);
    double v = Double.longBitsToDouble((bits & recipe.keep()) ^ recipe.toggle());
    double shifter = binade * recipe.shifter();
    double nearest = (v + shifter) - shifter;
    if (recipe.up() == 0) {
      return Math.abs(nearest);
    }
    double step = ifLess(nearest, v, recipe.up()) + ifLess(v + 0.0, nearest, recipe.down());
    if (plan.rule.isStochastic()) {
      double threshold = RandomDraws.threshold(plan, position) * (binade * recipe.up());
      step = ifLess(threshold, Math.abs(v - nearest), step);
    }
    return Math.abs(nearest + binade * step);
  }

  /**
   * Returns the value if left, which is not -0.0, is less than right, and else 0. A branch here
   * would be mispredicted half the time.
   */
  private static double ifLess(double left, double right, double value) {
    long less = Double.doubleToRawLongBits(left - right) >> 63;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & less);
  }
}
