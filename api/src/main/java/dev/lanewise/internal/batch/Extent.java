package dev.lanewise.internal.batch;

/** The shape of an input or output, for an m by n problem with k = min(m, n). */
public enum Extent {
  /** One real number. */
  ELEMENT(0),
  /** One complex number. */
  PAIR(0),
  /** k numbers. */
  DIAGONAL(1),
  /** k - 1 numbers. */
  OFF_DIAGONAL(1),
  /** m by n. */
  FULL(2),
  /** m by k. */
  LEFT(2),
  /** k by n. */
  RIGHT(2),
  /** m by m. */
  FULL_LEFT(2),
  /** n by n. */
  FULL_RIGHT(2),
  /** n by n. A kernel reads only the lower triangle, and writes both with the same bits. */
  SYMMETRIC(2),
  /** m by n complex numbers. */
  COMPLEX(2),
  /** n by n complex numbers, of which a kernel reads only the lower triangle. For inputs. */
  HERMITIAN(2);

  /** The number of axes of one problem, apart from that of complex parts. */
  private final int axes;

  Extent(int axes) {
    this.axes = axes;
  }

  /** Returns the number of rows, or the length of a vector. */
  public int height(int rows, int columns) {
    return switch (this) {
      case ELEMENT, PAIR -> 1;
      case DIAGONAL, RIGHT -> Math.min(rows, columns);
      case OFF_DIAGONAL -> Math.max(Math.min(rows, columns) - 1, 0);
      case FULL, LEFT, FULL_LEFT, COMPLEX -> rows;
      case FULL_RIGHT, SYMMETRIC, HERMITIAN -> columns;
    };
  }

  /** Returns the number of columns. */
  public int width(int rows, int columns) {
    if (axes < 2) {
      return 1;
    }
    return this == LEFT ? Math.min(rows, columns) : this == FULL_LEFT ? rows : columns;
  }

  /** Returns 2 for complex numbers, whose real and imaginary parts alternate, and else 1. */
  public int parts() {
    return this == PAIR || this == COMPLEX || this == HERMITIAN ? 2 : 1;
  }

  /** Returns how many numbers one problem has. */
  public long size(int rows, int columns) {
    return (long) height(rows, columns) * width(rows, columns) * parts();
  }

  /** Returns the number of axes of a view, that of the problems included. */
  int viewAxes() {
    return axes + parts();
  }

  /** Returns the length of an axis of a view, after that of the problems. */
  int length(int axis, int rows, int columns) {
    return axis > axes ? 2 : axis == 1 ? height(rows, columns) : width(rows, columns);
  }

  boolean isTriangle() {
    return this == SYMMETRIC || this == HERMITIAN;
  }
}
