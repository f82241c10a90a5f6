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

  private FastRound() {}

  /** Returns the magnitude of x, rounded. */
  static double magnitude(Plan plan, double x, long position) {
    long bits = Double.doubleToRawLongBits(x);
    double binade =
        Math.abs(x) < plan.leastBinade
            ? plan.leastBinade
            : Double.longBitsToDouble(bits & EXPONENT);
    double shifter = binade * plan.shifter;
    double gap = binade * plan.epsilon;
    return Math.abs(
        switch (plan.rule) {
          // Setting the last bit moves a tie away from zero, and nothing else across a midpoint.
          case TIES_AWAY -> shift(Double.longBitsToDouble(bits | 1), shifter);
          case UP -> ceiling(x, shifter, gap);
          case DOWN -> ceiling(-x, shifter, gap);
          case TOWARD_ZERO -> ceiling(-Math.abs(x), shifter, gap);
          // Twice the shifter finds the nearest even number, and the odd one is a step from there.
          case ODD -> stepToward(x, shift(x, 2 * shifter), gap, 0);
          case STOCHASTIC, STOCHASTIC_EQUAL ->
              stepToward(x, shift(x, shifter), gap, Draws.threshold(plan, position) * gap);
          // Ties toward zero are for 53 bits only, and so never come here.
          case NEAREST_EVEN, TIES_TOWARD_ZERO -> shift(x, shifter);
        });
  }

  private static double shift(double x, double shifter) {
    return (x + shifter) - shifter;
  }

  private static double ceiling(double x, double shifter, double gap) {
    double nearest = shift(x, shifter);
    return nearest + ifLess(nearest, x, gap);
  }

  /**
   * Takes one step from a point of the grid toward x, if that is farther off than the threshold.
   */
  private static double stepToward(double x, double point, double gap, double threshold) {
    double rest = x - point;
    return point + ifLess(threshold, Math.abs(rest), Math.copySign(gap, rest));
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
