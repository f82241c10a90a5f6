package dev.lanewise.internal.dense;

import static dev.lanewise.internal.dense.Workspace.STRIP;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import org.jspecify.annotations.Nullable;

/**
 * The stages that take problems from a chunk to their results, a flight at a time, at one width.
 */
final class Pipeline {
  /** From this order on, values alone come faster from the solvers of bands than from QR here. */
  static final int HANDOVER_ORDER = 8;

  private final DenseKernels kernels;
  private final Workspace space;
  private final Transfer transfer;
  private final Diagonalizer jacobi;
  private final Diagonalizer qr;
  private @Nullable Diagonalizer handover;

  Pipeline(Form form, boolean vectors, DenseKernels kernels) {
    this.kernels = kernels;
    space = new Workspace(form, vectors, kernels);
    transfer = new Transfer(kernels, space);
    jacobi = new Jacobi(kernels, space);
    qr = new ImplicitQr(kernels, space);
  }

  /** Returns the method that measures fastest for a chunk's shape. */
  Diagonalizer methodFor(Chunk chunk) {
    int order = Math.min(chunk.rows, chunk.columns);
    if (order > ImplicitQr.MAX_ORDER || (!space.vectors && order >= HANDOVER_ORDER)) {
      return handover();
    }
    return space.dense && chunk.rows == chunk.columns && order <= Jacobi.MAX_ORDER ? jacobi : qr;
  }

  /** Returns the method that takes any matrix. */
  Diagonalizer handover() {
    if (handover == null) {
      handover = new Handover(kernels, space);
    }
    return handover;
  }

  /** Solves a range of problems, and tells whether all converged. It flags those that did not. */
  boolean solve(Chunk chunk, int from, int to, Diagonalizer method) {
    int order = Math.min(chunk.rows, chunk.columns);
    int flight =
        space.layOut(Math.max(chunk.rows, chunk.columns), order, method.logCells(order), to - from);
    boolean all = true;
    for (int first = from; first < to; first += flight) {
      int count = Math.min(flight, to - first);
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
      kernels.scale(
          space.cells, input, input + space.inputCells * space.width, group + space.unscale);
    }
    space.end = group;
  }

  /** Writes the results of problems that have been diagonalized. */
  private void store(Chunk chunk, int first, int count, Diagonalizer method) {
    for (int done = 0, group = 0; done < count; done += space.width, group += space.size) {
      transfer.select(group, first + done, count - done);
      if (!space.vectors && method instanceof Handover sorter) {
        transfer.writeSorted(sorter.values(), done, chunk.values);
      } else {
        kernels.rank(space, group);
        transfer.writeValues(chunk.values);
      }
      if (space.vectors && space.singular) {
        storeSingularVectors(chunk, group, method);
      } else if (space.vectors) {
        for (int start = 0; start < space.order; start += STRIP) {
          build(group, start, true, space.signs, method);
          transfer.writeStrip(chunk.left, start, space.order, 1, space.order);
        }
      }
      transfer.writeFlags(chunk);
    }
  }

  /** The right vectors set the signs. The left ones follow, and also make each d positive. */
  private void storeSingularVectors(Chunk chunk, int group, Diagonalizer method) {
    boolean transposed = chunk.rows < chunk.columns;
    for (int start = 0; start < space.order; start += STRIP) {
      build(group, start, transposed, space.signs, method);
      transfer.writeStrip(chunk.right, start, chunk.columns, chunk.columns, 1);
    }
    for (int j = 0; j < space.order; j++) {
      kernels.flip(space.cells, group + space.signs + j * space.width, group + space.diagonal(j));
    }
    for (int start = 0; start < space.order; start += STRIP) {
      build(group, start, !transposed, space.signs + space.order * space.width, method);
      transfer.writeStrip(chunk.left, start, chunk.rows, 1, space.order);
    }
  }

  private void build(int group, int start, boolean left, int signs, Diagonalizer method) {
    method.fillStrip(group, start, left);
    int length = left ? space.rows : space.order;
    for (int j = 0; j < Math.min(STRIP, space.order - start); j++) {
      int at = group + j * space.width;
      kernels.normalize(space.cells, at + space.strip, length, at + signs + start * space.width);
    }
  }
}
