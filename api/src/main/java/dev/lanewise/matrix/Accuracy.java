package dev.lanewise.matrix;

/** How accurately a solver computes values. Threads may share the constants. */
public enum Accuracy {
  /** Within the bounds that each operation states, as fast as possible. */
  DEFAULT,
  /**
   * To the last bit, or to high relative accuracy, where the operation says so. It takes longer.
   */
  HIGH
}
