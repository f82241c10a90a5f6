package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Problems;

/**
 * Dense square complex matrices. Each imaginary part follows its real part, as in NumPy, so a bare
 * array is row-major with 2n² numbers a matrix.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class ComplexBatch extends Batch {
  private ComplexBatch(Problems problems) {
    super(problems);
  }

  /** Wraps a view of the shape (count, n, n, 2), in any layout and precision. */
  public static ComplexBatch of(ArrayView a) {
    return new ComplexBatch(Problems.dense(Extent.COMPLEX, a));
  }

  /** Wraps as many matrices of order n as {@code a} holds. */
  public static ComplexBatch wrap(int n, double[] a) {
    return new ComplexBatch(Problems.dense(Extent.COMPLEX, n, n, a));
  }

  /** Wraps matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static ComplexBatch ragged(int[] orders, double[] a) {
    return new ComplexBatch(Problems.dense(Extent.COMPLEX, orders, a));
  }

  /** Wraps matrices of mixed orders in a view with one axis and no gaps, which may hold floats. */
  public static ComplexBatch ragged(int[] orders, ArrayView a) {
    return new ComplexBatch(Problems.dense(Extent.COMPLEX, orders, a));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public ComplexBatch range(int from, int to) {
    return new ComplexBatch(problems.range(from, to));
  }
}
