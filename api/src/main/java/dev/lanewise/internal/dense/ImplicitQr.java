package dev.lanewise.internal.dense;

import dev.lanewise.internal.batch.Chunk;

/**
 * Diagonalizes bands by implicit QR sweeps, each problem with its own shift and its own block.
 *
 * <p>The rotations are logged, and vectors are built from the log afterwards, last sweep first.
 * Vector j then needs none of the sweeps that ended above row j, which saves a third of the work,
 * and a strip of vectors stays in the L1 cache from start to finish.
 */
final class ImplicitQr implements Diagonalizer {
  /** The greatest order that is solved this way. */
  static final int MAX_ORDER = 64;

  private final DenseKernels kernels;
  private final Workspace space;
  private final Reduction reduction;
  private final int[] firstRows = new int[sweepLimit(MAX_ORDER)];
  private final int[] lastRows = new int[sweepLimit(MAX_ORDER)];
  private final int[] logs = new int[sweepLimit(MAX_ORDER)];
  private int sweeps;

  ImplicitQr(DenseKernels kernels, Workspace space) {
    this.kernels = kernels;
    this.space = space;
    reduction = new Reduction(kernels, space);
  }

  /** A value takes under two sweeps. A problem that exceeds this limit is handed over. */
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
    int last = kernels.deflate(space, space.order - 1);
    for (sweeps = 0; last > 0 && sweeps < sweepLimit(space.order); sweeps++) {
      firstRows[sweeps] = kernels.chase(space, last, log);
      lastRows[sweeps] = last;
      logs[sweeps] = log;
      log += space.vectors ? sweepCells(last) * space.width : 0;
      last = kernels.deflate(space, last);
    }
    return last == 0;
  }

  @Override
  public boolean hasStalled(int problem) {
    return space.cells[space.origin(problem) + space.bottom] > 0;
  }

  @Override
  public void fillStrip(int group, int first, boolean left) {
    double[] w = space.cells;
    int cell = space.width;
    int strip = group + space.strip;
    kernels.identity(w, strip, left ? space.rows : space.order, first);
    int side = group + (left && space.singular ? 2 * cell : 0);
    int step = (space.singular ? 4 : 2) * cell;
    for (int sweep = sweeps - 1; sweep >= 0; sweep--) {
      if (lastRows[sweep] >= first) {
        kernels.rotate(w, strip, firstRows[sweep], lastRows[sweep], side + logs[sweep], step);
      }
    }
    reduction.carryBack(group, left);
  }
}
