package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Problems;

/**
 * Dense complex Hermitian matrices. Each imaginary part follows its real part, as in NumPy, so a
 * bare array has 2n² numbers a matrix. Only the lower triangle is read, without the imaginary parts
 * of the diagonal.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class HermitianBatch extends Batch {
  private HermitianBatch(Problems problems) {
    super(problems);
  }

  /** Wraps a view of the shape (count, n, n, 2), in any layout and precision. */
  public static HermitianBatch of(ArrayView a) {
    return new HermitianBatch(Problems.dense(Extent.HERMITIAN, a));
  }

  /** Wraps as many matrices of order n as {@code a} holds. */
  public static HermitianBatch wrap(int n, double[] a) {
    return new HermitianBatch(Problems.dense(Extent.HERMITIAN, n, n, a));
  }

  /** Wraps matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static HermitianBatch ragged(int[] orders, double[] a) {
    return new HermitianBatch(Problems.dense(Extent.HERMITIAN, orders, a));
  }

  /** Wraps matrices of mixed orders in a view with one axis and no gaps, which may hold floats. */
  public static HermitianBatch ragged(int[] orders, ArrayView a) {
    return new HermitianBatch(Problems.dense(Extent.HERMITIAN, orders, a));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public HermitianBatch range(int from, int to) {
    return new HermitianBatch(problems.range(from, to));
  }
}
