package dev.lanewise;

import dev.lanewise.internal.memory.Packing;
import dev.lanewise.internal.memory.View;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;

/**
 * Doubles or floats in the caller's memory, with a shape and strides as in NumPy. Nothing is
 * copied. The first axis counts the problems of a batch, so matrices have the shape (count, rows,
 * columns), and their eigenvalues (count, n). Complex numbers add a last axis of length 2, real
 * part first.
 *
 * <p>Offsets and strides count elements, not bytes. A buffer gives the elements between its
 * position and limit when the view is made, and neither is ever moved. A view that would reach
 * outside its memory is an {@link IllegalArgumentException}.
 *
 * <p>The view itself is immutable. Threads may share it as far as they may share its memory.
 */
public final class ArrayView {
  private final View view;

  private ArrayView(View view) {
    this.view = view;
  }

  /** Views the first elements of an array in row-major order. */
  public static ArrayView of(double[] data, int... shape) {
    return new ArrayView(View.of(data, "data").shaped(shape));
  }

  /** Views the first elements of an array in row-major order. */
  public static ArrayView of(float[] data, int... shape) {
    return new ArrayView(View.of(data, "data").shaped(shape));
  }

  /** Views the first elements of a buffer in row-major order. */
  public static ArrayView of(DoubleBuffer data, int... shape) {
    return new ArrayView(View.of(data, "data").shaped(shape));
  }

  /** Views the first elements of a buffer in row-major order. */
  public static ArrayView of(FloatBuffer data, int... shape) {
    return new ArrayView(View.of(data, "data").shaped(shape));
  }

  /**
   * Views {@code data[offset + i * strides[0] + j * strides[1] + ...]} as element (i, j, ...).
   * Strides may be negative, and in an input also zero.
   */
  public static ArrayView strided(double[] data, int offset, int[] shape, int[] strides) {
    return new ArrayView(View.of(data, "data").strided(offset, shape, strides));
  }

  /** As {@link #strided(double[], int, int[], int[])}, for floats. */
  public static ArrayView strided(float[] data, int offset, int[] shape, int[] strides) {
    return new ArrayView(View.of(data, "data").strided(offset, shape, strides));
  }

  /** As {@link #strided(double[], int, int[], int[])}, counting from a buffer's position. */
  public static ArrayView strided(DoubleBuffer data, int offset, int[] shape, int[] strides) {
    return new ArrayView(View.of(data, "data").strided(offset, shape, strides));
  }

  /** As {@link #strided(double[], int, int[], int[])}, counting from a buffer's position. */
  public static ArrayView strided(FloatBuffer data, int offset, int[] shape, int[] strides) {
    return new ArrayView(View.of(data, "data").strided(offset, shape, strides));
  }

  /**
   * Views k equally long arrays with the shape (count, k), so that {@code arrays[j][i]} is element
   * (i, j). {@link #reshape}, {@link #voigt} and the packed orders make matrices of them.
   */
  public static ArrayView components(double[]... arrays) {
    return ofColumns(arrays);
  }

  /** As {@link #components(double[][])}, for floats. */
  public static ArrayView components(float[]... arrays) {
    return ofColumns(arrays);
  }

  /** As {@link #components(double[][])}, for views of one precision and of the shape (count). */
  public static ArrayView components(ArrayView... views) {
    return ofColumns(views);
  }

  private static ArrayView ofColumns(Object[] sources) {
    View[] columns = new View[sources.length];
    for (int k = 0; k < columns.length; k++) {
      columns[k] =
          sources[k] instanceof ArrayView column ? column.view : View.of(sources[k], "component");
    }
    return new ArrayView(View.ofColumns(columns));
  }

  /** Divides the second axis of a view of shape (count, k), as into (count, rows, columns). */
  public ArrayView reshape(int... shape) {
    return new ArrayView(view.reshape(shape));
  }

  /**
   * Views six components xx, yy, zz, yz, xz, xy as a symmetric 3 by 3 matrix, or xx, yy, xy as a 2
   * by 2 one: the shape (count, 6) becomes (count, 3, 3). Shear components are not doubled. Such a
   * view can be an output only where the result is symmetric.
   */
  public ArrayView voigt() {
    return new ArrayView(view.unpack(Packing.VOIGT));
  }

  /** As {@link #voigt}, for a lower triangle of any order, row by row: xx, yx, yy, zx, zy, zz. */
  public ArrayView packedLower() {
    return new ArrayView(view.unpack(Packing.LOWER));
  }

  /** As {@link #voigt}, for an upper triangle of any order, row by row: xx, xy, xz, yy, yz, zz. */
  public ArrayView packedUpper() {
    return new ArrayView(view.unpack(Packing.UPPER));
  }

  /** Exchanges the rows and columns of each matrix, which suits column-major memory. */
  public ArrayView transposed() {
    return new ArrayView(view.transposed());
  }

  /** Views the problems from {@code from} up to, but not including, {@code to}. */
  public ArrayView range(int from, int to) {
    return new ArrayView(view.range(from, to));
  }

  /** Returns a copy of the shape. */
  public int[] shape() {
    int[] shape = new int[view.axes()];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = view.length(axis);
    }
    return shape;
  }

  /** Returns the present value of an element, given an index for each axis. */
  public double get(int... index) {
    if (index.length != view.axes()) {
      throw new IllegalArgumentException(
          "the index " + View.describe(index) + " does not fit the shape " + view);
    }
    int component = 0;
    for (int axis = 1; axis < index.length; axis++) {
      int length = view.length(axis);
      component = component * length + Objects.checkIndex(index[axis], length);
    }
    return view.get(Objects.checkIndex(index[0], view.count()), component);
  }

  @Override
  public String toString() {
    return (view.holdsFloats() ? "floats" : "doubles") + " of shape " + view;
  }
}
