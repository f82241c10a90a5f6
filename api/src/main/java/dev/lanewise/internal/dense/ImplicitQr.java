package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.Chunk;

/**
 * Diagonalizes bands by implicit QR sweeps, each problem with its own shift and its own block.
 *
 * <p>The rotations are logged, and vectors are built from the log afterwards, last sweep first.
 * Vector j then needs none of the sweeps that ended above row j, which saves a third of the work,
 * and a block of vectors stays in the L1 cache from start to finish.
 */
final class ImplicitQr implements Diagonalizer {
  /** The greatest order that is solved this way. */
  static final int MAX_ORDER = 64;

  private final DenseKernels kernels;
  private final DenseWorkspace space;
  private final Reduction reduction;
  private final int[] firstRows = new int[sweepLimit(MAX_ORDER)];
  private final int[] lastRows = new int[sweepLimit(MAX_ORDER)];
  private final int[] logs = new int[sweepLimit(MAX_ORDER)];
  private int sweeps;

  ImplicitQr(DenseKernels kernels, DenseWorkspace space) {
    this.kernels = kernels;
    this.space = space;
    reduction = new Reduction(kernels, space);
  }

  /** A value takes under two sweeps. A problem that exceeds this limit goes to the band solvers. */
  private static int sweepLimit(int order) {
    return 3 * order + 12;
  }

  /** Without vectors, each sweep overwrites the last. */
  @Override
  public int logCells(int order) {
    return (space.vectors ? sweepLimit(order) : 1) * sweepCells(order - 1);
  }

  /** A sweep's entries follow a spare one, where lanes find the rotation before their first. */
  private int sweepCells(int last) {
    return 2 + (space.singular ? 4 : 2) * last;
  }

  @Override
  public boolean diagonalize(Chunk chunk, int count) {
    reduction.reduce();
    int log = space.log + 2 * space.width;
    int last = deflate(space.order - 1);
    for (sweeps = 0; last > 0 && sweeps < sweepLimit(space.order); sweeps++) {
      firstRows[sweeps] = sweep(last, log);
      lastRows[sweeps] = last;
      logs[sweeps] = log;
      log += space.vectors ? sweepCells(last) * space.width : 0;
      last = deflate(last);
    }
    return last == 0;
  }

  /** Returns the last row of the last unreduced block of any problem, or 0 if all are diagonal. */
  private int deflate(int last) {
    for (int group = 0; group < space.end; group += space.size) {
      kernels.sweep().deflate(space, group, last);
    }
    int row = last;
    while (row > 0 && !kernels.sweep().anyIsAt(space, space.bottom, row)) {
      row--;
    }
    return row;
  }

  /** Returns the first row of any problem's block, from which on the log is written. */
  private int sweep(int last, int log) {
    int first = 0;
    while (!kernels.sweep().anyIsAt(space, space.top, first)) {
      first++;
    }
    kernels.shift().choose(space, last);
    int entry = log + ((space.singular ? 4 : 2) * first - 2) * space.width;
    kernels.sweep().logIdentity(space, entry);
    if (space.singular) {
      kernels.sweep().bidiagonal(space, first, last, log);
    } else {
      kernels.sweep().tridiagonal(space, first, last, log);
    }
    return first;
  }

  @Override
  public boolean hasStalled(int problem) {
    return space.cells[space.origin(problem) + space.bottom] > 0;
  }

  @Override
  public void fillBlock(int group, int first, boolean left) {
    double[] w = space.cells;
    int cell = space.width;
    int block = group + space.block;
    kernels.block().identity(w, block, left ? space.rows : space.order, first);
    int side = group + (left && space.singular ? 2 * cell : 0);
    int step = (space.singular ? 4 : 2) * cell;
    for (int sweep = sweeps - 1; sweep >= 0; sweep--) {
      if (lastRows[sweep] >= first) {
        kernels
            .block()
            .rotate(w, block, firstRows[sweep], lastRows[sweep], side + logs[sweep], step);
      }
    }
    reduction.carryBack(group, left);
  }
}
