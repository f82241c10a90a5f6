package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Problems;
import java.nio.DoubleBuffer;

/**
 * Dense symmetric matrices. Bare arrays and buffers are row-major, with n² numbers a matrix. Only
 * the lower triangle is read.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class SymmetricBatch extends Batch {
  private SymmetricBatch(Problems problems) {
    super(problems);
  }

  /** Wraps a view of the shape (count, n, n), in any layout and precision. */
  public static SymmetricBatch of(ArrayView a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, a));
  }

  /** Wraps as many matrices of the given shape as {@code a} holds. */
  public static SymmetricBatch wrap(int n, double[] a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, n, n, a));
  }

  /** Wraps matrices in a buffer, which may be direct or be a range of a larger array. */
  public static SymmetricBatch wrap(int n, DoubleBuffer a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, n, n, a));
  }

  /** Wraps square matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static SymmetricBatch ragged(int[] orders, double[] a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, orders, a));
  }

  /** Wraps square matrices of mixed orders in a buffer. */
  public static SymmetricBatch ragged(int[] orders, DoubleBuffer a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, orders, a));
  }

  /** Wraps matrices of mixed orders in a view with one axis and no gaps, which may hold floats. */
  public static SymmetricBatch ragged(int[] orders, ArrayView a) {
    return new SymmetricBatch(Problems.dense(Extent.SYMMETRIC, orders, a));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public SymmetricBatch range(int from, int to) {
    return new SymmetricBatch(problems.range(from, to));
  }
}
