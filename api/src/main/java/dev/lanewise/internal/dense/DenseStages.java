package dev.lanewise.internal.dense;

import static dev.lanewise.internal.dense.DenseWorkspace.BLOCK;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import org.jspecify.annotations.Nullable;

/** Loads up to eight groups of problems, diagonalizes them together, and writes their results. */
final class DenseStages {
  /** From this order on, values alone come faster from the solvers of bands than from QR here. */
  static final int BAND_SOLVER_ORDER = 8;

  private final DenseKernels kernels;
  private final DenseWorkspace space;
  private final GroupTransfer transfer;
  private final Diagonalizer qr;
  private @Nullable Diagonalizer fallback;

  DenseStages(MatrixKind kind, boolean vectors, DenseKernels kernels) {
    this.kernels = kernels;
    space = new DenseWorkspace(kind, vectors, kernels);
    transfer = new GroupTransfer(kernels, space);
    qr = new ImplicitQr(kernels, space);
  }

  /** Returns the method that measures fastest for a chunk's shape. */
  Diagonalizer methodFor(Chunk chunk) {
    int order = Math.min(chunk.rows, chunk.columns);
    if (order > ImplicitQr.MAX_ORDER || (!space.vectors && order >= BAND_SOLVER_ORDER)) {
      return fallback();
    }
    return qr;
  }

  /** Returns the method that takes any matrix. */
  Diagonalizer fallback() {
    if (fallback == null) {
      fallback = new BandSolverFallback(kernels, space);
    }
    return fallback;
  }

  /** Solves a range of problems, and tells whether all converged. It flags those that did not. */
  boolean solve(Chunk chunk, int from, int to, Diagonalizer method) {
    int order = Math.min(chunk.rows, chunk.columns);
    // The vectors of the band solvers come one problem at a time.
    int wanted = method != qr && space.vectors ? 1 : to - from;
    int together =
        space.layOut(Math.max(chunk.rows, chunk.columns), order, method.logCells(order), wanted);
    boolean all = true;
    for (int first = from; first < to; first += together) {
      int count = Math.min(together, to - first);
      load(chunk, first, count);
      boolean converged = method.diagonalize(chunk, count);
      store(chunk, first, count, method);
      for (int i = 0; !converged && i < count; i++) {
        if (method.hasStalled(i)) {
          chunk.flag(first + i, FlagBits.NOT_CONVERGED);
          all = false;
        }
      }
    }
    return all;
  }

  /** Reads and scales {@code count} problems. */
  private void load(Chunk chunk, int first, int count) {
    int group = 0;
    for (int done = 0; done < count; done += space.width, group += space.size) {
      transfer.select(group, first + done, count - done);
      transfer.read(chunk);
      int input = group + space.matrix;
      kernels
          .cells()
          .scale(space.cells, input, input + space.inputCells * space.width, group + space.unscale);
    }
    space.end = group;
  }

  /** Writes the results of problems that have been diagonalized. */
  private void store(Chunk chunk, int first, int count, Diagonalizer method) {
    for (int done = 0, group = 0; done < count; done += space.width, group += space.size) {
      transfer.select(group, first + done, count - done);
      if (!space.vectors && method instanceof BandSolverFallback sorter) {
        transfer.writeSorted(sorter.values(), done, chunk.values);
      } else {
        kernels.cells().rank(space, group);
        transfer.writeValues(chunk.values);
      }
      if (space.vectors && space.singular) {
        storeSingularVectors(chunk, group, method);
      } else if (space.vectors) {
        for (int start = 0; start < space.order; start += BLOCK) {
          build(group, start, true, space.signs, method);
          transfer.writeBlock(chunk.left, start, space.order, 1, space.order);
        }
      }
      transfer.writeFlags(chunk);
    }
  }

  /** The right vectors set the signs. The left ones follow, and also make each d positive. */
  private void storeSingularVectors(Chunk chunk, int group, Diagonalizer method) {
    boolean transposed = chunk.rows < chunk.columns;
    for (int start = 0; start < space.order; start += BLOCK) {
      build(group, start, transposed, space.signs, method);
      transfer.writeBlock(chunk.right, start, chunk.columns, chunk.columns, 1);
    }
    for (int j = 0; j < space.order; j++) {
      kernels
          .block()
          .flip(space.cells, group + space.signs + j * space.width, group + space.diagonal(j));
    }
    for (int start = 0; start < space.order; start += BLOCK) {
      build(group, start, !transposed, space.signs + space.order * space.width, method);
      transfer.writeBlock(chunk.left, start, chunk.rows, 1, space.order);
    }
  }

  private void build(int group, int start, boolean left, int signs, Diagonalizer method) {
    method.fillBlock(group, start, left);
    int length = left ? space.rows : space.order;
    for (int j = 0; j < Math.min(BLOCK, space.order - start); j++) {
      int at = group + j * space.width;
      kernels
          .block()
          .normalize(space.cells, at + space.block, length, at + signs + start * space.width);
    }
  }
}
