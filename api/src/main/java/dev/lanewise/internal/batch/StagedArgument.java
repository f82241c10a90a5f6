package dev.lanewise.internal.batch;

import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.memory.View;
import org.jspecify.annotations.Nullable;

/**
 * Moves one argument's numbers between the caller's memory and one thread's kernels. A kernel takes
 * them problem by problem in a {@link Slot}, or component by component in {@link TileRowMap}.
 */
final class StagedArgument {
  /** The most numbers in a vector: floats, at 512 bits. */
  static final int WIDEST = 16;

  /** Strided copies take this many problems at a time, whose cache lines then stay in reach. */
  private static final int STRIP = 32;

  private static final float[] NO_FLOATS = {};

  final Argument argument;
  private final Call call;
  private double[] doubles = Slot.NOTHING;
  private float[] floats = NO_FLOATS;
  private @Nullable TileRowMap reordered;

  StagedArgument(Call call, Argument argument) {
    this.call = call;
    this.argument = argument;
  }

  /**
   * Points a slot at the listed problems: in the caller's array if they lie side by side there as
   * doubles, and else in a copy.
   */
  void open(ProblemList list, Slot slot) {
    int size = (int) argument.extent.size(list.rows, list.columns);
    slot.shared = argument.shared;
    if (isDirect(list, doubles)) {
      slot.set((double[]) argument.view.memory(), start(list.get(0)), size);
    } else {
      slot.set((double[]) scratch(doubles, size * list.count), 0, size);
      if (!argument.output) {
        copyProblems(list, size, slot.array);
      }
    }
  }

  /** Hands the results in a slot to the caller, if they are in a copy. */
  void close(ProblemList list, Slot slot) {
    if (!isDirect(list, doubles)) {
      copyProblems(list, slot.size, slot.array);
    }
  }

  /**
   * Copies an input's listed problems to rows of an array, or an output's from them.
   *
   * @param spare where that array has room for the transposer's scratch
   */
  void copyRows(
      ProblemList list, Object tile, int at, TileRowMap rows, Transposer mover, int spare) {
    View view = argument.view;
    boolean sameType = view.memory().getClass() == tile.getClass();
    boolean contiguous = view.isContiguous() && rows.size > 1;
    boolean dense =
        !contiguous && sameType && view.isDense() && reordered(rows).reorder(rows, view);
    if (argument.shared || !(contiguous || dense)) {
      copyEachRow(list, tile, at, rows, mover);
      return;
    }
    TileRowMap order = dense ? reordered(rows) : rows;
    boolean direct = sameType && list.isConsecutive();
    Object problems = direct ? view.memory() : scratch(tile, rows.size * list.count);
    int start = !direct ? 0 : dense ? view.offset() + list.get(0) * order.size : start(list.get(0));
    if (argument.output) {
      mover.fromRows(tile, at, problems, start, order, list.count, spare);
    }
    if (!direct) {
      copyProblems(list, rows.size, problems);
    }
    if (!argument.output) {
      mover.toRows(problems, start, tile, at, order, list.count, spare);
    }
  }

  private TileRowMap reordered(TileRowMap rows) {
    if (reordered == null || reordered.places.length < rows.size) {
      reordered = new TileRowMap(new int[rows.size]);
    }
    return reordered;
  }

  private void copyEachRow(
      ProblemList list, Object tile, int at, TileRowMap rows, Transposer mover) {
    View view = argument.view;
    boolean apart = !view.isContiguous() && !argument.shared;
    for (int component = 0; component < rows.size; component++) {
      if (rows.places[component] == TileRowMap.NONE) {
        continue;
      }
      int row = at + rows.places[component];
      int place = apart ? view.place(component) : 0;
      View holder = view.holder(place);
      if (apart && holder.stride() == 1) {
        int start = view.offset(place) + list.get(0);
        if (argument.output) {
          mover.copy(tile, row, holder.memory(), start, list.count);
        } else {
          mover.copy(holder.memory(), start, tile, row, list.count);
        }
        continue;
      }
      for (int i = 0, length; i < list.count; i += length) {
        length = list.neighbours(i);
        copyComponent(list.get(i), length, component, tile, row + i, 1);
      }
    }
  }

  /** Copies to or from an array in which the listed problems lie one after another. */
  private void copyProblems(ProblemList list, int size, Object array) {
    for (int i = 0, length; i < list.count; i += length) {
      length = list.neighbours(i);
      if (argument.view.isContiguous() && !argument.shared) {
        copy(argument.view.memory(), start(list.get(i)), 1, array, i * size, 1, length * size);
        continue;
      }
      length = Math.min(length, STRIP);
      for (int component = 0; component < size; component++) {
        copyComponent(list.get(i), length, component, array, i * size + component, size);
      }
    }
  }

  /** Copies one component of some neighbouring problems. */
  private void copyComponent(int first, int count, int component, Object own, int at, int step) {
    View view = argument.view;
    if (view.isContiguous()) {
      // Unless it is shared, such a view gets here only with one component.
      int start = argument.shared ? view.offset() + component : start(first);
      copy(view.memory(), start, argument.shared ? 0 : 1, own, at, step, count);
    } else if (!(argument.output && view.isMirrored(component))) {
      int place = view.place(component);
      View holder = view.holder(place);
      int stride = argument.shared ? 0 : holder.stride();
      copy(holder.memory(), view.offset(place) + first * stride, stride, own, at, step, count);
    }
  }

  private void copy(Object memory, int start, int stride, Object own, int at, int step, int count) {
    if (argument.output) {
      Memory.copy(own, at, step, memory, start, stride, count);
    } else {
      Memory.copy(memory, start, stride, own, at, step, count);
    }
  }

  /** Tells whether the listed problems lie side by side in an array of the given one's type. */
  private boolean isDirect(ProblemList list, Object like) {
    View view = argument.view;
    return view.isContiguous()
        && !argument.shared
        && view.memory().getClass() == like.getClass()
        && list.isConsecutive();
  }

  private int start(int problem) {
    return argument.start(call.layout, problem);
  }

  /** Returns this stage's own array of the given one's type, which only ever grows. */
  private Object scratch(Object like, int length) {
    if (like instanceof float[]) {
      floats = floats.length < length ? new float[length] : floats;
      return floats;
    }
    doubles = doubles.length < length ? new double[length] : doubles;
    return doubles;
  }
}
