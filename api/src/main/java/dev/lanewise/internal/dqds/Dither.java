package dev.lanewise.internal.dqds;

/**
 * Numbers that look random and are the same for every problem. A regular sequence would not do: a
 * slowly changing entry can fall into step with it.
 */
final class Dither {
  /** The golden ratio's fraction times 2^64, whose multiples carry low bits far upward. */
  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  private Dither() {}

  /** Returns a sweep's number, which is uniform between -1 and 1. */
  static double of(int sweep) {
    long x = sweep * SCRAMBLE;
    x = (x ^ (x >>> 32)) * SCRAMBLE;
    x = (x ^ (x >>> 32)) * SCRAMBLE;
    return (int) (x >>> 32) * 0x1p-31;
  }
}
