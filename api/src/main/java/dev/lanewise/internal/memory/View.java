package dev.lanewise.internal.memory;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the numbers of one argument lie in the caller's memory. The first axis counts problems. The
 * other axes, in row-major order, number the components of each.
 *
 * <p>A <em>flat</em> view is a bare array or buffer. It has one axis, and stands for any shape with
 * that many numbers. Only {@link #point} changes a view, and only one that was made by {@link
 * #View()}.
 */
public final class View {
  /** Problems, rows, columns, and the two parts of a complex number. */
  static final int MAX_AXES = 4;

  private static final double[] NOTHING = {};
  private static final View[] NO_COLUMNS = {};

  /** An array, or a buffer that shows none. A heap buffer is used through its array. */
  private Object memory = NOTHING;

  /** The caller's own object, where {@link #memory} is a duplicate of it. */
  Object identity = NOTHING;

  int offset;
  private int[] shape = {0};

  /** The lengths of the axes that {@link #strides} belong to: a packed triangle is one axis. */
  int[] stored = shape;

  int[] strides = {1};

  /** If each component has a view of its own, those views; strides then count among them. */
  View[] columns = NO_COLUMNS;

  private @Nullable Packing packing;
  private boolean flat = true;
  private boolean contiguous = true;

  /** Makes an empty flat view. */
  public View() {}

  private View(View other, int[] shape, int[] strides) {
    memory = other.memory;
    identity = other.identity;
    offset = other.offset;
    columns = other.columns;
    this.shape = shape;
    this.stored = shape;
    this.strides = strides;
    flat = false;
    contiguous = columns.length == 0 && isRowMajor(shape, strides);
  }

  /** Points this flat view at a whole array, or at what remains of a buffer. */
  public View point(Object source, String name) {
    memory = Objects.requireNonNull(source, name);
    if (source instanceof Buffer buffer) {
      memory = buffer.hasArray() ? buffer.array() : buffer;
      offset = buffer.position() + (buffer.hasArray() ? buffer.arrayOffset() : 0);
      shape[0] = buffer.remaining();
    } else {
      offset = 0;
      shape[0] = source instanceof double[] doubles ? doubles.length : ((float[]) source).length;
    }
    identity = memory;
    return this;
  }

  /** Empties this flat view, so that it keeps none of the caller's memory alive. */
  public void clear() {
    memory = NOTHING;
    identity = NOTHING;
    shape[0] = 0;
  }

  /** Returns a flat view, which later changes to a buffer's position or limit leave alone. */
  public static View of(Object source, String name) {
    View view = new View().point(source, name);
    if (view.memory instanceof Buffer buffer) {
      view.memory = buffer.duplicate();
    }
    return view;
  }

  /** Returns a row-major view of the first numbers of this flat view. */
  public View shaped(int... lengths) {
    return strided(0, lengths, rowMajor(lengths, 1));
  }

  /** Returns a view of numbers of this flat view, and checks that it reaches no others. */
  public View strided(int start, int[] lengths, int[] steps) {
    View view = new View(this, checked(lengths.clone()), steps.clone());
    if (steps.length != lengths.length) {
      throw new IllegalArgumentException(
          "the shape " + view + " needs " + lengths.length + " strides, not " + steps.length);
    }
    double low = start; // Sums of doubles cannot wrap around, and are exact near the limits.
    double high = view.isEmpty() ? start - 1 : start;
    for (int axis = 0; axis < steps.length && !view.isEmpty(); axis++) {
      low += Math.min(view.strides[axis], 0) * (view.shape[axis] - 1.0);
      high += Math.max(view.strides[axis], 0) * (view.shape[axis] - 1.0);
    }
    if (low < 0 || high >= count()) {
      throw new IllegalArgumentException(
          "a view of shape "
              + view
              + " reaches index "
              + (long) (low < 0 ? low : high)
              + ", but its memory has "
              + count()
              + " elements");
    }
    view.offset += start;
    return view;
  }

  /** Returns a view of shape (count, k) whose components are k views of shape (count). */
  public static View ofColumns(View... parts) {
    if (parts.length == 0) {
      throw new IllegalArgumentException("there must be at least one component");
    }
    for (int k = 0; k < parts.length; k++) {
      parts[k].requireAxes(1, "component " + k, "(count)");
      if (parts[k].count() != parts[0].count()) {
        throw new IllegalArgumentException(
            "component " + k + " has the shape " + parts[k] + ", but component 0 has " + parts[0]);
      }
      if (parts[k].holdsFloats() != parts[0].holdsFloats()) {
        throw new IllegalArgumentException("the components mix floats and doubles");
      }
    }
    View view = new View(parts[0], new int[] {parts[0].count(), parts.length}, new int[] {0, 1});
    view.columns = parts;
    view.contiguous = false;
    return view;
  }

  /** Returns a view that divides the second of two axes into several. */
  public View reshape(int[] lengths) {
    requireAxes(2, "a view to reshape", "(count, k)");
    int[] steps = rowMajor(checked(lengths), strides[1]);
    steps[0] = strides[0];
    View view = new View(this, lengths.clone(), steps);
    if (view.count() != count() || view.size() != size()) {
      throw new IllegalArgumentException("the shape " + this + " cannot become " + view);
    }
    return view;
  }

  /** Returns a view of the symmetric matrices whose distinct entries lie along the second axis. */
  public View unpack(Packing order) {
    requireAxes(2, "a packed view", "(count, n(n + 1)/2)");
    int n = (int) Math.sqrt(2.0 * shape[1]);
    if (n * (n + 1L) / 2 != shape[1] || (order == Packing.VOIGT && n > 3)) {
      throw new IllegalArgumentException(
          shape[1]
              + " components are not "
              + (order == Packing.VOIGT ? "the 3 or 6 of Voigt order" : "a whole triangle"));
    }
    View view = new View(this, shape, strides);
    view.shape = checked(new int[] {count(), n, n});
    view.packing = order;
    view.contiguous = false;
    return view;
  }

  /** Returns a view whose rows and columns are exchanged. */
  public View transposed() {
    if (shape.length < 3) {
      throw new IllegalArgumentException("a view of shape " + this + " holds no matrices");
    }
    return isPacked() ? this : new View(this, exchange(shape), exchange(strides));
  }

  /** Returns the indices from {@code from} up to {@code to} of the first axis. */
  public View range(int from, int to) {
    Objects.checkFromToIndex(from, to, count());
    View view = new View(this, stored.clone(), strides);
    view.stored[0] = to - from;
    view.flat = flat;
    view.offset += view.isEmpty() ? 0 : from * strides[0];
    view.columns = columns.clone();
    for (int k = 0; k < columns.length; k++) {
      view.columns[k] = columns[k].range(from, to);
    }
    return packing == null ? view : view.unpack(packing);
  }

  /** Throws unless this view has the given number of axes, which {@code expected} spells out. */
  public void requireAxes(int axes, String name, String expected) {
    if (shape.length != axes) {
      throw new IllegalArgumentException(
          name + " has the shape " + this + ", but needs " + expected);
    }
  }

  /** Throws unless the first axis has the given length. */
  public void requireCount(long expected, String name) {
    if (count() != expected) {
      throw new IllegalArgumentException(
          name + " has " + count() + " elements, but needs " + expected);
    }
  }

  /** Returns the number of axes. */
  public int axes() {
    return shape.length;
  }

  /** Returns the length of an axis. */
  public int length(int axis) {
    return shape[axis];
  }

  /** Returns the length of the first axis. */
  public int count() {
    return shape[0];
  }

  /** Returns the number of components of a problem. */
  public int size() {
    return (int) size(shape);
  }

  boolean isEmpty() {
    return count() == 0 || size() == 0;
  }

  /** Tells whether this is a bare array or buffer. */
  public boolean isFlat() {
    return flat;
  }

  /** Tells whether the numbers lie in row-major order without gaps, from {@link #offset()} on. */
  public boolean isContiguous() {
    return contiguous;
  }

  /**
   * Tells whether the problems lie side by side from {@link #offset()} on, each packed or
   * column-major.
   */
  public boolean isDense() {
    if (columns.length > 0 || strides[0] != size(stored)) {
      return false;
    }
    return strides.length > 1
        && strides[1] == 1
        && (strides.length == 2 || (strides.length == 3 && strides[2] == stored[1]));
  }

  /** Tells whether the two triangles of each matrix are the same memory. */
  public boolean isPacked() {
    return packing != null;
  }

  /** Tells whether the numbers are floats. */
  public boolean holdsFloats() {
    return memory instanceof float[] || memory instanceof FloatBuffer;
  }

  /** Tells whether writing would fail. */
  public boolean isReadOnly() {
    for (View column : columns) {
      if (column.isReadOnly()) {
        return true;
      }
    }
    return memory instanceof Buffer buffer && buffer.isReadOnly();
  }

  /** Returns the array or buffer of a view that is contiguous or a {@link #holder}. */
  public Object memory() {
    return memory;
  }

  /** Returns the index of the first number of a contiguous view. */
  public int offset() {
    return offset;
  }

  /** Returns the view whose memory and stride a component has: its own column, or this one. */
  public View holder(int place) {
    return columns.length == 0 ? this : columns[place];
  }

  /** Returns the index of the first problem's component at a {@link #place}. */
  public int offset(int place) {
    return columns.length == 0 ? offset + place : columns[place].offset;
  }

  /** Returns the distance from one problem to the next, in a view that is a {@link #holder}. */
  public int stride() {
    return strides[0];
  }

  /** Reads one number. */
  public double get(int problem, int component) {
    int place = place(component);
    return Memory.get(holder(place).memory, offset(place) + problem * holder(place).stride());
  }

  /** Writes one number. Of a packed matrix, only the lower triangle takes writes. */
  public void put(int problem, int component, double value) {
    int place = place(component);
    if (!isMirrored(component)) {
      Memory.put(holder(place).memory, offset(place) + problem * holder(place).stride(), value);
    }
  }

  /** Tells whether a component lies above the diagonal of a packed matrix. */
  public boolean isMirrored(int component) {
    return packing != null && component / shape[2] < component % shape[2];
  }

  /** Returns a component's distance from the first, or the number of its column. */
  public int place(int component) {
    if (shape.length < 3) {
      return component * strides[shape.length - 1];
    }
    int entry = shape.length == MAX_AXES ? component / shape[3] : component;
    int row = entry / shape[2];
    int column = entry - row * shape[2];
    if (packing != null) {
      return packing.place(row, column, shape[2]) * strides[1];
    }
    int part = shape.length == MAX_AXES ? component % shape[3] * strides[3] : 0;
    return row * strides[1] + column * strides[2] + part;
  }

  /** Returns the shape, as NumPy prints it. */
  @Override
  public String toString() {
    return describe(shape);
  }

  /** Returns a shape as NumPy prints it. */
  public static String describe(int... lengths) {
    return Arrays.toString(lengths).replace('[', '(').replace(']', ')');
  }

  private static int[] checked(int[] lengths) {
    boolean valid = lengths.length >= 1 && lengths.length <= MAX_AXES;
    for (int length : lengths) {
      valid &= length >= 0;
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "a shape needs one to four lengths, none negative, but is " + describe(lengths));
    }
    if (size(lengths) > Memory.LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "one problem of the shape " + describe(lengths) + " does not fit an array");
    }
    return lengths;
  }

  private static double size(int[] lengths) {
    double size = 1;
    for (int axis = 1; axis < lengths.length; axis++) {
      size *= lengths[axis];
    }
    return size;
  }

  private static int[] rowMajor(int[] lengths, int last) {
    int[] steps = new int[lengths.length];
    for (int axis = lengths.length - 1, step = last; axis >= 0; step *= lengths[axis--]) {
      steps[axis] = step;
    }
    return steps;
  }

  private static boolean isRowMajor(int[] lengths, int[] steps) {
    int[] expected = rowMajor(lengths, 1);
    boolean same = steps.length == lengths.length;
    for (int axis = 0; same && axis < lengths.length; axis++) {
      same = lengths[axis] <= 1 || steps[axis] == expected[axis];
    }
    return same;
  }

  private static int[] exchange(int[] axes) {
    int[] exchanged = axes.clone();
    exchanged[1] = axes[2];
    exchanged[2] = axes[1];
    return exchanged;
  }
}
