package dev.lanewise.internal.fixed;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/**
 * Offers {@link FixedEigen} or {@link FixedSvd} for square matrices of order 2, 3 and 4.
 *
 * @param singular whether the decomposition is the SVD
 */
public record FixedTiles(boolean singular, boolean vectors) implements TileKernels {
  /** Tells whether a shape has kernels. */
  public static boolean serves(int rows, int columns) {
    return rows == columns && rows >= 2 && rows <= 4;
  }

  @Override
  public @Nullable TileKernel<double[]> doubles(int rows, int n, boolean lanes) {
    if (!serves(rows, n)) {
      return null;
    } else if (singular) {
      FixedSvd svd = lanes ? Engines.kernel(FixedSvd.class) : new UnrolledFixedSvd();
      return (tile, start, count) -> svd.solve(tile, start, start + count, n, vectors);
    }
    FixedEigen eigen = lanes ? Engines.kernel(FixedEigen.class) : new UnrolledFixedEigen();
    return (tile, start, count) -> eigen.solve(tile, start, start + count, n, vectors);
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int rows, int n, boolean lanes) {
    if (!serves(rows, n)) {
      return null;
    } else if (singular) {
      FloatFixedSvd svd = lanes ? Engines.kernel(FloatFixedSvd.class) : new FloatFixedSvd();
      return (tile, start, count) -> svd.solve(tile, start, start + count, n, vectors);
    }
    FloatFixedEigen eigen = lanes ? Engines.kernel(FloatFixedEigen.class) : new FloatFixedEigen();
    return (tile, start, count) -> eigen.solve(tile, start, start + count, n, vectors);
  }
}
