package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.batch.TileKernel.ROW;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.fixed.FixedTiles;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/**
 * Eigenpairs or SVDs of order 2, 3 and 4, with the signs of {@link ProperFactors}.
 *
 * @param singular whether the decomposition is the SVD
 */
public record ProperTiles(boolean singular) implements TileKernels {
  private interface Determinants<T> {
    void store(T tile, int count, int matrices, int n, int results);
  }

  private interface Reversal<T> {
    void reverse(T tile, int count, int determinants, int from, int step, int n);
  }

  @Override
  public @Nullable TileKernel<double[]> doubles(int rows, int n, boolean lanes) {
    TileKernel<double[]> usual = new FixedTiles(singular, true).doubles(rows, n, lanes);
    if (usual == null) {
      return null;
    }
    FixedProper steps = lanes ? Engines.kernel(FixedProper.class) : new UnrolledFixedProper();
    return join(n, usual, steps::determinants, steps::reverse);
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int rows, int n, boolean lanes) {
    TileKernel<float[]> usual = new FixedTiles(singular, true).floats(rows, n, lanes);
    if (usual == null) {
      return null;
    }
    var steps = lanes ? Engines.kernel(FloatFixedProper.class) : new FloatFixedProper();
    return join(n, usual, steps::determinants, steps::reverse);
  }

  /** The determinants go to the first row of the input, which is spent. */
  private <T> TileKernel<T> join(
      int n, TileKernel<T> usual, Determinants<T> determinants, Reversal<T> reversal) {
    int inputs = singular ? n * n : n * (n + 1) / 2;
    return (tile, start, count) -> {
      int left = start + (inputs + n) * ROW;
      int right = left + n * n * ROW;
      usual.solve(tile, start, count);
      determinants.store(tile, count, left, n, start);
      reversal.reverse(tile, count, start, left + (n - 1) * ROW, n * ROW, n);
      if (singular) {
        reversal.reverse(tile, count, start, left - ROW, ROW, 1);
        determinants.store(tile, count, right, n, start);
        reversal.reverse(tile, count, start, right + (n - 1) * n * ROW, ROW, n);
        reversal.reverse(tile, count, start, left - ROW, ROW, 1);
      }
    };
  }
}
