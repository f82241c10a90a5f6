package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;

/** Principal square roots of real matrices. Runs of exactly symmetric ones go to lanes. */
public final class GeneralRoot implements BatchKernel {
  private final SymmetricRoot symmetric = new SymmetricRoot();
  private final SchurMethod schur = new SchurMethod();

  @Override
  public int fewestForLanes() {
    return LaneRoute.FEWEST_PROBLEMS;
  }

  @Override
  public void solve(Chunk chunk) {
    int first = 0;
    for (int end = 0; end <= chunk.count; end++) {
      if (end < chunk.count && isSymmetric(chunk, end)) {
        continue;
      }
      if (end > first) {
        symmetric.solve(chunk, first, end - first);
      }
      if (end < chunk.count) {
        schur.solve(chunk, end);
      }
      first = end + 1;
    }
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
