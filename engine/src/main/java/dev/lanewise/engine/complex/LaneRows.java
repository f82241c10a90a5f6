package dev.lanewise.engine.complex;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** Loads and stores for rows that may lie in the caller's arrays. */
final class LaneRows {
  private LaneRows() {}

  /**
   * Returns the start of the last vector, for a slow pass from the caller's input to its output.
   * Arrays of 2^k doubles that were made in that order lie just over a multiple of 4 KB apart.
   * Going forward, each load may then wait for the previous store, which triples the time of abs.
   */
  static int last(int count) {
    return (count - 1) & -WIDTH;
  }

  static DoubleVector read(Row row, int index) {
    return DoubleVector.fromArray(DOUBLES, row.array(), row.offset() + index);
  }

  static void write(Row row, int index, DoubleVector value) {
    value.intoArray(row.array(), row.offset() + index);
  }
}
