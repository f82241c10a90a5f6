package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Problems;
import dev.lanewise.internal.batch.Run;
import java.nio.DoubleBuffer;

/**
 * Dense real matrices, row-major.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class MatrixBatch extends Batch {
  private MatrixBatch(Problems problems) {
    super(problems);
  }

  /** Wraps as many matrices of the given shape as {@code a} holds. */
  public static MatrixBatch wrap(int rows, int columns, double[] a) {
    return new MatrixBatch(Problems.dense(rows, columns, Run.of(a, "a")));
  }

  /** Wraps matrices in a buffer, which may be direct or be a range of a larger array. */
  public static MatrixBatch wrap(int rows, int columns, DoubleBuffer a) {
    return new MatrixBatch(Problems.dense(rows, columns, Run.of(a, "a")));
  }

  /** Wraps square matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static MatrixBatch ragged(int[] orders, double[] a) {
    return new MatrixBatch(Problems.dense(orders, Run.of(a, "a")));
  }

  /** Wraps square matrices of mixed orders in a buffer. */
  public static MatrixBatch ragged(int[] orders, DoubleBuffer a) {
    return new MatrixBatch(Problems.dense(orders, Run.of(a, "a")));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public MatrixBatch range(int from, int to) {
    return new MatrixBatch(problems.range(from, to));
  }
}
