package dev.lanewise.internal.dqds;

/** Numbers between -1 and 1, one for each sweep, that are the same for every problem. */
final class Dither {
  /** The golden ratio's fraction times 2^64, whose multiples wrap around a long. */
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private Dither() {}

  /** Takes steps of the golden ratio, which cover the range evenly and cancel quickly. */
  static double even(int sweep) {
    return ((sweep * GOLDEN_RATIO) >> 32) * 0x1p-31;
  }

  /** Follows no pattern, so that a slowly changing entry cannot fall into step with it. */
  static double random(int sweep) {
    long x = sweep * GOLDEN_RATIO;
    x = (x ^ (x >>> 32)) * GOLDEN_RATIO;
    x = (x ^ (x >>> 32)) * GOLDEN_RATIO;
    return (x >> 32) * 0x1p-31;
  }
}
