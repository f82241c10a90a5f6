package dev.lanewise.internal.batch;

import java.util.Objects;

/**
 * A batch's data, with lengths that have been checked.
 *
 * @param banded whether the entries are diagonals with off-diagonals, rather than dense matrices
 */
public record Problems(Layout layout, boolean banded, Run entries, Run offDiagonal) {
  /** Returns banded problems of order n, as many as the diagonals hold. */
  public static Problems bands(int n, Run diagonals, Run offDiagonals) {
    return bands(uniform(n, n, n, diagonals), diagonals, offDiagonals);
  }

  /** Returns banded problems of the given orders. */
  public static Problems bands(int[] orders, Run diagonals, Run offDiagonals) {
    return bands(Layout.ragged(Objects.requireNonNull(orders, "orders")), diagonals, offDiagonals);
  }

  private static Problems bands(Layout layout, Run diagonals, Run offDiagonals) {
    diagonals.requireLength(layout.offset(Extent.DIAGONAL, layout.count()), "the diagonal");
    offDiagonals.requireLength(
        layout.offset(Extent.OFF_DIAGONAL, layout.count()), "the off-diagonal");
    return new Problems(layout, true, diagonals, offDiagonals);
  }

  /** Returns dense problems of one shape, as many as the entries hold. */
  public static Problems dense(int rows, int columns, Run entries) {
    Layout layout = uniform(rows, columns, (long) rows * columns, entries);
    return new Problems(layout, false, entries, new Run());
  }

  /** Returns square dense problems of the given orders. */
  public static Problems dense(int[] orders, Run entries) {
    Layout layout = Layout.ragged(Objects.requireNonNull(orders, "orders"));
    entries.requireLength(layout.offset(Extent.FULL, layout.count()), "a");
    return new Problems(layout, false, entries, new Run());
  }

  private static Layout uniform(int rows, int columns, long size, Run entries) {
    if (rows < 0 || columns < 0 || (size == 0 && entries.length() > 0)) {
      throw new IllegalArgumentException(
          "the order must be positive, but the shape is " + rows + " by " + columns);
    }
    if (size > 0 && entries.length() % size != 0) {
      throw new IllegalArgumentException(
          entries.length() + " entries are no whole number of problems with " + size + " each");
    }
    return Layout.uniform(rows, columns, size == 0 ? 0 : (int) (entries.length() / size));
  }

  /** Returns a view of the problems from {@code from} up to {@code to}. */
  public Problems range(int from, int to) {
    Objects.checkFromToIndex(from, to, layout.count());
    return new Problems(
        layout.range(from, to),
        banded,
        range(entries, entriesExtent(), from, to),
        range(offDiagonal, offDiagonalExtent(), from, to));
  }

  private Run range(Run memory, Extent extent, int from, int to) {
    return memory.range((int) layout.offset(extent, from), (int) layout.offset(extent, to));
  }

  Extent entriesExtent() {
    return banded ? Extent.DIAGONAL : Extent.FULL;
  }

  Extent offDiagonalExtent() {
    return banded ? Extent.OFF_DIAGONAL : Extent.NONE;
  }
}
