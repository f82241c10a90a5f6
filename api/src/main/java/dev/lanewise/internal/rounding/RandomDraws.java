package dev.lanewise.internal.rounding;

import java.util.stream.LongStream;

/**
 * Counter-based random numbers: draw i of a stream is SplitMix64's finalizer applied to key + i γ,
 * so any lane can compute any draw.
 */
public final class RandomDraws {
  static final long GAMMA = 0x9e3779b97f4a7c15L;
  private static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
  private static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;

  /** The bits of 1.0. */
  private static final long ONE = 0x3ff0000000000000L;

  private RandomDraws() {}

  static long bits(long key, long position) {
    return mix(state(key, position + 1));
  }

  /** Returns what the states of a block's draws have beyond {@link #state} at its start. */
  public static long[] steps() {
    return LongStream.rangeClosed(1, ElementBlock.CAPACITY).map(i -> i * GAMMA).toArray();
  }

  /** Returns a stream's state after so many draws. */
  public static long state(long key, long position) {
    return key + position * GAMMA;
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

  /** Returns 0 or 1. */
  static double coin(long bits) {
    return Double.longBitsToDouble(-(bits >>> 63) & ONE);
  }

  /** Returns a stochastic rule's threshold for one rounding. */
  static double threshold(RoundingPlan plan, long position) {
    long bits = bits(plan.roundingKey, position);
    return plan.rule == RoundingRule.STOCHASTIC ? uniform(bits) : coin(bits);
  }
}
