package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.batch.TileKernel.ROW;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.fixed.FixedTiles;
import dev.lanewise.internal.runtime.Engines;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Offers {@link FixedPolar} for square matrices of order 2 and 3.
 *
 * @param proper whether U must be a rotation
 */
public record PolarTiles(boolean proper) implements TileKernels {
  private static final TileKernels EIGENPAIRS = new FixedTiles(false, true);

  private interface Inversions<T> {
    boolean any(T tile, int start, int count);
  }

  @Override
  public @Nullable TileKernel<double[]> doubles(int rows, int n, boolean lanes) {
    if (rows != n || n < 2 || n > 3) {
      return null;
    }
    FixedPolar polar = lanes ? Engines.kernel(FixedPolar.class) : new UnrolledFixedPolar();
    if (n == 2) {
      return (tile, start, count) -> polar.order2(tile, start, count, proper);
    }
    return proper
        ? rotations(
            polar::order3, polar::anyInverted, EIGENPAIRS.doubles(3, 3, lanes), polar::makeProper)
        : polar::order3;
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int rows, int n, boolean lanes) {
    if (rows != n || n < 2 || n > 3) {
      return null;
    }
    FloatFixedPolar polar = lanes ? Engines.kernel(FloatFixedPolar.class) : new FloatFixedPolar();
    if (n == 2) {
      return (tile, start, count) -> polar.order2(tile, start, count, proper);
    }
    return proper
        ? rotations(
            polar::order3, polar::anyInverted, EIGENPAIRS.floats(3, 3, lanes), polar::makeProper)
        : polar::order3;
  }

  @Override
  public int spareRows(int rows, int columns) {
    return FixedPolar.SPARE_ROWS;
  }

  private static <T> TileKernel<T> rotations(
      TileKernel<T> usual,
      Inversions<T> inversions,
      @Nullable TileKernel<T> eigenpairs,
      TileKernel<T> reflection) {
    TileKernel<T> axes = Objects.requireNonNull(eigenpairs);
    return (tile, start, count) -> {
      usual.solve(tile, start, count);
      if (inversions.any(tile, start, count)) {
        int pairs = start + FixedPolar.EIGENPAIRS * ROW;
        System.arraycopy(tile, start + FixedPolar.P * ROW, tile, pairs, 6 * ROW);
        axes.solve(tile, pairs, count);
        reflection.solve(tile, start, count);
      }
    };
  }
}
