package dev.lanewise.internal.batch;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.memory.View;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A batch's data, whose shape has been checked. Factories take an {@link ArrayView}, an array or a
 * buffer wherever they take an object.
 *
 * @param extent that of the entries: diagonals, or real or complex matrices
 * @param offDiagonal present if the problems are banded
 */
public record Problems(
    BatchShapes layout, Extent extent, View entries, @Nullable View offDiagonal) {
  /** Returns banded problems of order n, as many as the diagonals hold. */
  public static Problems bands(int n, Object diagonals, Object offDiagonals) {
    View d = view(diagonals, "the diagonal");
    return bands(BatchShapes.uniform(n, n, count(n, n, n, d)), d, offDiagonals);
  }

  /** Returns banded problems of the given orders. */
  public static Problems bands(int[] orders, Object diagonals, Object offDiagonals) {
    return bands(BatchShapes.ragged(orders), view(diagonals, "the diagonal"), offDiagonals);
  }

  /** Returns banded problems from views of the shapes (count, n) and (count, n - 1). */
  public static Problems bands(ArrayView diagonals, ArrayView offDiagonals) {
    View d = view(diagonals, "the diagonal");
    d.requireAxes(2, "the diagonal", "(count, n)");
    return bands(BatchShapes.uniform(d.length(1), d.length(1), d.count()), d, offDiagonals);
  }

  private static Problems bands(BatchShapes layout, View d, Object offDiagonals) {
    View e = view(offDiagonals, "the off-diagonal");
    return new Problems(
        layout,
        Extent.DIAGONAL,
        fitted(d, layout, Extent.DIAGONAL, "the diagonal"),
        fitted(e, layout, Extent.OFF_DIAGONAL, "the off-diagonal"));
  }

  /** Returns dense problems of one shape, as many as the entries hold. */
  public static Problems dense(Extent extent, int rows, int columns, Object entries) {
    View a = view(entries, "a");
    int count = count(rows, columns, extent.size(rows, columns), a);
    return dense(extent, BatchShapes.uniform(rows, columns, count), a);
  }

  /** Returns square dense problems of the given orders. */
  public static Problems dense(Extent extent, int[] orders, Object entries) {
    return dense(extent, BatchShapes.ragged(orders), view(entries, "a"));
  }

  /** Returns dense problems from a view of the shape (count, rows, columns), and 2 if complex. */
  public static Problems dense(Extent extent, ArrayView entries) {
    View a = view(entries, "a");
    String shape = extent.isTriangle() ? "(count, n, n" : "(count, rows, columns";
    a.requireAxes(extent.viewAxes(), "a", shape + (extent.parts() == 2 ? ", 2)" : ")"));
    if (extent.isTriangle() ? a.length(1) != a.length(2) : a.length(1) == 0 ^ a.length(2) == 0) {
      throw new IllegalArgumentException(
          "a has the shape "
              + a
              + (extent.isTriangle()
                  ? ", but its matrices must be square"
                  : ", but a matrix with rows needs columns, and one with columns needs rows"));
    }
    return dense(extent, BatchShapes.uniform(a.length(1), a.length(2), a.count()), a);
  }

  private static Problems dense(Extent extent, BatchShapes layout, View a) {
    return new Problems(layout, extent, fitted(a, layout, extent, "a"), null);
  }

  private static View view(Object source, String name) {
    return source instanceof ArrayView view ? Views.inside(view, name) : View.of(source, name);
  }

  private static int count(int rows, int columns, long size, View entries) {
    if (rows < 0 || columns < 0 || (size == 0 && entries.count() > 0)) {
      throw new IllegalArgumentException(
          "the order must be positive, but the shape is " + rows + " by " + columns);
    }
    if (size > 0 && entries.count() % size != 0) {
      throw new IllegalArgumentException(
          entries.count() + " entries are no whole number of problems with " + size + " each");
    }
    return size == 0 ? 0 : (int) (entries.count() / size);
  }

  private static View fitted(View view, BatchShapes layout, Extent extent, String name) {
    Argument.requireShape(view, layout, extent, name);
    return view;
  }

  /** Returns a view of the problems from {@code from} up to {@code to}. */
  public Problems range(int from, int to) {
    Objects.checkFromToIndex(from, to, layout.count());
    return new Problems(
        layout.range(from, to),
        extent,
        range(entries, extent, from, to),
        offDiagonal == null ? null : range(offDiagonal, Extent.OFF_DIAGONAL, from, to));
  }

  private View range(View view, Extent part, int from, int to) {
    return view.axes() > 1
        ? view.range(from, to)
        : view.range((int) layout.offset(part, from), (int) layout.offset(part, to));
  }
}
