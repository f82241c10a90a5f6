package dev.lanewise.internal.rounding;

/** An operation whose exact result is rounded once. */
public enum ExactOperation {
  ROUND(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  SQRT(1),
  FMA(3);

  final int operands;

  ExactOperation(int operands) {
    this.operands = operands;
  }
}
