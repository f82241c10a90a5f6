package dev.lanewise.internal.batch;

import dev.lanewise.internal.memory.Memory;
import java.util.Arrays;
import java.util.Objects;

/** One output of a whole batch in a new array, with the shape of each problem's part. */
public final class ResultArray {
  /** The numbers of one problem after another, row-major. */
  public final double[] array;

  public final BatchShapes layout;
  public final Extent extent;

  /** Allocates the output. */
  public ResultArray(BatchShapes layout, Extent extent) {
    long length = layout.offset(extent, layout.count());
    if (length > Memory.LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "the " + length + " results do not fit one array; solve ranges of the batch");
    }
    array = new double[(int) length];
    this.layout = layout;
    this.extent = extent;
  }

  /** Returns a problem's number of rows, or of values. */
  public int height(int problem) {
    return extent.height(layout.rows(problem), layout.columns(problem));
  }

  /** Returns a problem's number of columns. */
  public int width(int problem) {
    return extent.width(layout.rows(problem), layout.columns(problem));
  }

  /** Returns one of a problem's values. */
  public double value(int problem, int index) {
    return array[start(problem) + Objects.checkIndex(index, height(problem))];
  }

  /** Returns a copy of a problem's numbers. */
  public double[] of(int problem) {
    Objects.checkIndex(problem, layout.count());
    return Arrays.copyOfRange(array, start(problem), start(problem + 1));
  }

  /** Returns a copy of a row of a problem's matrix. */
  public double[] row(int problem, int row) {
    int length = width(problem) * extent.parts();
    int from = start(problem) + Objects.checkIndex(row, height(problem)) * length;
    return Arrays.copyOfRange(array, from, from + length);
  }

  /** Returns a copy of a column of a problem's matrix. */
  public double[] column(int problem, int column) {
    int parts = extent.parts();
    int from = start(problem) + Objects.checkIndex(column, width(problem)) * parts;
    double[] copy = new double[height(problem) * parts];
    for (int part = 0; part < parts; part++) {
      Memory.copy(array, from + part, width(problem) * parts, copy, part, parts, height(problem));
    }
    return copy;
  }

  private int start(int problem) {
    return (int) layout.offset(extent, problem);
  }
}
