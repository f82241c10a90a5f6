package dev.lanewise.internal.dense;

import static dev.lanewise.internal.dense.DenseWorkspace.BLOCK;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.dqds.ValuesKernel;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.mr3.Mr3;
import java.util.Arrays;

/**
 * Reduces the matrices and hands their bands to a {@link ValuesKernel} or, for vectors, to MR³.
 * Vectors need a scalar workspace, with its one problem.
 */
final class BandSolverFallback implements Diagonalizer {
  private final DenseWorkspace space;
  private final Reduction reduction;
  private final BatchKernel solver;
  private final Chunk bands = new Chunk(new Counters());

  BandSolverFallback(DenseKernels kernels, DenseWorkspace space) {
    this.space = space;
    reduction = new Reduction(kernels, space);
    solver = bandSolver(space.singular, space.vectors);
  }

  /** Returns a kernel that solves bands of any order. */
  static BatchKernel bandSolver(boolean singular, boolean vectors) {
    if (vectors) {
      return Mr3.kernel(singular);
    }
    return singular ? ValuesKernel.forBidiagonals() : ValuesKernel.forTridiagonals();
  }

  @Override
  public int logCells(int order) {
    return 0;
  }

  @Override
  public boolean diagonalize(Chunk chunk, int count) {
    prepare(count, chunk.lanes);
    reduction.reduce();
    for (int first = 0, group = 0; first < count; first += space.width, group += space.size) {
      for (int lane = 0; lane < Math.min(space.width, count - first); lane++) {
        copyOut(group + space.band + lane, bands.entries, first + lane);
        copyOut(group + space.band + space.width + lane, bands.offDiagonal, first + lane);
      }
    }
    solver.solve(bands);
    bands.counters.moveTo(chunk.counters);
    if (!space.vectors) {
      return true;
    }
    for (int i = 0; i < space.order; i++) {
      space.cells[space.diagonal(i)] = bands.values.array[i];
    }
    orthogonalize();
    return !hasStalled(0);
  }

  /**
   * Returns the loaded problems' values, in order. Without vectors they are not left on the band.
   */
  Slot values() {
    return bands.values;
  }

  /**
   * MR³ promises orthogonality within 100 n u, and this package within 15 n u. The left vectors end
   * up in rows, like the right ones.
   */
  private void orthogonalize() {
    int n = space.order;
    double[] left = bands.left.array;
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double below = left[i * n + j];
        left[i * n + j] = left[j * n + i];
        left[j * n + i] = below;
      }
    }
    GramSchmidt.orthogonalize(left, n);
    if (space.singular) {
      GramSchmidt.orthogonalize(bands.right.array, n);
    }
  }

  @Override
  public boolean hasStalled(int problem) {
    return (bands.flags[problem] & FlagBits.NOT_CONVERGED) != 0;
  }

  private void prepare(int count, boolean lanes) {
    int n = space.order;
    bands.rows = n;
    bands.columns = n;
    bands.count = count;
    bands.lanes = lanes;
    bands.flags = bands.flags.length < count ? new byte[count] : bands.flags;
    bands.entries.reserve(bands.count, n);
    bands.offDiagonal.reserve(bands.count, n - 1);
    bands.values.reserve(bands.count, n);
    bands.left.reserve(bands.count, space.vectors ? n * n : 0);
    bands.right.reserve(bands.count, space.vectors && space.singular ? n * n : 0);
  }

  private void copyOut(int from, Slot slot, int problem) {
    for (int i = 0; i < slot.size; i++) {
      slot.array[slot.at(problem) + i] = space.cells[from + 2 * i * space.width];
    }
  }

  @Override
  public void fillBlock(int group, int first, boolean left) {
    int n = space.order;
    double[] vectors = left ? bands.left.array : bands.right.array;
    Arrays.fill(space.cells, space.block, space.block + BLOCK * space.rows, 0);
    for (int j = first; j < Math.min(first + BLOCK, n); j++) {
      for (int i = 0; i < n; i++) {
        space.cells[space.block + i * BLOCK + j - first] = vectors[j * n + i];
      }
    }
    reduction.carryBack(group, left);
  }
}
