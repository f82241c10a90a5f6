package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.TileKernel;
import dev.lanewise.internal.batch.TileKernels;
import dev.lanewise.internal.runtime.Engines;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The exponential's tiles: real orders 2 to 4, and complex order 2. */
public record ExponentialTiles(boolean complex) implements TileKernels {
  @Override
  public @Nullable TileKernel<double[]> doubles(int n, int columns, boolean lanes) {
    if (complex) {
      return n != 2
          ? null
          : pick(lanes, ComplexExponentialTile2.class, UnrolledComplexExponentialTile2::new)::solve;
    }
    return switch (n) {
      case 2 -> pick(lanes, ExponentialTile2.class, UnrolledExponentialTile2::new)::solve;
      case 3 -> pick(lanes, ExponentialTile3.class, UnrolledExponentialTile3::new)::solve;
      case 4 -> pick(lanes, ExponentialTile4.class, UnrolledExponentialTile4::new)::solve;
      default -> null;
    };
  }

  @Override
  public @Nullable TileKernel<float[]> floats(int n, int columns, boolean lanes) {
    if (complex) {
      return n != 2
          ? null
          : pick(lanes, FloatComplexExponentialTile2.class, FloatComplexExponentialTile2::new)
              ::solve;
    }
    return switch (n) {
      case 2 -> pick(lanes, FloatExponentialTile2.class, FloatExponentialTile2::new)::solve;
      case 3 -> pick(lanes, FloatExponentialTile3.class, FloatExponentialTile3::new)::solve;
      case 4 -> pick(lanes, FloatExponentialTile4.class, FloatExponentialTile4::new)::solve;
      default -> null;
    };
  }

  /** Returns the lanes of a class of kernels, or its scalar form. */
  static <K> K pick(boolean lanes, Class<K> type, Supplier<K> scalar) {
    return lanes ? Engines.kernel(type) : scalar.get();
  }

  @Override
  public int spareRows(int n, int columns) {
    return ExponentialTile.spareRows(n);
  }
}
