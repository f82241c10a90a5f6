package dev.lanewise.internal.mr3;

import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * The values of a split matrix that have been computed so far, and their order. A value is named by
 * its position: its part's first row plus its index in the part. Within a part they ascend.
 */
final class ComputedValues {
  /** A value this little above the largest double is taken to be that, not an overflow. */
  private static final double ROUNDING_SLACK = 1 - 16 * Mr3.ROUNDOFF;

  /** By position: the value as it is returned, and its flags. */
  double[] results = {};

  byte[] flags = {};

  /** By position: the value over the whole matrix's scale, or NaN if it is not yet known. */
  double[] scaled = {};

  /** Whether a positive singular value fell below the range of its root. */
  boolean floored;

  private final SplitMatrix matrix;
  private final RootNodes roots;

  ComputedValues(SplitMatrix matrix, RootNodes roots) {
    this.matrix = matrix;
    this.roots = roots;
  }

  /** Forgets the previous matrix. */
  void reset() {
    if (results.length < matrix.order) {
      results = new double[matrix.order];
      scaled = new double[matrix.order];
      flags = new byte[matrix.order];
    }
    Arrays.fill(scaled, 0, matrix.order, Double.NaN);
    roots.reset();
    floored = false;
  }

  /** Computes a range of a part's values, with the two neighbours that its vectors would need. */
  void compute(int part, int from, int to) {
    roots.open(part);
    if (!roots.part.isTrivial()) {
      roots.know(from - 1, to + 1);
    }
    for (int index = from; index < to; index++) {
      record(index);
    }
  }

  /** Computes one value unless it is known, and returns its position. */
  int probe(int part, int index) {
    int position = matrix.start[part] + index;
    if (Double.isNaN(scaled[position])) {
      roots.open(part);
      roots.probe(index);
      record(index);
    }
    return position;
  }

  private void record(int index) {
    ScaledSubmatrix part = roots.part;
    double value = roots.value(index);
    scaled[part.start + index] = Math.scalb(value, part.exponent - matrix.exponent);
    floored |= part.golubKahan && value == 0 && !part.isNull(index);
    unscale(part.start + index, value, part.exponent);
  }

  private void unscale(int position, double value, int exponent) {
    double result = Math.scalb(value, exponent);
    flags[position] = 0;
    if (Double.isInfinite(Math.scalb(value * ROUNDING_SLACK, exponent))) {
      flags[position] = FlagBits.OVERFLOW;
    } else if (Double.isInfinite(result)) {
      result = Math.copySign(Double.MAX_VALUE, value);
    } else if (Math.scalb(result, -exponent) != value
        && (matrix.golubKahan || matrix.exponent < Double.MIN_EXPONENT)) {
      flags[position] = FlagBits.UNDERFLOW;
    }
    results[position] = result + 0.0;
  }

  /** The scaled values order those that overflowed or underflowed, and positions order ties. */
  boolean precedes(int a, int b) {
    if (results[a] != results[b]) {
      return results[a] < results[b];
    }
    return scaled[a] != scaled[b] ? scaled[a] < scaled[b] : a < b;
  }

  /** Sorts the first {@code count} positions. A heap needs no further memory. */
  void sort(int[] positions, int count) {
    Interrupts.check();
    for (int top = count / 2 - 1; top >= 0; top--) {
      sink(positions, top, positions[top], count);
    }
    for (int last = count - 1; last > 0; last--) {
      int displaced = positions[last];
      positions[last] = positions[0];
      sink(positions, 0, displaced, last);
    }
  }

  private void sink(int[] heap, int top, int position, int length) {
    int hole = top;
    while (hole < length / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < length && precedes(heap[child], heap[child + 1])) {
        child++;
      }
      if (!precedes(position, heap[child])) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = position;
  }
}
