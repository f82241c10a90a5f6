package dev.lanewise.internal.batch;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of a batch's problems, and an order of work that keeps equal shapes together, so that
 * lanes fill. Problems have one shape, or are <em>ragged</em>: square, with mixed orders.
 */
public final class BatchShapes {
  /** Sums stop here, far beyond any array, so that they cannot wrap around. */
  private static final long TOO_MANY = 1L << 60;

  private final int height;
  private final int width;
  private final @Nullable Ragged ragged;
  private int count;

  /**
   * The tables of ragged problems.
   *
   * @param work the problem at each position in the order of work
   * @param ends for each position, the next with another order
   * @param sums by extent, the numbers before each problem: n, n - 1 or n² for each
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Ragged(int[] orders, int[] work, int[] ends, long[][] sums) {}

  private BatchShapes(int height, int width, int count, @Nullable Ragged ragged) {
    this.height = height;
    this.width = width;
    this.count = count;
    this.ragged = ragged;
  }

  /** Returns the layout of {@code count} problems of one shape. */
  public static BatchShapes uniform(int rows, int columns, int count) {
    return new BatchShapes(rows, columns, count, null);
  }

  /** Returns the layout of square problems of the given orders. */
  static BatchShapes ragged(int[] givenOrders) {
    int[] orders = Objects.requireNonNull(givenOrders, "orders").clone();
    int count = orders.length;
    long[] keys = new long[count];
    long[][] sums = new long[3][count + 1];
    for (int i = 0; i < count; i++) {
      long n = orders[i];
      if (n < 0) {
        throw new IllegalArgumentException("problem " + i + " has the negative order " + n);
      }
      keys[i] = n << Integer.SIZE | i;
      sums[0][i + 1] = sums[0][i] + n;
      sums[1][i + 1] = sums[1][i] + Math.max(n - 1, 0);
      sums[2][i + 1] = Math.min(sums[2][i] + n * n, TOO_MANY);
    }
    Arrays.sort(keys);
    int[] work = new int[count];
    int[] ends = new int[count];
    for (int at = count - 1; at >= 0; at--) {
      work[at] = (int) keys[at];
      ends[at] = at + 1 < count && orders[work[at]] == orders[work[at + 1]] ? ends[at + 1] : at + 1;
    }
    return new BatchShapes(0, 0, count, new Ragged(orders, work, ends, sums));
  }

  /** Returns the number of problems. */
  public int count() {
    return count;
  }

  /** Changes the count of a driver's own layout of elements, which no batch shares. */
  BatchShapes recount(int elements) {
    count = elements;
    return this;
  }

  /** Returns a problem's number of rows. */
  public int rows(int problem) {
    Objects.checkIndex(problem, count);
    return ragged == null ? height : ragged.orders[problem];
  }

  /** Returns a problem's number of columns. */
  public int columns(int problem) {
    Objects.checkIndex(problem, count);
    return ragged == null ? width : ragged.orders[problem];
  }

  /** Returns how many numbers come before a problem's own; for {@link #count}, all of them. */
  public long offset(Extent extent, int problem) {
    if (ragged == null) {
      return Math.min(extent.size(height, width), Integer.MAX_VALUE + 1L) * problem;
    }
    int table = extent == Extent.DIAGONAL ? 0 : extent == Extent.OFF_DIAGONAL ? 1 : 2;
    return ragged.sums[table][problem] * extent.parts();
  }

  boolean isRagged() {
    return ragged != null;
  }

  /** Returns the length of an axis of a view of problems of one shape. */
  int length(Extent extent, int axis) {
    return axis == 0 ? count : extent.length(axis, height, width);
  }

  /** Returns the shape of such a view. */
  int[] shape(Extent extent) {
    int[] shape = new int[extent.viewAxes()];
    Arrays.setAll(shape, axis -> length(extent, axis));
    return shape;
  }

  /** Tells whether the problems of another layout have these shapes, whatever its count. */
  boolean hasShapesOf(BatchShapes other) {
    if (ragged == null && other.ragged == null) {
      return height == other.height && width == other.width;
    }
    boolean same = count == other.count;
    for (int i = 0; same && i < count; i++) {
      same = rows(i) == other.rows(i) && columns(i) == other.columns(i);
    }
    return same;
  }

  /** Returns the problem at each position in the order of work, or null if it is the position. */
  int @Nullable [] work() {
    return ragged == null ? null : ragged.work;
  }

  /** Returns the problem at a position in the order of work. */
  int problemAt(int position) {
    return ragged == null ? position : ragged.work[position];
  }

  /** Returns the first later position with another shape, or {@link #count}. */
  int endOfShape(int position) {
    return ragged == null ? count : ragged.ends[position];
  }

  /** Returns the layout of the problems from {@code from} up to {@code to}. */
  BatchShapes range(int from, int to) {
    return ragged == null
        ? uniform(height, width, to - from)
        : ragged(Arrays.copyOfRange(ragged.orders, from, to));
  }
}
