package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.flags.FlagBits.INEXACT;
import static dev.lanewise.internal.flags.FlagBits.OVERFLOW;
import static dev.lanewise.internal.flags.FlagBits.UNDERFLOW;

/** One way of rounding, with the constants that scalar and lane code both work from. */
public final class RoundingPlan {
  /** From here up, no gap, error term or remainder of the fast path can underflow. */
  public static final double SAFE_MIN = 0x1p-900;

  /** Rounding to odd in a double needs two bits to spare, and the shifter one for the sign. */
  private static final int FAST_PRECISION = Grid.DOUBLE_PRECISION - 3;

  /** With more bits, too few are left in a double to give a fair probability. */
  private static final int FAST_STOCHASTIC_PRECISION = 32;

  /** What becomes of subnormal results. */
  public enum Subnormals {
    KEPT,
    FLUSHED,
    /** Rounded again, to zero or the least normal number. */
    ROUNDED
  }

  public final Grid grid;
  public final RoundingRule rule;

  /** The gap between neighbours, as a multiple of the binade: the power of two at or below them. */
  public final double epsilon;

  /** The multiple of a binade whose last bit is worth one gap, also with a number added. */
  public final double shifter;

  /** Smaller magnitudes have the same gap as this power of two, as far as the fast path knows. */
  public final double leastBinade;

  /** On the fast path, inexact results below this get {@link #tinyFlags}. */
  public final double tiny;

  /** Those of underflow, or a mark if the grid is finer there than the fast path knows. */
  public final int tinyFlags;

  /** Up to this magnitude, neither the result nor the shifter can overflow. */
  public final double huge;

  /** The results of overflow. */
  public final double positiveOverflow;

  public final double negativeOverflow;

  /** Results below this, other than zero, become zero or this. It is 0 if subnormals are kept. */
  public final double leastKept;

  /** From these magnitudes on, a positive or a negative result becomes {@link #leastKept}. */
  public final double positiveThreshold;

  public final double negativeThreshold;

  /** Adding this to a result changes nothing but a -0 that the format lacks. */
  public final double zero;

  /** Whether a result that is far from overflow may still need {@link #limit}. */
  public final boolean limitsSmall;

  /** -1 if terms that cancel give -0.0, as they do when rounding down, and else 1. */
  public final double zeroSign;

  /** The probability of a bit flip. */
  public final double flipProbability;

  /** Results below this have no stored significand to flip a bit of. */
  public final double leastFlipped;

  /** Adding this power of two to a subnormal result puts its bits where a normal one has them. */
  public final double flipLift;

  /** The keys of the random streams. */
  public final long roundingKey;

  public final long flipKey;

  /** The rule, for the scalar fast path. */
  final FastRound.Recipe recipe;

  /** The magnitude that an infinite value gets. */
  final double infinity;

  /** Whether the fast path can round to this grid at all. */
  final boolean fast;

  /** Derives the constants. */
  public RoundingPlan(
      Grid grid,
      RoundingRule rule,
      Subnormals subnormals,
      boolean saturates,
      double flipProbability,
      long seed) {
    this.grid = grid;
    this.rule = rule;
    this.flipProbability = flipProbability;
    epsilon = Math.scalb(1.0, 1 - grid.precision());
    shifter = 0x1.8p52 * epsilon;
    recipe = FastRound.recipe(rule, epsilon, shifter);
    leastBinade = Math.max(grid.leastBinade(), SAFE_MIN);
    tiny = Math.max(grid.leastNormal(), SAFE_MIN);
    tinyFlags = grid.leastBinade() < SAFE_MIN ? ElementBlock.UNFINISHED : INEXACT | UNDERFLOW;
    huge = Math.min(grid.largest(), 1 / SAFE_MIN);
    infinity = saturates ? grid.largest() : beyondLargest(grid);
    positiveOverflow = rule.stopsAtLargest(false) ? grid.largest() : infinity;
    negativeOverflow = rule.stopsAtLargest(true) ? -grid.largest() : -infinity;
    leastKept = subnormals == Subnormals.KEPT ? 0 : grid.leastNormal();
    boolean rounded = subnormals == Subnormals.ROUNDED;
    positiveThreshold = leastKept * (rounded ? rule.underflowThreshold(false) : 1);
    negativeThreshold = leastKept * (rounded ? rule.underflowThreshold(true) : 1);
    zero = grid.specials().negativeZero() ? -0.0 : 0;
    limitsSmall = leastKept > 0 || !grid.specials().negativeZero();
    zeroSign = rule == RoundingRule.DOWN ? -1 : 1;
    flipLift = Math.max(grid.leastBinade(), Double.MIN_NORMAL);
    boolean storesSubnormals =
        grid.limited()
            && leastKept == 0
            && flipLift == grid.leastBinade()
            && flipLift <= grid.leastNormal();
    leastFlipped = storesSubnormals ? 0 : Math.max(flipLift, grid.leastNormal());
    roundingKey = RandomDraws.mix(seed);
    flipKey = RandomDraws.mix(roundingKey + RandomDraws.GAMMA / 2);
    fast = grid.precision() <= (rule.isStochastic() ? FAST_STOCHASTIC_PRECISION : FAST_PRECISION);
  }

  private static double beyondLargest(Grid grid) {
    Grid.Specials has = grid.specials();
    return has.infinity() ? Double.POSITIVE_INFINITY : has.nan() ? Double.NaN : grid.largest();
  }

  /** Brings a result that was rounded without regard to the ends of the range into that range. */
  double limit(double x) {
    double a = Math.abs(x);
    if (a > grid.largest()) {
      return x < 0 ? negativeOverflow : positiveOverflow;
    }
    if (a < leastKept && a > 0) {
      double threshold = x < 0 ? negativeThreshold : positiveThreshold;
      return Math.copySign(a < threshold ? 0 : leastKept, x) + zero;
    }
    return x + zero;
  }

  /** Returns the flags that {@link #limit} warrants, or the given ones if it changes nothing. */
  int limitFlags(double x, int flags) {
    double a = Math.abs(x);
    return a > grid.largest()
        ? INEXACT | OVERFLOW
        : a < leastKept && a > 0 ? INEXACT | UNDERFLOW : flags;
  }
}
