package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Problems;
import dev.lanewise.internal.batch.Run;
import java.nio.DoubleBuffer;

/**
 * Dense symmetric matrices, row-major with n² numbers each. Only the lower triangle is read.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class SymmetricBatch extends Batch {
  private SymmetricBatch(Problems problems) {
    super(problems);
  }

  /** Wraps as many matrices of the given shape as {@code a} holds. */
  public static SymmetricBatch wrap(int n, double[] a) {
    return new SymmetricBatch(Problems.dense(n, n, Run.of(a, "a")));
  }

  /** Wraps matrices in a buffer, which may be direct or be a range of a larger array. */
  public static SymmetricBatch wrap(int n, DoubleBuffer a) {
    return new SymmetricBatch(Problems.dense(n, n, Run.of(a, "a")));
  }

  /** Wraps square matrices of mixed orders, packed without gaps. Results are packed likewise. */
  public static SymmetricBatch ragged(int[] orders, double[] a) {
    return new SymmetricBatch(Problems.dense(orders, Run.of(a, "a")));
  }

  /** Wraps square matrices of mixed orders in a buffer. */
  public static SymmetricBatch ragged(int[] orders, DoubleBuffer a) {
    return new SymmetricBatch(Problems.dense(orders, Run.of(a, "a")));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public SymmetricBatch range(int from, int to) {
    return new SymmetricBatch(problems.range(from, to));
  }
}
