package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.FlagBits;

/** The flags that a matrix operation's results raise when they narrow from doubles to floats. */
final class FloatRange {
  private FloatRange() {}

  /** Tells whether each of some consecutive numbers is zero or a normal float once rounded. */
  static boolean holds(double[] array, int from, int count) {
    for (int i = from; i < from + count; i++) {
      double size = Math.abs(array[i]);
      if (size > Float.MAX_VALUE || (size < Float.MIN_NORMAL && size > 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the flags of one output of one problem. As with doubles, it underflows if its norm
   * does, or if any one value does where each has a small relative error.
   *
   * @param step the distance between its {@code size} numbers
   */
  static int flags(Call call, Argument output, double[] array, int at, int step, int size) {
    boolean overflow = false;
    boolean normal = false;
    boolean tiny = false;
    for (int i = 0; i < size; i++) {
      double exact = Math.abs(array[at + i * step]);
      float rounded = (float) exact;
      overflow |= rounded > Float.MAX_VALUE && exact <= Double.MAX_VALUE;
      normal |= rounded >= Float.MIN_NORMAL;
      tiny |= rounded < Float.MIN_NORMAL && exact > 0;
    }
    boolean underflow = output == call.outputs[0] && tiny && (call.operation.relative || !normal);
    return (overflow ? FlagBits.OVERFLOW : 0) | (underflow ? FlagBits.UNDERFLOW : 0);
  }
}
