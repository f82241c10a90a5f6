package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.flags.FlagBits;

/** Square roots of symmetric positive semidefinite matrices, from their eigenpairs. */
public final class SymmetricRoot implements BatchKernel {
  /**
   * How far below zero an eigenvalue may lie by rounding, relative to the largest and per unit of
   * order: the eigensolver's bound, and as much again for the making of the matrix.
   */
  static final double NEGATIVE_BY_ROUNDING = 32 * 0x1p-53;

  /** Under this norm, eigenvalues that matter may have lost bits to underflow. */
  private static final double SMALLEST_NORM = 0x1p-900;

  /** The handler scales by 4 to this power, which brings any extreme norm well into range. */
  private static final int RESCALE = 200;

  private final Decomposer eigensolver = Decomposer.symmetricEigenpairs();
  private final LaneRoute route = new LaneRoute();
  private final SpectralRoot scalar = new SpectralRoot();
  private final Part bulk = new Part();
  private final Part single = new Part();
  private final SquareMatrix copy = new SquareMatrix();
  private final Slot rescaled = new Slot();

  /** Some of a chunk's problems, with their eigenpairs and the place of their roots. */
  private static final class Part {
    final Chunk pairs = new Chunk(new Counters());
    final Slot roots = new Slot();

    double least(int problem) {
      return pairs.values.array[pairs.values.at(problem)];
    }

    double greatest(int problem) {
      return pairs.values.array[pairs.values.at(problem + 1) - 1];
    }
  }

  @Override
  public int fewestForLanes() {
    return LaneRoute.FEWEST_PROBLEMS;
  }

  @Override
  public void solve(Chunk chunk) {
    solve(chunk, 0, chunk.count);
  }

  /** Solves {@code count} problems from {@code first} on. */
  void solve(Chunk chunk, int first, int count) {
    try {
      bulk.pairs.entries.set(chunk.entries.array, chunk.entries.at(first), chunk.entries.size);
      formRoots(bulk, chunk, first, count);
      for (int i = 0; i < count; i++) {
        double norm = Math.max(Math.abs(bulk.least(i)), Math.abs(bulk.greatest(i)));
        if (norm > Double.MAX_VALUE || (norm > 0 && norm < SMALLEST_NORM)) {
          solveRescaled(chunk, first + i, norm > 1 ? -RESCALE : RESCALE);
        } else {
          judge(bulk, i, chunk, first + i);
        }
      }
    } finally {
      // Let go of the caller's memory.
      bulk.pairs.entries.set(rescaled.array, 0, 0);
      bulk.roots.set(rescaled.array, 0, 0);
      single.roots.set(rescaled.array, 0, 0);
    }
  }

  private void formRoots(Part part, Chunk chunk, int first, int count) {
    int n = chunk.rows;
    Chunk pairs = part.pairs;
    pairs.rows = n;
    pairs.columns = n;
    pairs.count = count;
    pairs.lanes = chunk.lanes;
    pairs.values.reserve(count, n);
    pairs.left.reserve(count, n * n);
    if (pairs.flags.length < count) {
      pairs.flags = new byte[count];
    }
    part.roots.set(chunk.values.array, chunk.values.at(first), n * n);
    eigensolver.solve(pairs);
    pairs.counters.moveTo(chunk.counters);
    int i = 0;
    while (i < count) {
      int group = route.group(pairs, i);
      if (group > 0) {
        route.kernels().roots(pairs, i, group, part.roots);
      } else {
        scalar.form(pairs, i, part.roots);
      }
      i += Math.max(group, 1);
    }
  }

  private void solveRescaled(Chunk chunk, int problem, int power) {
    int n = chunk.rows;
    chunk.counters.handled++;
    rescaled.reserve(1, n * n);
    copy.read(chunk.entries, problem, n);
    copy.scale(2 * power);
    copy.write(rescaled, 0);
    single.pairs.entries.set(rescaled.array, 0, n * n);
    formRoots(single, chunk, problem, 1);
    copy.read(chunk.values, problem, n);
    copy.scale(-power);
    copy.write(chunk.values, problem);
    judge(single, 0, chunk, problem);
  }

  /** Flags a problem, and withdraws its root unless the matrix is semidefinite up to rounding. */
  private static void judge(Part part, int index, Chunk chunk, int problem) {
    boolean converged = (part.pairs.flags[index] & FlagBits.NOT_CONVERGED) == 0;
    if (!converged) {
      chunk.invalidate(problem);
      chunk.flag(problem, FlagBits.NOT_CONVERGED);
    } else if (part.least(index) >= -NEGATIVE_BY_ROUNDING * chunk.rows * part.greatest(index)) {
      chunk.flag(problem, 0);
    } else {
      chunk.invalidate(problem);
    }
  }
}
