package dev.lanewise.internal.orthogonal;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.interleaved.GroupedKernel;

/**
 * Makes rotations of the square factors that another kernel computes, by reversing their last
 * vectors. A singular vector takes its partner along. Where that would undo the partner's own
 * factor, the last singular value is negated instead.
 */
public final class ProperFactors extends GroupedKernel<OrthogonalSteps> {
  private final BatchKernel decomposition;
  private int matrix;
  private int determinants;

  /** Wraps a kernel for real eigenpairs, or for the thin or full SVD. */
  public ProperFactors(BatchKernel decomposition) {
    super(OrthogonalSteps.class, new UnrolledOrthogonalSteps());
    this.decomposition = decomposition;
  }

  @Override
  public void solve(Chunk chunk) {
    decomposition.solve(chunk);
    super.solve(chunk);
  }

  @Override
  protected void layOut(Chunk chunk) {
    matrix = groups.scratch(Math.max(chunk.left.size, chunk.right.size));
    determinants = groups.scratch(1);
  }

  @Override
  protected void solve(Chunk chunk, OrthogonalSteps steps) {
    // The smaller factor goes first, since it takes a vector of the other along.
    boolean leftFirst = chunk.rows < chunk.columns;
    for (groups.rewind(chunk.count); groups.next(); ) {
      makeProper(chunk, leftFirst, true, steps);
      makeProper(chunk, !leftFirst, false, steps);
    }
  }

  private void makeProper(Chunk chunk, boolean left, boolean first, OrthogonalSteps steps) {
    Slot factor = left ? chunk.left : chunk.right;
    int n = left ? chunk.rows : chunk.columns;
    if (factor.size != (long) n * n) {
      return;
    }
    groups.read(factor, 0, 1, n * n, matrix);
    steps.determinant(groups.cells, matrix, n, determinants);
    for (int lane = 0; lane < groups.count; lane++) {
      int problem = groups.first + lane;
      if (groups.cells[determinants + lane] < 0) {
        reverse(chunk, problem, left, n - 1);
        if (first) {
          reverse(chunk, problem, !left, n - 1);
        } else if (chunk.right.size > 0 && chunk.rows == chunk.columns) {
          negate(chunk.values.array, chunk.values.at(problem) + n - 1, 1, 1);
        }
      }
    }
  }

  /** Reverses a column of U, or a row of Vᵀ. */
  private static void reverse(Chunk chunk, int problem, boolean left, int j) {
    if (left) {
      int width = chunk.left.size / chunk.rows;
      negate(chunk.left.array, chunk.left.at(problem) + j, width, chunk.rows);
    } else {
      negate(chunk.right.array, chunk.right.at(problem) + j * chunk.columns, 1, chunk.columns);
    }
  }

  /** Subtracting from zero gives no negative zeros. */
  private static void negate(double[] x, int from, int step, int length) {
    for (int i = 0; i < length; i++) {
      x[from + i * step] = 0 - x[from + i * step];
    }
  }
}
