package dev.lanewise.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Residuals;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExceptionalInputTest {
  private final SpectralSolver solver = Checks.solver();

  /** The outputs of one quiet call. */
  private record Outcome(double[] values, double[] left, double[] right, Flags flags) {}

  /** Solves problems of order n whose entries all equal one number each, but for the last. */
  private Outcome solve(MatrixKind form, int n, double[] fill, double[] last) {
    int count = fill.length;
    int size = form.dense ? n * n : n;
    double[] a = new double[count * size];
    double[] e = new double[count * (n - 1)];
    Arrays.setAll(a, i -> (i + 1) % size == 0 ? last[i / size] : fill[i / size]);
    Arrays.setAll(e, i -> fill[i / (n - 1)]);
    Outcome out =
        new Outcome(
            new double[count * n],
            new double[count * n * n],
            new double[count * n * n],
            Flags.allocate(count));
    switch (form) {
      case TRIDIAGONAL ->
          solver.eigenpairs(TridiagonalBatch.wrap(n, a, e), out.values, out.left, out.flags);
      case SYMMETRIC ->
          solver.eigenpairs(SymmetricBatch.wrap(n, a), out.values, out.left, out.flags);
      case BIDIAGONAL ->
          solver.svd(BidiagonalBatch.wrap(n, a, e), out.left, out.values, out.right, out.flags);
      case GENERAL ->
          solver.svd(MatrixBatch.wrap(n, n, a), out.left, out.values, out.right, out.flags);
    }
    return out;
  }

  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void anEntryThatIsNotFiniteSpoilsItsOwnProblemOnly(MatrixKind form) {
    for (int n : new int[] {1, 3, 6, 65}) {
      for (double bad :
          new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
        Outcome out = solve(form, n, new double[] {1, 1, 1}, new double[] {2, bad, 2});
        assertArrayEquals(new byte[] {0, 1, 0}, out.flags.toByteArray());
        assertTrue(Arrays.stream(out.values, n, 2 * n).allMatch(Double::isNaN));
        assertTrue(Arrays.stream(out.left, n * n, 2 * n * n).allMatch(Double::isNaN));
        assertEquals(
            form.singular, Arrays.stream(out.right, n * n, 2 * n * n).allMatch(Double::isNaN));
        assertArrayEquals(
            Arrays.copyOf(out.left, n * n), Arrays.copyOfRange(out.left, 2 * n * n, 3 * n * n));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void onlyAValueOutOfRangeIsFlagged(MatrixKind form) {
    double most = Double.MAX_VALUE;
    for (int n : new int[] {2, 6, 65}) {
      double[] fill = {most, most / (n + 1), 0, 0, 1e-320};
      Outcome out = solve(form, n, fill, new double[] {most, 0, most, 0, 1e-320});
      assertArrayEquals(new byte[] {4, 0, 0, 0, 8}, out.flags.toByteArray(), "order " + n);
      assertEquals(Double.POSITIVE_INFINITY, out.values[form.singular ? 0 : n - 1]);
      assertEquals(most, out.values[2 * n + (form.singular ? 0 : n - 1)]);
      for (int i = 0; i < fill.length; i++) {
        double[] q = Arrays.copyOfRange(out.left, i * n * n, (i + 1) * n * n);
        assertTrue(Residuals.orthogonality(n, n, q) <= Checks.LIMIT * n * Checks.U);
      }
    }
  }

  @Test
  void valuesAloneRejectAnInfiniteEntry() {
    double[] a = {1, 0, Double.POSITIVE_INFINITY, 1};
    assertThrows(FlagException.class, () -> solver.singularValues(MatrixBatch.wrap(2, 2, a)));
    assertThrows(FlagException.class, () -> solver.eigenvalues(SymmetricBatch.wrap(2, a)));
  }

  @Test
  void aLongReductionNoticesAnInterrupt() {
    Chunk chunk =
        chunk(MatrixKind.GENERAL, 200, DenseMatrices.gaussian(200, 200, 1), new double[0]);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Decomposer.matrixSvd().solve(chunk));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  /** No input is known to stall, so this takes away the steps that make progress. */
  @ParameterizedTest
  @EnumSource(MatrixKind.class)
  void theHandlerTakesWhatAFastPathCannotFinish(MatrixKind form) {
    DenseKernels real = DenseKernels.scalar();
    QrSweep idle =
        new QrSweep() {
          @Override
          public void tridiagonal(DenseWorkspace space, int first, int last, int log) {}

          @Override
          public void bidiagonal(DenseWorkspace space, int first, int last, int log) {}
        };
    DenseKernels stuck =
        new DenseKernels(
            1,
            real.transposer(),
            real.cells(),
            real.householder(),
            real.shift(),
            idle,
            real.block());
    for (int n : new int[] {2, 6}) {
      Bands matrix = Family.RANDOM.tridiagonal(n, 1);
      double[] a = form.singular ? matrix.denseBidiagonal() : matrix.denseTridiagonal();
      Chunk chunk = chunk(form, n, form.dense ? a : matrix.diagonal(), matrix.offDiagonal());
      new Decomposer(form, true, stuck).solve(chunk);
      double[] values = chunk.values.array;
      double residual =
          form.singular
              ? Residuals.svd(n, n, a, chunk.left.array, values, chunk.right.array)
              : Residuals.eigenpairs(n, a, values, chunk.left.array);
      assertEquals(1, chunk.counters.handled);
      assertEquals(0, chunk.flags[0]);
      assertTrue(residual <= Checks.LIMIT * n * Checks.U);
      assertTrue(Residuals.orthogonality(n, n, chunk.left.array) <= Checks.LIMIT * n * Checks.U);
    }
  }

  private static Chunk chunk(MatrixKind form, int n, double[] entries, double[] offDiagonal) {
    Chunk chunk = new Chunk(new Counters());
    chunk.rows = n;
    chunk.columns = n;
    chunk.count = 1;
    chunk.flags = new byte[1];
    chunk.entries.set(entries, 0, entries.length);
    chunk.offDiagonal.set(offDiagonal, 0, form.dense ? 0 : n - 1);
    chunk.values.set(new double[n], 0, n);
    chunk.left.set(new double[n * n], 0, n * n);
    chunk.right.set(new double[n * n], 0, form.singular ? n * n : 0);
    return chunk;
  }
}
