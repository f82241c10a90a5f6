package dev.lanewise.internal.orthogonal;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;

/**
 * The polar decomposition A = U P of any matrix: from A = W S Vᵀ, U = W Vᵀ and P = V S Vᵀ. A
 * chunk's first output takes P, and its second U.
 */
public final class PolarFromSvd extends GroupedKernel<OrthogonalSteps> {
  /** A singular value can overflow where P does not, so entries above this are divided by it. */
  private static final double HUGE = 0x1p512;

  private final BatchKernel svd;
  private final Chunk scaled = new Chunk(inner.counters);
  private final Slot unscales = new Slot();
  private int right;
  private int values;
  private int row;
  private int products;

  /** Makes a kernel whose square U has determinant +1 if {@code proper}. */
  public PolarFromSvd(boolean proper) {
    super(OrthogonalSteps.class, new UnrolledOrthogonalSteps());
    svd = proper ? new ProperFactors(Decomposer.matrixSvd()) : Decomposer.matrixSvd();
  }

  @Override
  protected void layOut(Chunk chunk) {
    int k = Math.min(chunk.rows, chunk.columns);
    right = groups.scratch((long) k * chunk.columns);
    values = groups.scratch(k);
    row = groups.scratch(k);
    products = groups.scratch(chunk.columns);
  }

  @Override
  protected void solve(Chunk chunk, OrthogonalSteps steps) {
    scale(chunk);
    FullSvd.solveThin(scaled, svd, inner);
    for (groups.rewind(chunk.count); groups.next(); ) {
      multiply(chunk, steps);
    }
    Slot p = chunk.values;
    for (int problem = 0; problem < chunk.count; problem++) {
      int flags = inner.flags[problem];
      for (int i = p.at(problem); unscales.array[problem] > 1 && i < p.at(problem + 1); i++) {
        p.array[i] *= HUGE;
        flags |= Double.isInfinite(p.array[i]) ? FlagBits.OVERFLOW : 0;
      }
      chunk.flag(problem, flags);
      if (flags == FlagBits.INVALID) {
        chunk.invalidate(problem);
      }
    }
  }

  private void scale(Chunk chunk) {
    Slot a = chunk.entries;
    shapeLike(chunk, chunk.count, scaled);
    scaled.entries.reserve(chunk.count, a.size);
    unscales.reserve(chunk.count, 1);
    double[] copy = scaled.entries.array;
    System.arraycopy(a.array, a.offset, copy, 0, chunk.count * a.size);
    for (int problem = 0, end = a.size; problem < chunk.count; problem++, end += a.size) {
      boolean huge = false;
      for (int i = end - a.size; i < end; i++) {
        huge |= Math.abs(copy[i]) > HUGE;
      }
      for (int i = end - a.size; huge && i < end; i++) {
        copy[i] /= HUGE;
      }
      unscales.array[problem] = huge ? HUGE : 1;
    }
  }

  private void multiply(Chunk chunk, OrthogonalSteps steps) {
    double[] w = groups.cells;
    int n = chunk.columns;
    int k = inner.values.size;
    groups.readColumns(inner.right, k, n, 1, right);
    groups.read(inner.values, 0, 1, k, values);
    for (int i = 0; i < chunk.rows; i++) {
      checkInterrupt(n);
      groups.read(inner.left, i * k, 1, k, row);
      steps.innerProducts(w, row, right, n, k, products);
      groups.write(products, n, chunk.left, i * n, 1);
    }
    for (int i = 0; i < n; i++) {
      checkInterrupt(n);
      steps.weigh(w, right + i * k * groups.width, values, k, row);
      steps.innerProducts(w, row, right, i + 1, k, products);
      groups.write(products, i + 1, chunk.values, i * n, 1);
      groups.write(products, i, chunk.values, i, n);
    }
  }
}
