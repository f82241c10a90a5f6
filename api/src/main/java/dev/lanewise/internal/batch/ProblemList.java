package dev.lanewise.internal.batch;

import org.jspecify.annotations.Nullable;

/** Some problems of a call that have one shape, by their ascending indices. */
final class ProblemList {
  int rows;
  int columns;
  int count;

  /** Holds the indices from {@link #from} on. If it is null, they count up from there. */
  private int @Nullable [] indices;

  private int from;

  /** Lists the problems at some positions of an order of work, or of the natural one. */
  void set(int @Nullable [] order, int position, int length) {
    indices = order;
    from = position;
    count = length;
  }

  /** Lists some problems of another list. */
  void setPart(ProblemList other, int start, int length) {
    rows = other.rows;
    columns = other.columns;
    set(other.indices, other.from + start, length);
  }

  int get(int i) {
    return indices == null ? from + i : indices[from + i];
  }

  boolean isConsecutive() {
    return get(count - 1) - get(0) == count - 1;
  }

  /** Returns how many problems, from the i-th on, are neighbours in the call. */
  int neighbours(int i) {
    if (indices == null) {
      return count - i;
    }
    int length = 1;
    while (i + length < count && get(i + length) == get(i) + length) {
      length++;
    }
    return length;
  }

  /** Copies a byte for each listed problem to its place among those of the call. */
  void scatter(byte[] own, byte[] all) {
    for (int i = 0, length; i < count; i += length) {
      length = neighbours(i);
      System.arraycopy(own, i, all, get(i), length);
    }
  }
}
