package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.FlagBits;
import java.util.Arrays;

/**
 * A run of problems of one shape, in plain arrays, with room for their results. Matrices are
 * row-major, and k is the lesser of {@link #rows} and {@link #columns}, both at least 1. Slots that
 * an operation does not use have size 0.
 */
public final class Chunk {
  public int rows;
  public int columns;
  public int count;

  /** The diagonals, the q's of qd-arrays, or whole dense matrices. */
  public final Slot entries = new Slot();

  /** The off-diagonals, or the e's of qd-arrays. */
  public final Slot offDiagonal = new Slot();

  /** The k values of each problem, or the whole result of a matrix function. */
  public final Slot values = new Slot();

  /** The eigenvectors or U, rows by k. */
  public final Slot left = new Slot();

  /** The transpose of V, k by columns. */
  public final Slot right = new Slot();

  /** A byte of flags for each problem. It may be longer than {@link #count}. */
  public byte[] flags = {};

  /** Whether the kernel may use lanes. It should not where the problems are too few to gain. */
  public boolean lanes;

  /** Where the kernel counts its work. */
  public final Counters counters;

  /** Makes an empty chunk. */
  public Chunk(Counters counters) {
    this.counters = counters;
  }

  /** Sets one problem's flags. */
  public void flag(int problem, int bits) {
    flags[problem] = (byte) bits;
  }

  /** Gives one problem NaN in every output, and INVALID. */
  public void invalidate(int problem) {
    fillWithNaN(values, problem);
    fillWithNaN(left, problem);
    fillWithNaN(right, problem);
    flag(problem, FlagBits.INVALID);
  }

  private static void fillWithNaN(Slot slot, int problem) {
    Arrays.fill(slot.array, slot.at(problem), slot.at(problem + 1), Double.NaN);
  }
}
