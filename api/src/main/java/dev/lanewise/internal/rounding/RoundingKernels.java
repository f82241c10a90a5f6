package dev.lanewise.internal.rounding;

/**
 * Low-precision rounding in lanes. Each method works on the first {@code count} elements of a
 * block, a multiple of {@link #lanes}. An instance owns scratch space.
 */
public interface RoundingKernels {
  /** Returns the number of lanes, a power of two. */
  int lanes();

  /**
   * The twin of {@code ScalarRound}'s fast path. It marks what it leaves to the handler as {@link
   * ElementBlock#UNFINISHED}, and tells whether there may be any.
   */
  boolean round(
      RoundingPlan plan, ExactOperation step, ElementBlock block, int count, long position);

  /** Applies {@code BitFlips} to the results of the latest {@link #round}. */
  void flip(int count);

  /** Returns the generated loops. */
  RoundingLoops loops();
}
