package dev.lanewise.internal.complex;

import dev.lanewise.internal.batch.Run;

/** Where a block's doubles lie: in this row's own array, or for a while in the caller's. */
public final class Row {
  final double[] own = new double[ComplexKernels.ROW];
  private double[] array = own;
  private int offset;

  /** Returns the array that holds the doubles. */
  public double[] array() {
    return array;
  }

  /** Returns the place of the first. */
  public int offset() {
    return offset;
  }

  /** Points this row into a run, if that lies in an array of doubles. */
  boolean borrow(Run run, int from) {
    array = run.doublesOr(own);
    offset = array == own ? 0 : run.offset() + from;
    return array != own;
  }

  void release() {
    array = own;
    offset = 0;
  }

  double get(int index) {
    return array[offset + index];
  }

  void set(int index, double value) {
    array[offset + index] = value;
  }
}
