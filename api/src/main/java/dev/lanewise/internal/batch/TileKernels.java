package dev.lanewise.internal.batch;

import org.jspecify.annotations.Nullable;

/**
 * An operation's kernels for fixed shapes of up to 16 rows and columns. Each thread asks once for
 * each kernel that it needs. Whether there is one must not depend on {@code lanes}.
 */
public interface TileKernels {
  /** Returns a new kernel in lanes or in scalar code, or null if this shape has none. */
  @Nullable TileKernel<double[]> doubles(int rows, int columns, boolean lanes);

  /**
   * Returns a new kernel for calls whose inputs and outputs all hold floats. Where there is none,
   * such calls are widened to doubles.
   */
  default @Nullable TileKernel<float[]> floats(int rows, int columns, boolean lanes) {
    return null;
  }

  /** Shows the thread's chunk, whose parameter, precision and counters hold for tiles too. */
  default void connect(Chunk chunk) {}

  /** Tells whether marked problems are common enough to be worth compiling lanes for them. */
  default boolean handlerUsesLanes() {
    return false;
  }

  /** Returns how many rows of scratch a kernel needs after its row of marks. */
  default int spareRows(int rows, int columns) {
    return 0;
  }
}
