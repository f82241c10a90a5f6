package dev.lanewise.internal.complex;

import java.util.function.IntConsumer;

/**
 * The lane twins of the fast paths. They work on rows of up to {@link #BLOCK} doubles, and may read
 * and write beyond {@code count} up to the end of a vector. Threads may not share an instance.
 */
public interface ComplexKernels {
  /** The most elements in a block. All rows of a function fit in a first-level cache of 32 KB. */
  int BLOCK = 256;

  /**
   * The length of a row's array. The padding keeps rows from lying just over a multiple of 4 KB
   * apart, where a CPU may take a store to one for a store to the other, and make loads wait.
   */
  int ROW = BLOCK + 40;

  /** Returns the number of doubles in a vector. */
  int width();

  /** Returns how many points x + iy are outside a domain. If any, counts them in each vector. */
  int screen(Domain domain, Row x, Row y, int[] outside, int count);

  /**
   * Returns a fast path between the given rows, to be called with a count. Outside its domain the
   * results mean nothing. A real function leaves im alone.
   */
  IntConsumer fastPath(Formula formula, Row x, Row y, Row re, Row im);
}
