package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.Chunk;

/** A method that diagonalizes all the matrices in a workspace together. */
interface Diagonalizer {
  /** Returns the cells that it needs for its log, for matrices of one order. */
  int logCells(int order);

  /**
   * Leaves the values of the {@code count} loaded problems on the band's diagonal, or in {@link
   * BandSolverFallback#values}, and tells whether all converged within the limit on its work.
   */
  boolean diagonalize(Chunk chunk, int count);

  /** Tells whether one loaded problem failed to converge. */
  boolean hasStalled(int problem);

  /**
   * Fills a group's block with the left or right vectors from number {@code first} on. Eigenvectors
   * count as left.
   */
  void fillBlock(int group, int first, boolean left);
}
