package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Problems;
import java.nio.DoubleBuffer;

/**
 * Dense real matrices. Bare arrays and buffers are row-major.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class MatrixBatch extends Batch {
  private MatrixBatch(Problems problems) {
    super(problems);
  }

  /** Wraps a view of the shape (count, rows, columns), in any layout and precision. */
  public static MatrixBatch of(ArrayView a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, a));
  }

  /** Wraps as many matrices of the given shape as {@code a} holds. */
  public static MatrixBatch wrap(int rows, int columns, double[] a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, rows, columns, a));
  }

  /** Wraps matrices in a buffer, which may be direct or be a range of a larger array. */
  public static MatrixBatch wrap(int rows, int columns, DoubleBuffer a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, rows, columns, a));
  }

  /** Wraps square matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static MatrixBatch ragged(int[] orders, double[] a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, orders, a));
  }

  /** Wraps square matrices of mixed orders in a buffer. */
  public static MatrixBatch ragged(int[] orders, DoubleBuffer a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, orders, a));
  }

  /** Wraps matrices of mixed orders in a view with one axis and no gaps, which may hold floats. */
  public static MatrixBatch ragged(int[] orders, ArrayView a) {
    return new MatrixBatch(Problems.dense(Extent.FULL, orders, a));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public MatrixBatch range(int from, int to) {
    return new MatrixBatch(problems.range(from, to));
  }
}
