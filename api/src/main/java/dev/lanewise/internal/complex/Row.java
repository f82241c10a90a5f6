package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.Slot;

/** Where a block's doubles lie: in this row's own array, or in a slot of the driver's. */
public final class Row {
  private Slot slot = new Slot();

  /** Makes a row with an array of its own. */
  public Row() {
    slot.reserve(ComplexKernels.ROW, 1);
  }

  /** Returns the array that holds the doubles. */
  public double[] array() {
    return slot.array;
  }

  /** Returns the place of the first. */
  public int offset() {
    return slot.offset;
  }

  void point(Slot other) {
    slot = other;
  }

  double get(int index) {
    return slot.array[slot.offset + index];
  }

  void set(int index, double value) {
    slot.array[slot.offset + index] = value;
  }
}
