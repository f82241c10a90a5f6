package dev.lanewise.internal.rounding;

/**
 * The kernels of low-precision rounding that have lane twins. Each works on the first {@code count}
 * elements of a block, a multiple of {@link #lanes}. An instance owns scratch space.
 */
public interface RoundingKernels {
  /** Returns the number of lanes, a power of two. */
  int lanes();

  /**
   * The twin of {@code ScalarRound}'s fast path. It marks what it leaves to the handler as {@link
   * Block#UNFINISHED}, and tells whether there may be any.
   */
  boolean round(Plan plan, Step step, Block block, int count, long position);

  /** The twin of {@code BitFlips}, for the results of the latest {@link #round}. */
  void flip(int count);

  /** The twin of {@code Augment}'s fast path, which marks what it leaves to the handler. */
  void augment(Step step, Block block, int count);

  /**
   * The twin of {@code Compensated}: adds the terms x, or x times y, to the stripes. Here count is
   * a multiple of their number.
   */
  void accumulate(boolean products, Block block, int count, double[] sums, double[] errors);
}
