package dev.lanewise.internal.batch;

/**
 * Solves up to {@link #PROBLEMS} problems of one fixed shape. Their tile is an array of rows,
 * {@link #ROW} apart, and each row holds one component of every problem. In order, the rows are:
 *
 * <ol>
 *   <li>each input's components, row-major. The kernel may overwrite them.
 *   <li>each output's components, row-major.
 *   <li>one row of marks: +0.0 where the kernel vouches for a problem, which then has no flags. Any
 *       other bits send the problem to the operation's {@link BatchKernel}.
 *   <li>the kernel's {@linkplain TileKernels#spareRows spare rows}.
 * </ol>
 *
 * <p>A symmetric or Hermitian argument has rows only for its lower triangle, row by row. A complex
 * entry has two rows, the real part first.
 *
 * @param <T> {@code double[]} or {@code float[]}
 */
@FunctionalInterface
public interface TileKernel<T> {
  /** The most problems in a tile. */
  int PROBLEMS = 128;

  /** The distance between rows: whole vectors, and no power of two, which caches handle badly. */
  int ROW = PROBLEMS + 16;

  /**
   * Writes the outputs and marks of the first {@code count} problems. It may also work on those up
   * to the next multiple of 16, which in lanes are copies of the last.
   */
  void solve(T tile, int start, int count);
}
