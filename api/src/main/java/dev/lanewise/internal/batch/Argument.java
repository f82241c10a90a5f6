package dev.lanewise.internal.batch;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.memory.View;

/** One input or output of the call in progress. */
final class Argument {
  final String name;
  final Extent extent;
  final boolean mayBeOne;
  final boolean output;

  /** Views a bare array or buffer, so that passing one allocates nothing. */
  private final View bare = new View();

  View view = bare;

  /** Whether one problem stands for all. */
  boolean shared;

  /** Whether this output is also an input, which the kernel needs until its chunk is done. */
  boolean inPlace;

  Argument(Operation.Parameter parameter, boolean output) {
    name = parameter.name();
    extent = parameter.extent();
    mayBeOne = parameter.mayBeOne();
    this.output = output;
  }

  /** Takes a view of either kind, an array or a buffer. */
  void bind(Object source) {
    if (source instanceof ArrayView given) {
      view = Views.inside(given, name);
    } else {
      view = source instanceof View given ? given : bare.point(source, name);
    }
    shared = false;
    inPlace = false;
  }

  /** Lets go of the caller's memory. */
  void release() {
    bare.clear();
    view = bare;
  }

  /** Throws unless a view has the shape that an extent has in a layout. */
  static void requireShape(View view, BatchShapes layout, Extent extent, String name) {
    if (view.isFlat() || layout.isRagged()) {
      view.requireAxes(1, name, "one axis, since the orders are mixed");
      view.requireCount(layout.offset(extent, layout.count()), name);
      if (!view.isContiguous()) {
        throw new IllegalArgumentException(name + " may have no gaps, since the orders are mixed");
      }
      return;
    }
    boolean fits = view.axes() == extent.viewAxes();
    for (int axis = 0; fits && axis < view.axes(); axis++) {
      fits = view.length(axis) == layout.length(extent, axis);
    }
    if (!fits) {
      throw new IllegalArgumentException(
          name + " has the shape " + view + ", but needs " + View.describe(layout.shape(extent)));
    }
  }

  /** Returns the index of a problem's first number in a contiguous view. */
  int start(BatchShapes layout, int problem) {
    return view.offset() + (int) layout.offset(extent, problem);
  }

  double get(BatchShapes layout, int problem, int component) {
    return view.isContiguous()
        ? Memory.get(view.memory(), start(layout, problem) + component)
        : view.get(problem, component);
  }

  void put(BatchShapes layout, int problem, int component, double value) {
    if (view.isContiguous()) {
      Memory.put(view.memory(), start(layout, problem) + component, value);
    } else {
      view.put(problem, component, value);
    }
  }
}
