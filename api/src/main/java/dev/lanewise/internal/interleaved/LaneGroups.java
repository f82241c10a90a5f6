package dev.lanewise.internal.interleaved;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.batch.Transposer;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a few groups of problems. A group has one problem for each lane, interleaved so
 * that a cell holds the same number of each. Scalar code has groups of one. Each group has a record
 * of its own, and all share some scratch cells.
 *
 * <p>It also is a cursor over the groups: {@code for (rewind(count); next(); )}.
 */
public final class LaneGroups {
  /** The dense solvers overlap the square roots of this many groups. */
  private static final int MOST_GROUPS = 8;

  /** There are fewer groups where their records would exceed this, and leave the cache. */
  private static final int CACHED_NUMBERS = 1 << 17;

  /** The problems that scalar code takes together have about this many numbers. */
  private static final int SCALAR_NUMBERS = 1 << 12;

  /** Room to move the start, and to search for it. */
  private static final int SLACK = 256;

  /** A constant, so that loops over the lanes are unrolled. Scalar code does not load it. */
  private static final class Vectors {
    static final int LANES = Engines.lanes();
  }

  public double[] cells = {};

  /** The number of lanes, and of numbers in a cell. */
  public int width;

  /** Where the current group's record starts. */
  public int record;

  /** The current group's first problem. */
  public int first;

  /** The number of its problems. Spare lanes repeat the last. */
  public int count;

  private @Nullable Transposer aligner;
  private long scratchSize;
  private long recordSize;
  private int problems;

  /** Starts a new layout, from an aligned place, for some numbers of input. */
  void clear(boolean lanes, long entries) {
    width = lanes ? Vectors.LANES : 1;
    if (lanes && aligner == null) {
      aligner = Transposer.of(true);
    }
    scratchSize =
        lanes && aligner != null && cells.length > 0 ? aligner.alignedStart(cells, entries) : 0;
    recordSize = 0;
  }

  /** Adds cells that all groups share, and returns their index. */
  public int scratch(long cellCount) {
    scratchSize += cellCount * width;
    return (int) (scratchSize - cellCount * width);
  }

  /** Adds cells to each record, and returns their offset from its start. */
  public int field(long cellCount) {
    recordSize += cellCount * width;
    return (int) (recordSize - cellCount * width);
  }

  /** Ends the layout, and returns how many problems it has room for. */
  int allocate(int wanted) {
    // Without records, small scalar problems share the cost of a call of the other solver.
    long scalar = recordSize > 0 ? 1 : Math.min(wanted, SCALAR_NUMBERS / Math.max(scratchSize, 1));
    long useful = width == 1 ? scalar : Math.min(MOST_GROUPS, (wanted - 1) / width + 1);
    int groups = (int) Math.max(1, Math.min(useful, CACHED_NUMBERS / Math.max(recordSize, 1)));
    long size = scratchSize + groups * recordSize;
    if (size + SLACK > Memory.LONGEST_ARRAY) {
      throw new IllegalArgumentException("a matrix's workspace does not fit one array");
    }
    if (cells.length < size) {
      cells = new double[(int) size + SLACK];
    }
    return groups * width;
  }

  /** Goes back to before the first group of some problems. */
  public void rewind(int problemCount) {
    problems = problemCount;
    first = -width;
    record = (int) (scratchSize - recordSize);
  }

  /** Moves to the next group, and tells whether there is one. */
  public boolean next() {
    first += width;
    record += (int) recordSize;
    count = Math.min(width, problems - first);
    return count > 0;
  }

  /** Fills consecutive cells from numbers of the group's problems that lie {@code step} apart. */
  public void read(Slot slot, int from, int step, int length, int to) {
    if (width == 1 && step == 1) {
      System.arraycopy(slot.array, slot.at(first) + from, cells, to, length);
    } else if (step == 1 && isFull()) {
      // Constant steps let C2 take the range checks out of the loop.
      double[] source = slot.array;
      double[] target = cells;
      int start = slot.at(first) + from;
      int size = slot.size;
      for (int i = 0; i < length; i++) {
        for (int lane = 0; lane < Vectors.LANES; lane++) {
          target[to + i * Vectors.LANES + lane] = source[start + lane * size + i];
        }
      }
    } else {
      for (int i = 0; i < length; i++) {
        readCell(slot, from + i * step, to + i * width);
      }
    }
  }

  /** Reads the lower triangles of Hermitian or symmetric matrices, packed by rows. */
  public void readLower(Slot slot, int n, int parts, int to) {
    int cell = to;
    for (int i = 0; i < n; i++) {
      read(slot, parts * i * n, 1, parts * i + 1, cell);
      cell += parts * (i + 1) * width;
    }
  }

  /** Reads matrices column after column. Real ones may fill the real parts of complex entries. */
  public void readColumns(Slot slot, int rows, int columns, int parts, int to) {
    int given = slot.size / (rows * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int from = given * (i * columns + j);
        int cell = to + parts * (j * rows + i) * width;
        readCell(slot, from, cell);
        if (given == 2) {
          readCell(slot, from + 1, cell + width);
        }
      }
    }
  }

  /** Undoes {@link #read}. */
  public void write(int from, int length, Slot slot, int to, int step) {
    if (width == 1 && step == 1) {
      System.arraycopy(cells, from, slot.array, slot.at(first) + to, length);
    } else if (step == 1 && isFull()) {
      double[] source = cells;
      double[] target = slot.array;
      int start = slot.at(first) + to;
      int size = slot.size;
      for (int i = 0; i < length; i++) {
        for (int lane = 0; lane < Vectors.LANES; lane++) {
          target[start + lane * size + i] = source[from + i * Vectors.LANES + lane];
        }
      }
    } else {
      for (int i = 0; i < length; i++) {
        writeCell(from + i * width, slot, to + i * step);
      }
    }
  }

  /** Undoes {@link #readLower}. */
  public void writeLower(int from, int n, int parts, Slot slot) {
    int cell = from;
    for (int i = 0; i < n; i++) {
      write(cell, parts * i + 1, slot, parts * i * n, 1);
      cell += parts * (i + 1) * width;
    }
  }

  /** Writes square matrices that are stored column after column. */
  public void writeColumns(int from, int n, int parts, Slot slot) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int cell = from + parts * (j * n + i) * width;
        writeCell(cell, slot, parts * (i * n + j));
        if (parts == 2) {
          writeCell(cell + width, slot, 2 * (i * n + j) + 1);
        }
      }
    }
  }

  private boolean isFull() {
    return count > 1 && count == Vectors.LANES;
  }

  private void readCell(Slot slot, int number, int cell) {
    double[] source = slot.array;
    int from = slot.at(first) + number;
    if (isFull()) {
      for (int lane = 0; lane < Vectors.LANES; lane++) {
        cells[cell + lane] = source[from + lane * slot.size];
      }
    } else {
      for (int lane = 0; lane < width; lane++) {
        cells[cell + lane] = source[from + Math.min(lane, count - 1) * slot.size];
      }
    }
  }

  private void writeCell(int cell, Slot slot, int number) {
    double[] target = slot.array;
    int to = slot.at(first) + number;
    if (isFull()) {
      for (int lane = 0; lane < Vectors.LANES; lane++) {
        target[to + lane * slot.size] = cells[cell + lane];
      }
    } else {
      for (int lane = 0; lane < count; lane++) {
        target[to + lane * slot.size] = cells[cell + lane];
      }
    }
  }
}
