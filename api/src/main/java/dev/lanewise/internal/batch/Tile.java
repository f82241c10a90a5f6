package dev.lanewise.internal.batch;

import static dev.lanewise.internal.batch.TileKernel.PROBLEMS;
import static dev.lanewise.internal.batch.TileKernel.ROW;

import dev.lanewise.internal.memory.Memory;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tile for one {@link TileKernel}, and the passage of problems through it.
 *
 * @param <T> {@code double[]} or {@code float[]}
 */
final class Tile<T> {
  private static final float[] CLEAR_FLOATS = new float[PROBLEMS];
  private static final double[] CLEAR_DOUBLES = new double[PROBLEMS];

  private final Call call;
  private final StagedArgument[] stages;
  private final TileKernel<T> kernel;
  private final Transposer transposer;
  private final boolean lanes;
  private final T cells;
  private final TileRowMap[] rows;

  /** The place of each argument's first row, and last that of the marks. */
  private final int[] places;

  private final ProblemList part = new ProblemList();

  /** Returns a tile for the shape of some problems, or null if that has no kernel. */
  static @Nullable Tile<?> of(
      Call call, StagedArgument[] stages, TileKernels kernels, ProblemList shape, boolean lanes) {
    int spare = kernels.spareRows(shape.rows, shape.columns) * ROW;
    TileKernel<float[]> single =
        call.allFloats ? kernels.floats(shape.rows, shape.columns, lanes) : null;
    if (single != null) {
      return new Tile<>(call, stages, single, shape, lanes, spare, float[]::new);
    }
    TileKernel<double[]> kernel = kernels.doubles(shape.rows, shape.columns, lanes);
    return kernel == null
        ? null
        : new Tile<>(call, stages, kernel, shape, lanes, spare, double[]::new);
  }

  private Tile(
      Call call,
      StagedArgument[] stages,
      TileKernel<T> kernel,
      ProblemList shape,
      boolean lanes,
      int kernelSpare,
      IntFunction<T> arrays) {
    this.call = call;
    this.stages = stages;
    this.kernel = kernel;
    this.lanes = lanes;
    transposer = Transposer.of(lanes);
    rows = new TileRowMap[stages.length];
    places = new int[stages.length + 1];
    int spare = kernelSpare;
    for (int k = 0; k < stages.length; k++) {
      rows[k] = new TileRowMap(stages[k].argument, shape.rows, shape.columns, ROW);
      places[k + 1] = places[k] + rows[k].count * ROW;
      spare = Math.max(spare, transposer.scratch(rows[k].size, PROBLEMS));
    }
    // Beside the row of marks, one more leaves room to align the start.
    cells = arrays.apply(places[stages.length] + 2 * ROW + spare);
  }

  /**
   * Solves the listed problems and writes their flags. Returns how many the kernel marked, whose
   * indices are then in {@code marked} and whose outputs mean nothing.
   */
  int solve(ProblemList list, int[] marked) {
    int start = transposer.alignedStart(cells, (long) list.count * rows[0].count);
    int marks = start + places[stages.length];
    int found = 0;
    clearFlags(list);
    for (int done = 0; done < list.count; done += PROBLEMS) {
      part.setPart(list, done, Math.min(PROBLEMS, list.count - done));
      for (int k = 0; k < call.inputs.length; k++) {
        stages[k].copyRows(part, cells, start + places[k], rows[k], transposer, marks + ROW);
      }
      if (lanes) {
        pad(start);
      }
      kernel.solve(cells, start, part.count);
      for (int k = call.inputs.length; k < stages.length; k++) {
        stages[k].copyRows(part, cells, start + places[k], rows[k], transposer, marks + ROW);
        if (cells instanceof double[] doubles && stages[k].argument.view.holdsFloats()) {
          flagNarrowing(doubles, start + places[k], k);
        }
      }
      found = isClear(marks) ? found : listMarked(marks, marked, found);
    }
    part.set(null, 0, 0);
    return found;
  }

  boolean holdsFloats() {
    return cells instanceof float[];
  }

  /** Repeats the last problem up to the end of the widest vector. */
  private void pad(int start) {
    int spare = -part.count & (StagedArgument.WIDEST - 1);
    for (int row = 0; spare > 0 && row < places[call.inputs.length]; row += ROW) {
      int end = start + row + part.count;
      Memory.copy(cells, end - 1, 0, cells, end, 1, spare);
    }
  }

  private void clearFlags(ProblemList list) {
    for (int i = 0, length; i < list.count; i += length) {
      length = list.neighbours(i);
      Arrays.fill(call.flags, list.get(i), list.get(i) + length, (byte) 0);
    }
  }

  private void flagNarrowing(double[] doubles, int at, int k) {
    boolean inRange = true;
    for (int row = 0; inRange && row < rows[k].count; row++) {
      inRange = FloatRange.holds(doubles, at + row * ROW, part.count);
    }
    for (int i = 0; !inRange && i < part.count; i++) {
      call.flags[part.get(i)] |=
          (byte) FloatRange.flags(call, stages[k].argument, doubles, at + i, ROW, rows[k].count);
    }
  }

  /** The JDK compares whole vectors here, and tells -0.0 from 0.0. */
  private boolean isClear(int marks) {
    int end = marks + part.count;
    return cells instanceof float[] floats
        ? Arrays.equals(floats, marks, end, CLEAR_FLOATS, 0, part.count)
        : Arrays.equals((double[]) cells, marks, end, CLEAR_DOUBLES, 0, part.count);
  }

  private int listMarked(int marks, int[] marked, int before) {
    int found = before;
    for (int i = 0; i < part.count; i++) {
      if (Double.doubleToRawLongBits(Memory.get(cells, marks + i)) != 0) {
        marked[found++] = part.get(i);
      }
    }
    return found;
  }
}
