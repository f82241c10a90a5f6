package dev.lanewise.internal.batch;

/** One input or output of a chunk: the problems' numbers, one problem after another. */
public final class Slot {
  /** The array of a slot that is not in use. */
  static final double[] NOTHING = {};

  public double[] array = NOTHING;

  /** The index of the first problem's first number. */
  public int offset;

  /** How many numbers one problem has. */
  public int size;

  /** Whether every problem here is a copy of the same one. */
  public boolean shared;

  /** Points this slot at a range of an array. */
  public void set(double[] array, int offset, int size) {
    this.array = array;
    this.offset = offset;
    this.size = size;
  }

  /** Points this slot at room of its own for {@code count} problems, which only ever grows. */
  public void reserve(int count, int size) {
    set(array.length < count * size ? new double[count * size] : array, 0, size);
  }

  /** Returns the index of a problem's first number. */
  public int at(int problem) {
    return offset + problem * size;
  }
}
