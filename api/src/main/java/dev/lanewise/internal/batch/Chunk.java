package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.FlagBits;
import java.util.Arrays;

/**
 * A run of problems of one shape, in plain arrays, with room for their results. Matrices are
 * row-major, and k is the lesser of {@link #rows} and {@link #columns}, both at least 1. Slots that
 * an operation does not use have size 0. No output overlaps an input.
 *
 * <p>An elementwise operation finds a row of numbers in each slot, and two slots, real and
 * imaginary, for a complex argument. In lanes it may go on to the next multiple of 16; inputs hold
 * 1 there. Its kernel always gets the same chunk, slots and array of flags.
 */
public final class Chunk {
  public int rows;
  public int columns;
  public int count;

  /** The diagonals, the q's of qd-arrays, or whole dense matrices. */
  public final Slot entries = new Slot();

  /** The off-diagonals, or the e's of qd-arrays. */
  public final Slot offDiagonal = new Slot();

  /** The same slot, as the second matrix of a pencil. */
  public final Slot second = offDiagonal;

  /** The k values of each problem, or the whole result of a matrix function. */
  public final Slot values = new Slot();

  /** The eigenvectors or U, rows by k. */
  public final Slot left = new Slot();

  /** The transpose of V, k by columns. */
  public final Slot right = new Slot();

  /** The slots of the inputs, in the operation's order. */
  public final Slot[] inputs = {entries, offDiagonal, new Slot(), new Slot()};

  /** The slots of the outputs, in the operation's order. */
  public final Slot[] outputs = {values, left, right};

  /** The index in the call of the first problem. */
  public int first;

  /** Whether an input was widened from floats, and so has their noise. */
  public boolean floats;

  /** Whether the first output will be narrowed to floats. */
  public boolean floatResults;

  /** A number that the call gave for all its problems, such as a power. */
  public double parameter;

  /** A byte of flags for each problem. The driver leaves room for 16 more. */
  public byte[] flags = {};

  /** Whether the kernel may use lanes. It should not where the problems are too few to gain. */
  public boolean lanes;

  /** Where the kernel counts its work. */
  public final Counters counters;

  /** Makes an empty chunk. */
  public Chunk(Counters counters) {
    this.counters = counters;
  }

  /** Takes the shape and count of some problems, and makes room for their flags. */
  void begin(ProblemList list, boolean inLanes) {
    rows = list.rows;
    columns = list.columns;
    count = list.count;
    first = list.get(0);
    lanes = inLanes;
    if (flags.length < count + StagedArgument.WIDEST) {
      flags = new byte[count + StagedArgument.WIDEST];
    }
  }

  /** Lets go of the caller's memory. */
  void release() {
    for (Slot slot : inputs) {
      slot.array = Slot.NOTHING;
    }
    for (Slot slot : outputs) {
      slot.array = Slot.NOTHING;
    }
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
