package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Problems;
import java.nio.DoubleBuffer;

/**
 * Symmetric tridiagonal matrices with diagonals d and off-diagonals e, definite or not.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class TridiagonalBatch extends Batch {
  private TridiagonalBatch(Problems problems) {
    super(problems);
  }

  /** Wraps views of the shapes (count, n) and (count, n - 1), in any layout and precision. */
  public static TridiagonalBatch of(ArrayView d, ArrayView e) {
    return new TridiagonalBatch(Problems.bands(d, e));
  }

  /** Wraps problems of order n: {@code d} has n numbers for each, and {@code e} has n - 1. */
  public static TridiagonalBatch wrap(int n, double[] d, double[] e) {
    return new TridiagonalBatch(Problems.bands(n, d, e));
  }

  /** Wraps problems of order n in buffers, which may be direct or be ranges of larger arrays. */
  public static TridiagonalBatch wrap(int n, DoubleBuffer d, DoubleBuffer e) {
    return new TridiagonalBatch(Problems.bands(n, d, e));
  }

  /** Wraps a single problem. */
  public static TridiagonalBatch of(double[] d, double[] e) {
    return wrap(d.length, d, e);
  }

  /** Wraps problems of mixed orders, packed without gaps. Their results are packed likewise. */
  public static TridiagonalBatch ragged(int[] orders, double[] d, double[] e) {
    return new TridiagonalBatch(Problems.bands(orders, d, e));
  }

  /** Wraps problems of mixed orders in buffers. */
  public static TridiagonalBatch ragged(int[] orders, DoubleBuffer d, DoubleBuffer e) {
    return new TridiagonalBatch(Problems.bands(orders, d, e));
  }

  /** Wraps problems of mixed orders in views with one axis and no gaps, which may hold floats. */
  public static TridiagonalBatch ragged(int[] orders, ArrayView d, ArrayView e) {
    return new TridiagonalBatch(Problems.bands(orders, d, e));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public TridiagonalBatch range(int from, int to) {
    return new TridiagonalBatch(problems.range(from, to));
  }
}
