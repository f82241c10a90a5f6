package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;
import dev.lanewise.internal.interleaved.Spectra;
import org.jspecify.annotations.Nullable;

/**
 * Solves K x = λ M x, with K in a chunk's first input and M in its second. Nothing is scaled here:
 * a problem that may have left the range of doubles goes to {@link Equilibration}, and comes back.
 */
public final class GeneralizedEigen extends GroupedKernel<GeneralizedSteps> {
  private final boolean complex;
  private final int parts;
  private final boolean withVectors;
  private final BatchKernel standard;

  /** Null where problems come from the handler itself. */
  private final @Nullable Equilibration handler;

  private int inverse;
  private int verdict;
  private int matrix;
  private int product;
  private int vectors;

  private GeneralizedEigen(
      boolean complex, boolean withVectors, BatchKernel standard, @Nullable Equilibration handler) {
    super(GeneralizedSteps.class, new UnrolledGeneralizedSteps());
    this.complex = complex;
    this.withVectors = withVectors;
    this.standard = standard;
    this.handler = handler;
    parts = complex ? 2 : 1;
  }

  /** Returns a kernel for real or Hermitian problems. */
  public static BatchKernel kernel(boolean complex, boolean withVectors) {
    BatchKernel standard = HermitianEigen.kernel(complex, withVectors);
    BatchKernel again = new GeneralizedEigen(complex, withVectors, standard, null);
    return new GeneralizedEigen(complex, withVectors, standard, new Equilibration(complex, again));
  }

  @Override
  protected void layOut(Chunk chunk) {
    int n = chunk.rows;
    long triangle = parts * (n * (n + 1L) / 2);
    inverse = groups.field(triangle);
    verdict = groups.field(1);
    matrix = groups.scratch(triangle);
    product = groups.scratch((long) parts * n);
    vectors = groups.scratch(withVectors ? (long) parts * n * n : 0);
  }

  @Override
  protected void solve(Chunk chunk, GeneralizedSteps steps) {
    int n = chunk.rows;
    shapeLike(chunk, chunk.count, inner);
    inner.entries.reserve(chunk.count, parts * n * n);
    inner.values.reserve(chunk.count, n);
    inner.left.reserve(chunk.count, chunk.left.size);
    for (groups.rewind(chunk.count); groups.next(); ) {
      reduce(chunk, steps);
    }
    standard.solve(inner);
    System.arraycopy(
        inner.values.array, 0, chunk.values.array, chunk.values.offset, n * chunk.count);
    for (groups.rewind(chunk.count); groups.next(); ) {
      if (withVectors) {
        transformBack(chunk, steps);
      }
      for (int lane = 0; lane < groups.count; lane++) {
        finish(chunk, groups.first + lane, groups.cells[groups.record + verdict + lane] > 0);
      }
    }
  }

  private void reduce(Chunk chunk, GeneralizedSteps steps) {
    double[] w = groups.cells;
    int n = chunk.rows;
    int factor = groups.record + inverse;
    groups.readLower(chunk.second, n, parts, matrix);
    steps.cholesky(w, complex, matrix, n, factor);
    checkInterrupt(n);
    steps.invert(w, complex, factor, n);
    steps.check(w, complex, matrix, factor, n, groups.record + verdict);
    groups.readLower(chunk.entries, n, parts, matrix);
    for (int i = n - 1; i >= 0; i--) {
      checkInterrupt(n);
      steps.multiply(w, complex, factor, i, matrix, product);
      steps.finishRow(w, complex, product, factor, i, matrix);
    }
    groups.writeLower(matrix, n, parts, inner.entries);
  }

  private void transformBack(Chunk chunk, GeneralizedSteps steps) {
    int n = chunk.rows;
    groups.readColumns(inner.left, n, n, parts, vectors);
    for (int j = 0; j < n; j++) {
      checkInterrupt(n);
      int vector = vectors + j * parts * n * groups.width;
      steps.transformBack(groups.cells, complex, groups.record + inverse, n, vector);
    }
    orient(vectors, n, n, complex);
    groups.writeColumns(vectors, n, parts, chunk.left);
  }

  private void finish(Chunk chunk, int problem, boolean definite) {
    int flags = inner.flags[problem];
    if (handler != null && !(definite && isModerate(chunk, problem))) {
      chunk.counters.handled++;
      handler.solve(chunk, problem);
    } else if (definite && (flags & FlagBits.INVALID) == 0) {
      chunk.flag(problem, flags);
    } else {
      chunk.invalidate(problem);
    }
  }

  private boolean isModerate(Chunk chunk, int problem) {
    Slot m = chunk.second;
    boolean moderate = FixedReduction.isModerate(Spectra.norm(chunk.values, problem));
    for (int i = 0; i < chunk.rows; i++) {
      moderate &= FixedReduction.isModerate(m.array[m.at(problem) + parts * i * (chunk.rows + 1)]);
    }
    return moderate;
  }
}
