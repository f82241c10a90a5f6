package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.flags.FlagBits.INEXACT;

/** Rounds one operation at a time: on the fast path where that can vouch, else in the handler. */
final class ScalarRound {
  private final RoundingPlan plan;
  private final ExactRound handler;

  /** The flags of the latest result. */
  int flags;

  ScalarRound(RoundingPlan plan) {
    this.plan = plan;
    handler = new ExactRound(plan);
  }

  /** Rounds, and perhaps flips a bit, with the random numbers at {@code position}. */
  double apply(ExactOperation step, double x, double y, double z, long position) {
    double result = round(step, x, y, z, position);
    return plan.flipProbability > 0
        ? BitFlips.apply(plan, result, RandomDraws.bits(plan.flipKey, position))
        : result;
  }

  double round(ExactOperation step, double x, double y, double z, long position) {
    if (plan.fast) {
      double value = ToOdd.apply(step, plan.zeroSign, x, y, z);
      double magnitude = FastRound.magnitude(plan, value, position);
      double a = Math.abs(value);
      flags = magnitude == a ? 0 : a < plan.tiny ? plan.tinyFlags : INEXACT;
      if (!Double.isNaN(magnitude) && flags != ElementBlock.UNFINISHED) {
        flags = plan.limitFlags(magnitude, flags);
        return plan.limit(Math.copySign(magnitude, value));
      }
    }
    double result = handler.apply(step, x, y, z, position);
    flags = handler.flags;
    return result;
  }
}
