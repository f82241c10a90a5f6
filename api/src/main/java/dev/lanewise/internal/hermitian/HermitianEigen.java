package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.dqds.ValuesKernel;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;
import dev.lanewise.internal.interleaved.Spectra;
import java.util.Arrays;

/**
 * Solves Hermitian eigenproblems through real tridiagonals. Matrices and vectors are complex, with
 * each imaginary part after its real part.
 */
public final class HermitianEigen extends GroupedKernel<HermitianSteps> {
  /** The vectors that go through the reflections together, within the L1 cache. */
  private static final int VECTORS_TOGETHER = 4;

  private final boolean withVectors;
  private final BatchKernel tridiagonals;

  private int matrix;
  private int unscale;
  private int diagonal;
  private int offDiagonal;
  private int product;
  private int vectors;

  private HermitianEigen(boolean withVectors) {
    super(HermitianSteps.class, new UnrolledHermitianSteps());
    this.withVectors = withVectors;
    tridiagonals = withVectors ? Decomposer.reducedEigenpairs() : ValuesKernel.forTridiagonals();
  }

  /** Returns a kernel for Hermitian matrices, or the ordinary one for real symmetric matrices. */
  public static BatchKernel kernel(boolean complex, boolean withVectors) {
    if (complex) {
      return new HermitianEigen(withVectors);
    }
    return withVectors ? Decomposer.symmetricEigenpairs() : Decomposer.symmetricValues();
  }

  /** Returns a kernel for eigenpairs. */
  public static BatchKernel eigenpairs() {
    return new HermitianEigen(/* withVectors= */ true);
  }

  @Override
  protected void layOut(Chunk chunk) {
    int n = chunk.rows;
    matrix = groups.field(n * (n + 1L));
    unscale = groups.field(1);
    diagonal = groups.scratch(n);
    offDiagonal = groups.scratch(n);
    product = groups.scratch(2L * n);
    vectors = groups.scratch(withVectors ? 2L * n * n : 0);
  }

  @Override
  protected void solve(Chunk chunk, HermitianSteps steps) {
    int n = chunk.rows;
    shapeLike(chunk, chunk.count, inner);
    inner.entries.reserve(chunk.count, n);
    inner.offDiagonal.reserve(chunk.count, n - 1);
    inner.values.reserve(chunk.count, n);
    inner.left.reserve(chunk.count, withVectors ? n * n : 0);
    for (groups.rewind(chunk.count); groups.next(); ) {
      groups.readLower(chunk.entries, n, 2, groups.record + matrix);
      reduce(n, steps);
      groups.write(diagonal, n, inner.entries, 0, 1);
      groups.write(offDiagonal, n - 1, inner.offDiagonal, 0, 1);
    }
    tridiagonals.solve(inner);
    System.arraycopy(
        inner.values.array, 0, chunk.values.array, chunk.values.offset, n * chunk.count);
    for (groups.rewind(chunk.count); groups.next(); ) {
      if (withVectors) {
        groups.readColumns(inner.left, n, n, 2, vectors);
        transformBack(n, steps);
        groups.writeColumns(vectors, n, 2, chunk.left);
      }
      for (int lane = 0; lane < groups.count; lane++) {
        finish(chunk, groups.first + lane, groups.cells[groups.record + unscale + lane]);
      }
    }
  }

  private void reduce(int n, HermitianSteps steps) {
    double[] w = groups.cells;
    int a = groups.record + matrix;
    steps.scale(w, a, n, groups.record + unscale);
    for (int k = n - 1; k >= 0; k--) {
      checkInterrupt(n);
      steps.reflector(w, a, k, diagonal, offDiagonal);
      if (k > 1) {
        steps.multiply(w, a, k, product);
        steps.correct(w, a, k, product);
        steps.update(w, a, k, product);
      }
    }
  }

  private void transformBack(int n, HermitianSteps steps) {
    double[] w = groups.cells;
    int a = groups.record + matrix;
    int length = 2 * n * groups.width;
    if (n == 1) {
      Arrays.fill(w, vectors + groups.width, vectors + length, 0);
      return;
    }
    steps.applyPhase(w, a, n, vectors);
    for (int j = 0; j < n; j += VECTORS_TOGETHER) {
      checkInterrupt(n);
      int count = Math.min(VECTORS_TOGETHER, n - j);
      for (int k = 2; k < n; k++) {
        steps.reflectBack(w, a, k, n, vectors + j * length, count);
      }
    }
    orient(vectors, n, n, /* complex= */ true);
  }

  private void finish(Chunk chunk, int problem, double power) {
    if (Double.isNaN(power)) {
      chunk.invalidate(problem);
    } else {
      int range = Spectra.unscale(chunk.values, problem, Math.getExponent(power));
      chunk.flag(problem, range | (inner.flags[problem] & FlagBits.NOT_CONVERGED));
    }
  }
}
