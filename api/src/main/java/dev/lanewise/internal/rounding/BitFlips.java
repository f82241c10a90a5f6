package dev.lanewise.internal.rounding;

/** Simulates soft errors: now and then, one of a result's t - 1 stored significand bits flips. */
final class BitFlips {
  private static final long FRACTION = (1L << 52) - 1;

  private BitFlips() {}

  /** Takes a result, and the random bits at its position. */
  static double apply(RoundingPlan plan, double x, long draw) {
    return RandomDraws.uniform(draw) < plan.flipProbability && Math.abs(x) >= plan.leastFlipped
        ? flip(plan, x, draw)
        : x;
  }

  private static double flip(RoundingPlan plan, double x, long draw) {
    double a = Math.abs(x);
    long place = ((RandomDraws.mix(draw) >>> 32) * (plan.grid.precision() - 1)) >>> 32;
    double lift = a < plan.flipLift ? plan.flipLift : 0;
    // The fraction of 1 + 2^-(place + 1) has that one bit.
    double marked = 1 + Double.longBitsToDouble((1022 - place) << 52);
    long bits =
        Double.doubleToRawLongBits(a + lift) ^ (Double.doubleToRawLongBits(marked) & FRACTION);
    double flipped = Double.longBitsToDouble(bits) - lift;
    // This spares infinities and NaN, and the E4M3 numbers that would become NaN.
    return flipped <= plan.grid.largest() ? Math.copySign(flipped, x) + plan.zero : x;
  }
}
