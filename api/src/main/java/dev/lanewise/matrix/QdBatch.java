package dev.lanewise.matrix;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.batch.Problems;
import java.nio.DoubleBuffer;

/**
 * Rutishauser's qd-arrays. Their eigenvalues are the squared singular values of the bidiagonals
 * with diagonals √q and superdiagonals √e. A negative entry makes a problem invalid.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public final class QdBatch extends Batch {
  private QdBatch(Problems problems) {
    super(problems);
  }

  /** Wraps views of the shapes (count, n) and (count, n - 1), in any layout and precision. */
  public static QdBatch of(ArrayView q, ArrayView e) {
    return new QdBatch(Problems.bands(q, e));
  }

  /** Wraps problems of order n: {@code q} has n numbers for each, and {@code e} has n - 1. */
  public static QdBatch wrap(int n, double[] q, double[] e) {
    return new QdBatch(Problems.bands(n, q, e));
  }

  /** Wraps problems of order n in buffers, which may be direct or be ranges of larger arrays. */
  public static QdBatch wrap(int n, DoubleBuffer q, DoubleBuffer e) {
    return new QdBatch(Problems.bands(n, q, e));
  }

  /** Wraps a single problem. */
  public static QdBatch of(double[] q, double[] e) {
    return wrap(q.length, q, e);
  }

  /** Wraps problems of mixed orders, packed without gaps. Their results are packed likewise. */
  public static QdBatch ragged(int[] orders, double[] q, double[] e) {
    return new QdBatch(Problems.bands(orders, q, e));
  }

  /** Wraps problems of mixed orders in buffers. */
  public static QdBatch ragged(int[] orders, DoubleBuffer q, DoubleBuffer e) {
    return new QdBatch(Problems.bands(orders, q, e));
  }

  /** Wraps problems of mixed orders in views with one axis and no gaps, which may hold floats. */
  public static QdBatch ragged(int[] orders, ArrayView q, ArrayView e) {
    return new QdBatch(Problems.bands(orders, q, e));
  }

  /** Returns a view of the problems from {@code from} up to, but not including, {@code to}. */
  public QdBatch range(int from, int to) {
    return new QdBatch(problems.range(from, to));
  }
}
