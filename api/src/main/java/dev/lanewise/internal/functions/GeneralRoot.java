package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.interleaved.GroupedKernel;

/** Principal square roots of real matrices. Runs of exactly symmetric ones go to lanes. */
public final class GeneralRoot implements BatchKernel {
  private final double declaredRoundoff;
  private final SpectralFunction symmetric;
  private final SchurMethod schur = new SchurMethod();
  private final Chunk run = new Chunk(new Counters());

  /** Makes a kernel for input whose unit roundoff is at least the given one. */
  public GeneralRoot(double declaredRoundoff) {
    this.declaredRoundoff = declaredRoundoff;
    symmetric = new SpectralFunction(ScalarFunction.ROOT, /* complex= */ false, declaredRoundoff);
  }

  @Override
  public void solve(Chunk chunk) {
    int first = 0;
    for (int end = 0; end <= chunk.count; end++) {
      if (end < chunk.count && isSymmetric(chunk, end)) {
        continue;
      }
      if (end > first) {
        solveSymmetric(chunk, first, end - first);
      }
      if (end < chunk.count) {
        schur.solve(chunk, end, NoiseLevels.roundoff(chunk, declaredRoundoff));
      }
      first = end + 1;
    }
  }

  private void solveSymmetric(Chunk chunk, int first, int count) {
    GroupedKernel.shapeLike(chunk, count, run);
    run.floats = chunk.floats;
    run.entries.set(chunk.entries.array, chunk.entries.at(first), chunk.entries.size);
    run.values.set(chunk.values.array, chunk.values.at(first), chunk.values.size);
    try {
      symmetric.solve(run);
    } finally {
      // Let go of the caller's memory.
      run.entries.set(run.left.array, 0, 0);
      run.values.set(run.left.array, 0, 0);
    }
    System.arraycopy(run.flags, 0, chunk.flags, first, count);
    run.counters.moveTo(chunk.counters);
  }

  private static boolean isSymmetric(Chunk chunk, int problem) {
    double[] a = chunk.entries.array;
    int start = chunk.entries.at(problem);
    int n = chunk.rows;
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (a[start + i * n + j] != a[start + j * n + i]) {
          return false;
        }
      }
    }
    return true;
  }
}
