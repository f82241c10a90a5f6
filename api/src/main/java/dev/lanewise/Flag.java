package dev.lanewise;

import dev.lanewise.internal.flags.FlagBits;

/**
 * An exceptional condition that one problem of a call can raise, after IEEE 754. Threads may share
 * the constants.
 */
public enum Flag {
  /** The input has no meaningful result, which is then NaN. */
  INVALID(FlagBits.INVALID),
  /** Finite input has an exactly infinite result, as log(0) has. */
  DIVIDE_BY_ZERO(FlagBits.DIVIDE_BY_ZERO),
  /** The true result is finite but too large for its format. */
  OVERFLOW(FlagBits.OVERFLOW),
  /** The true result is not zero but below its format's normal range, where accuracy is lost. */
  UNDERFLOW(FlagBits.UNDERFLOW),
  /** Rounding changed the value. Only the rounding operations raise this. */
  INEXACT(FlagBits.INEXACT),
  /** An iteration reached its limit. */
  NOT_CONVERGED(FlagBits.NOT_CONVERGED);

  private final int bit;

  Flag(int bit) {
    this.bit = bit;
  }

  /** Returns this flag's bit in a flag byte: 1, 2, 4, 8, 16 or 32, in the order of declaration. */
  public int bit() {
    return bit;
  }
}
