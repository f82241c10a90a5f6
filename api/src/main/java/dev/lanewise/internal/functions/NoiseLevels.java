package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Chunk;

/**
 * The sizes below which an eigenvalue or a pivot is rounding noise. Each depends on the order and
 * on the unit roundoff of the input, which may be coarser than that of the arithmetic.
 */
final class NoiseLevels {
  /** The unit roundoff of doubles. */
  static final double U = 0x1p-53;

  static final double FLOAT_U = 0x1p-24;

  private NoiseLevels() {}

  /** Returns the unit roundoff of a chunk's input, given the one that the caller has declared. */
  static double roundoff(Chunk chunk, double declared) {
    return Math.max(declared, chunk.floats ? FLOAT_U : U);
  }

  /**
   * Returns the largest change, relative to the norm, that may be made to give a matrix a root: the
   * bound of a factorization, and as much again for the making of the matrix. It never exceeds half
   * the digits, which matters for 16-bit input.
   */
  static double tolerance(int order, double roundoff) {
    return Math.min(32 * order * roundoff, Math.sqrt(roundoff));
  }

  /**
   * Returns the likely noise in an eigenvalue or a pivot, relative to the entries that make it. The
   * errors of the arithmetic add up, and those of the input are independent.
   *
   * @param arithmetic the unit roundoff of the computation
   */
  static double likely(int order, double roundoff, double arithmetic) {
    return Math.max(4 * order * arithmetic, 2 * Math.sqrt(order) * roundoff);
  }
}
