package dev.lanewise.internal.dense;

import static dev.lanewise.internal.dense.DenseWorkspace.BLOCK;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * Reduces dense matrices to a band by reflections, and carries the band's vectors back. It leaves a
 * band alone.
 */
final class Reduction {
  /** From this length on, one reflection takes long enough to look for an interrupt first. */
  private static final int LONG_VECTOR = 128;

  /** Groups whose matrices fit this much of the L1 cache take turns, to overlap their latencies. */
  private static final int CACHED_NUMBERS = 3 << 10;

  private final DenseKernels kernels;
  private final DenseWorkspace space;

  Reduction(DenseKernels kernels, DenseWorkspace space) {
    this.kernels = kernels;
    this.space = space;
  }

  /** Fills the bands of all loaded groups from their matrices. */
  void reduce() {
    int together = Math.max(1, CACHED_NUMBERS / (space.inputCells * space.width)) * space.size;
    for (int from = 0; space.dense && from < space.end; from += together) {
      int to = Math.min(from + together, space.end);
      for (int j = 0; j < space.order; j++) {
        checkInterrupt();
        if (space.singular) {
          for (int group = from; group < to; group += space.size) {
            clearColumn(group, j);
          }
          for (int group = from; group < to; group += space.size) {
            clearRow(group, j);
          }
        } else {
          clearRowAndColumn(from, to, j);
        }
      }
    }
  }

  private void clearRowAndColumn(int from, int to, int j) {
    int cell = space.width;
    int v = space.column(j) + cell;
    int d = space.diagonal(j);
    int length = space.order - j - 1;
    for (int group = from; group < to; group += space.size) {
      kernels.cells().copy(space.cells, group + v - cell, group + d);
      if (length == 1) {
        kernels.cells().copy(space.cells, group + v, group + d + cell);
      } else if (length > 1) {
        kernels
            .householder()
            .generate(space.cells, group + v, cell, length, leftTau(group, j), group + d + cell);
      }
    }
    for (int group = from; length > 1 && group < to; group += space.size) {
      kernels
          .householder()
          .reflectBothSides(space.cells, group + v, length, leftTau(group, j), group + space.keys);
    }
  }

  private void clearColumn(int group, int j) {
    int v = group + space.entry(j, j);
    int d = group + space.diagonal(j);
    clear(
        v,
        space.width,
        space.rows - j,
        leftTau(group, j),
        d,
        space.stride * space.width,
        space.order - j - 1);
  }

  private void clearRow(int group, int j) {
    int v = group + space.entry(j, j + 1);
    int e = group + space.diagonal(j) + space.width;
    clear(
        v,
        space.stride * space.width,
        space.order - j - 1,
        rightTau(group, j),
        e,
        space.width,
        space.rows - j - 1);
  }

  /** Reflects the vector at v onto its first axis, and with it the {@code others} that follow. */
  private void clear(int v, int step, int length, int tau, int beta, int gap, int others) {
    double[] w = space.cells;
    if (length == 1) {
      kernels.cells().copy(w, v, beta);
    } else if (length > 1) {
      kernels.householder().generate(w, v, step, length, tau, beta);
      for (int i = 0; i < others; i += BLOCK) {
        int y = v + (i + 1) * gap;
        kernels
            .householder()
            .reflect(w, v, step, length, tau, y, step, gap, Math.min(BLOCK, others - i));
      }
    }
  }

  /** Applies the reflections of one side to a group's block, last one first. */
  void carryBack(int group, boolean left) {
    checkInterrupt();
    int cell = space.width;
    int past = left && space.singular ? 0 : 1;
    int height = left ? space.rows : space.order;
    int step = left ? cell : space.stride * cell;
    int taus = left ? leftTau(group, 0) : rightTau(group, 0);
    int y = group + space.block + past * BLOCK * cell;
    int j = space.dense ? Math.min(space.order - 1, height - past - 2) : -1;
    for (; j > 0; j -= 2) {
      int longer = (j - 1) * cell;
      int u = group + vector(j - 1, past);
      int v = group + vector(j, past);
      kernels
          .block()
          .reflectTwice(
              space.cells, u, v, step, height - past - j, taus + longer, y + BLOCK * longer);
    }
    if (j == 0) {
      int v = group + vector(0, past);
      kernels
          .householder()
          .reflect(space.cells, v, step, height - past, taus, y, BLOCK * cell, cell, BLOCK);
    }
  }

  /** Returns the offset of Householder vector j, which starts on the diagonal or just past it. */
  private int vector(int j, int past) {
    return space.singular ? space.entry(j, j + past) : space.column(j) + space.width;
  }

  private int leftTau(int group, int j) {
    return group + space.taus + j * space.width;
  }

  private int rightTau(int group, int j) {
    return leftTau(group, space.order + j);
  }

  private void checkInterrupt() {
    if (space.rows >= LONG_VECTOR) {
      Interrupts.check();
    }
  }
}
