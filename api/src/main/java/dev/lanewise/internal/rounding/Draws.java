package dev.lanewise.internal.rounding;

/**
 * Counter-based random numbers: draw i of a stream is SplitMix64's finalizer applied to key + i γ,
 * so any lane can compute any draw.
 */
public final class Draws {
  public static final long GAMMA = 0x9e3779b97f4a7c15L;
  public static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
  public static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;

  /** The bits of 1.0. */
  public static final long ONE = 0x3ff0000000000000L;

  private Draws() {}

  static long bits(long key, long position) {
    return mix(key + (position + 1) * GAMMA);
  }

  /** The finalizer's last step is left out: it changes only low bits, which matter little here. */
  static long mix(long state) {
    long z = (state ^ state >>> 30) * FIRST_MULTIPLIER;
    return (z ^ z >>> 27) * SECOND_MULTIPLIER;
  }

  /** Returns a multiple of 2^-52 from 0 up to 1. */
  static double uniform(long bits) {
    return Double.longBitsToDouble(bits >>> 12 | ONE) - 1;
  }

  /** Returns a stochastic rule's threshold for one rounding. */
  static double threshold(Plan plan, long position) {
    long bits = bits(plan.roundingKey, position);
    return plan.rule == Rule.STOCHASTIC ? uniform(bits) : (double) (bits >>> 63);
  }
}
