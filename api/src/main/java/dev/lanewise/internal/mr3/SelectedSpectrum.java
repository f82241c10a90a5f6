package dev.lanewise.internal.mr3;

import dev.lanewise.internal.flags.FlagBits;
import java.util.Arrays;

/**
 * The selected {@link ComputedValues} of a split matrix, in order. The {@link SelectionWindows}
 * hold a few too many candidates, and their computed values decide among them, so a selection is
 * exactly a slice of the whole spectrum.
 */
final class SelectedSpectrum {
  private final SplitMatrix matrix;
  private final ComputedValues values;
  private final SelectionWindows windows;
  private final TinyValues tiny;
  private final LastBits lastBits;

  /** By position, the output column. */
  private int[] columns = {};

  /** The candidates' positions by ascending value; the selected ones are from {@code first} on. */
  private int[] sorted = {};

  private int candidates;

  /** The number of values below all candidates. */
  private int below;

  private int first;
  private int size;

  SelectedSpectrum(SplitMatrix matrix, RootNodes roots, TinyValues tiny, LastBits lastBits) {
    this.lastBits = lastBits;
    this.matrix = matrix;
    this.tiny = tiny;
    values = new ComputedValues(matrix, roots);
    windows = new SelectionWindows(matrix, values, lastBits);
  }

  /** Selects by place in the results, where singular values descend. */
  void selectIndices(int from, int to) {
    int low = matrix.golubKahan ? matrix.problemOrder - to : from;
    begin();
    if (from < to) {
      windows.encloseRanks(low, low + (to - from));
      gather();
      correct(low - below, low - below + (to - from));
      select(low - below, to - from);
    }
  }

  /** Selects the values above {@code lower}, up to and including {@code upper}. */
  void selectInterval(double lower, double upper) {
    begin();
    windows.encloseInterval(lower, upper);
    gather();
    correct(0, candidates);
    int start = lower == Double.NEGATIVE_INFINITY ? 0 : candidatesUpTo(lower);
    select(start, candidatesUpTo(upper) - start);
  }

  private int candidatesUpTo(double bound) {
    int low = 0;
    int high = candidates;
    while (low < high) {
      int middle = (low + high) >>> 1;
      resolveIfTiny(middle);
      if (values.results[sorted[middle]] <= bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void begin() {
    if (sorted.length < matrix.order) {
      columns = new int[matrix.order];
      sorted = new int[matrix.order];
    }
    Arrays.fill(columns, 0, matrix.order, -1);
    values.reset();
    size = 0;
  }

  /** Computes and sorts the values in the windows. */
  private void gather() {
    below = windows.countBefore(windows.from);
    candidates = 0;
    for (int part = 0; part < matrix.parts; part++) {
      if (windows.from[part] < windows.to[part]) {
        values.compute(part, windows.from[part], windows.to[part]);
      }
      for (int index = windows.from[part]; index < windows.to[part]; index++) {
        sorted[candidates++] = matrix.start[part] + index;
      }
    }
    if (matrix.parts > 1) {
      values.sort(sorted, candidates);
    }
  }

  private void select(int firstCandidate, int count) {
    first = firstCandidate;
    size = count;
    for (int column = 0; column < size; column++) {
      columns[position(column)] = column;
      resolveIfTiny(first + column);
    }
  }

  /** Corrects a range of candidates, but for the tiny ones, which bisection will replace. */
  private void correct(int from, int to) {
    int sure = from;
    while (sure < to && isInDoubt(sorted[sure])) {
      sure++;
    }
    lastBits.correct(values.results, sorted, sure, to, below + sure);
  }

  /** Tells whether a singular value is too small for the roots to vouch for. */
  private boolean isInDoubt(int position) {
    double scaled = values.scaled[position];
    return scaled < TinyValues.CEILING
        && (matrix.truncated || (values.floored && (matrix.parts > 1 || scaled == 0)));
  }

  /** Recomputes the j-th candidate if it is in doubt. */
  private void resolveIfTiny(int j) {
    int position = sorted[j];
    if (isInDoubt(position)) {
      double value = tiny.value(below + j);
      boolean underflows = value < Double.MIN_NORMAL && !tiny.isZero(below + j);
      values.results[position] = value;
      values.flags[position] = underflows ? FlagBits.UNDERFLOW : 0;
    }
  }

  private int position(int column) {
    return sorted[first + (matrix.golubKahan ? size - 1 - column : column)];
  }

  int size() {
    return size;
  }

  /** Returns the output column of a position, or -1 if it is not selected. */
  int column(int position) {
    return columns[position];
  }

  /** Returns a column's value, divided by the scale of the whole matrix. */
  double scaledValue(int column) {
    return values.scaled[position(column)];
  }

  /** Writes the selected values and returns their flags. */
  int write(double[] out, int at) {
    int raised = 0;
    for (int column = 0; column < size; column++) {
      out[at + column] = values.results[position(column)];
      raised |= values.flags[position(column)];
    }
    return raised;
  }
}
