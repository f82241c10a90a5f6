package dev.lanewise.internal.orthogonal;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;

/** Completes the longer vectors of the thin SVD to an orthonormal basis. */
public final class FullSvd extends GroupedKernel<OrthogonalSteps> {
  private final BatchKernel thin = Decomposer.matrixSvd();
  private int vectors;
  private int taus;
  private int added;

  /** Makes a kernel whose U and Vᵀ are square. */
  public FullSvd() {
    super(OrthogonalSteps.class, new UnrolledOrthogonalSteps());
  }

  @Override
  public void solve(Chunk chunk) {
    if (chunk.rows == chunk.columns) {
      thin.solve(chunk);
    } else {
      super.solve(chunk);
    }
  }

  @Override
  protected void layOut(Chunk chunk) {
    vectors = groups.scratch(chunk.entries.size);
    taus = groups.scratch(chunk.values.size);
    added = groups.scratch(Math.max(chunk.rows, chunk.columns));
  }

  @Override
  protected void solve(Chunk chunk, OrthogonalSteps steps) {
    solveThin(chunk, thin, inner);
    for (groups.rewind(chunk.count); groups.next(); ) {
      complete(chunk, steps);
    }
    int k = inner.values.size;
    for (int problem = 0; problem < chunk.count; problem++) {
      copy(inner.values, 0, chunk.values, 0, k, problem);
      copy(inner.right, 0, chunk.right, 0, inner.right.size, problem);
      for (int i = 0; i < chunk.rows; i++) {
        copy(inner.left, i * k, chunk.left, i * chunk.rows, k, problem);
      }
      chunk.flag(problem, inner.flags[problem]);
      if (inner.flags[problem] == FlagBits.INVALID) {
        chunk.invalidate(problem);
      }
    }
  }

  /** Leaves the thin SVDs of a chunk's matrices in another chunk, whose memory is its own. */
  static void solveThin(Chunk chunk, BatchKernel svd, Chunk results) {
    int k = Math.min(chunk.rows, chunk.columns);
    shapeLike(chunk, chunk.count, results);
    results.entries.set(chunk.entries.array, chunk.entries.offset, chunk.entries.size);
    results.values.reserve(chunk.count, k);
    results.left.reserve(chunk.count, chunk.rows * k);
    results.right.reserve(chunk.count, k * chunk.columns);
    svd.solve(results);
    results.entries.set(results.values.array, 0, 0); // Lets go of the caller's memory.
  }

  private void complete(Chunk chunk, OrthogonalSteps steps) {
    double[] w = groups.cells;
    boolean tall = chunk.rows > chunk.columns;
    int k = inner.values.size;
    int length = Math.max(chunk.rows, chunk.columns);
    if (tall) {
      groups.readColumns(inner.left, length, k, 1, vectors);
    } else {
      groups.read(inner.right, 0, 1, k * length, vectors);
    }
    for (int j = 0; j < k; j++) {
      checkInterrupt(length);
      steps.reflect(w, vectors, k, length, j, taus);
    }
    for (int j = k; j < length; j++) {
      checkInterrupt(length);
      steps.complement(w, vectors, k, length, taus, j, added);
      orient(added, 1, length, /* complex= */ false);
      if (tall) {
        groups.write(added, length, chunk.left, j, length);
      } else {
        groups.write(added, length, chunk.right, j * length, 1);
      }
    }
  }

  private static void copy(Slot source, int from, Slot target, int to, int length, int problem) {
    System.arraycopy(
        source.array, source.at(problem) + from, target.array, target.at(problem) + to, length);
  }
}
