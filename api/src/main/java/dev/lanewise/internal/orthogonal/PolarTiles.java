package dev.lanewise.internal.orthogonal;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/**
 * Offers {@link FixedPolar} for square matrices of order 2 and 3.
 *
 * @param proper whether U must be a rotation
 */
public record PolarTiles(boolean proper) implements TileKernels {
  @Override
  public @Nullable TileKernel<double[]> doubles(int rows, int n, boolean lanes) {
    if (rows != n || n < 2 || n > 3) {
      return null;
    }
    FixedPolar polar = lanes ? Engines.kernel(FixedPolar.class) : new UnrolledFixedPolar();
    return (tile, start, count) -> polar.solve(tile, start, start + count, n, proper);
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int rows, int n, boolean lanes) {
    if (rows != n || n < 2 || n > 3) {
      return null;
    }
    FloatFixedPolar polar = lanes ? Engines.kernel(FloatFixedPolar.class) : new FloatFixedPolar();
    return (tile, start, count) -> polar.solve(tile, start, start + count, n, proper);
  }
}
