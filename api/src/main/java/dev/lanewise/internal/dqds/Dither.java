package dev.lanewise.internal.dqds;

/** Numbers that cover -1 to 1 evenly, and are the same for every problem. */
final class Dither {
  /** The golden ratio's fraction times 2^32, whose multiples wrap around an int. */
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  private Dither() {}

  /** Returns a sweep's number, which is zero for the first sweep only. */
  static double of(int sweep) {
    return sweep * GOLDEN_RATIO * 0x1p-31;
  }
}
