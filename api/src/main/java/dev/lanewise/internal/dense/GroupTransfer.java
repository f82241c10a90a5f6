package dev.lanewise.internal.dense;

import static dev.lanewise.internal.dense.DenseWorkspace.BLOCK;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Engines;

/**
 * Moves one group's numbers between a chunk and the workspace, and sorts the results on the way.
 * Spare lanes repeat the group's last problem, so they need no sweep of their own, and what they
 * write is written twice. Adding 0.0 to a result drops the sign of a zero.
 */
final class GroupTransfer {
  /** A matrix that was scaled by less than this, either way, has a norm that is in range. */
  private static final double MODERATE = 0x1p900;

  /** A constant, so that loops over the lanes are unrolled. Scalar code does not load it. */
  private static final class Vectors {
    static final int LANES = Engines.lanes();
  }

  private final DenseKernels kernels;
  private final DenseWorkspace space;

  /** For each number in a row of the block, where its vector starts in the output. */
  private final int[] places;

  private int group;
  private int first;
  private int count;

  GroupTransfer(DenseKernels kernels, DenseWorkspace space) {
    this.kernels = kernels;
    this.space = space;
    places = new int[BLOCK * space.width];
  }

  /** Pairs a group with the problems from {@code firstProblem} on, as many as fit. */
  void select(int record, int firstProblem, int problems) {
    group = record;
    first = firstProblem;
    count = Math.min(problems, space.width);
  }

  /** Copies the input. */
  void read(Chunk chunk) {
    int cell = space.width;
    int n = space.order;
    if (!space.dense) {
      read(chunk.entries, 0, n, space.band, 2 * cell);
      read(chunk.offDiagonal, 0, n - 1, space.band + cell, 2 * cell);
    } else if (space.singular) {
      boolean wide = chunk.rows < chunk.columns;
      int step = wide ? cell : space.stride * cell;
      for (int i = 0; i < chunk.rows; i++) {
        int to = wide ? space.entry(0, i) : space.entry(i, 0);
        read(chunk.entries, i * chunk.columns, chunk.columns, to, step);
      }
      // Scaling passes over the spare cell below a column too.
      for (int j = 0; space.stride > space.rows && j < n; j++) {
        kernels
            .cells()
            .copy(space.cells, group + space.entry(0, j), group + space.entry(space.rows, j));
      }
    } else {
      readLowerTriangle(chunk.entries);
    }
  }

  /** Goes by rows, as the input lies in memory. */
  private void readLowerTriangle(Slot slot) {
    int n = space.order;
    for (int i = 0; i < n; i++) {
      int from = slot.at(first) + i * n;
      int to = group + space.matrix + i * space.width;
      for (int j = 0; j <= i; j++) {
        gather(slot, from + j, to);
        to += (n - 1 - j) * space.width;
      }
    }
  }

  private void read(Slot slot, int from, int length, int to, int toStep) {
    for (int i = 0; i < length; i++) {
      gather(slot, slot.at(first) + from + i, group + to + i * toStep);
    }
  }

  /** Fills one cell with the same number of each problem. */
  private void gather(Slot slot, int from, int to) {
    double[] w = space.cells;
    if (count > 1 && count == Vectors.LANES) {
      for (int lane = 0; lane < Vectors.LANES; lane++) {
        w[to + lane] = slot.array[from + lane * slot.size];
      }
    } else {
      for (int lane = 0; lane < space.width; lane++) {
        w[to + lane] = slot.array[from + Math.min(lane, count - 1) * slot.size];
      }
    }
  }

  /** Writes the values, unscaled. */
  void writeValues(Slot values) {
    double[] w = space.cells;
    double[] target = values.array;
    int cell = space.width;
    int keys = group + space.keys;
    int ranks = group + space.ranks;
    for (int lane = 0; lane < count; lane++) {
      double unscale = w[group + space.unscale + lane];
      double factor = space.singular ? -unscale : unscale;
      int to = values.at(first + lane);
      for (int k = lane; k < space.order * cell; k += cell) {
        target[to + (int) w[ranks + k]] = w[keys + k] * factor + 0.0;
      }
    }
  }

  /** Writes values that are in order already, from problem {@code from} of a slot on, unscaled. */
  void writeSorted(Slot sorted, int from, Slot values) {
    for (int lane = 0; lane < count; lane++) {
      double unscale = space.cells[group + space.unscale + lane];
      int source = sorted.at(from + lane);
      int to = values.at(first + lane);
      for (int k = 0; k < space.order; k++) {
        values.array[to + k] = sorted.array[source + k] * unscale + 0.0;
      }
    }
  }

  /**
   * Writes the block's vectors, which are those from number {@code start} on, with their signs.
   * Component i of the vector of rank r goes to {@code r * gap + i * step}.
   */
  void writeBlock(Slot vectors, int start, int length, int gap, int step) {
    double[] w = space.cells;
    int cell = space.width;
    int used = Math.min(BLOCK, space.order - start) * cell;
    int ranks = group + space.ranks + start * cell;
    for (int k = 0; k < used; k++) {
      int lane = Math.min(k & (cell - 1), count - 1);
      places[k] = vectors.at(first + lane) + ((int) w[ranks + k]) * gap;
    }
    double[] target = vectors.array;
    int signs = group + space.signs + start * cell;
    for (int i = 0; i < length; i++) {
      int row = group + space.block + i * BLOCK * cell;
      for (int k = 0; k < used; k++) {
        target[places[k] + i * step] = w[row + k] * w[signs + k] + 0.0;
      }
    }
  }

  /** Sets the flags, once all results are written. */
  void writeFlags(Chunk chunk) {
    for (int lane = 0; lane < count; lane++) {
      double unscale = space.cells[group + space.unscale + lane];
      if (unscale > 1 / MODERATE && unscale < MODERATE) {
        chunk.flag(first + lane, 0);
      } else if (Double.isNaN(unscale)) {
        chunk.invalidate(first + lane);
      } else {
        chunk.flag(first + lane, rangeFlag(chunk.values, first + lane));
      }
    }
  }

  /** Errors are relative to the norm, so only a subnormal norm means underflow. */
  private static int rangeFlag(Slot values, int problem) {
    double one = values.array[values.at(problem)];
    double other = values.array[values.at(problem + 1) - 1];
    double norm = Math.max(Math.abs(one), Math.abs(other));
    if (norm > Double.MAX_VALUE) {
      return FlagBits.OVERFLOW;
    }
    return norm > 0 && norm < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }
}
