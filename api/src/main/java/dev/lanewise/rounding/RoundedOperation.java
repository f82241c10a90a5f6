package dev.lanewise.rounding;

import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.rounding.ExactOperation;
import dev.lanewise.internal.rounding.Roundings;

/**
 * The operations of a {@link Rounder} that run in lanes, for warming up. Threads may share them.
 */
public enum RoundedOperation {
  /** Rounding doubles or floats. */
  ROUND,
  /** Elementwise addition. */
  ADD,
  /** Elementwise subtraction. */
  SUBTRACT,
  /** Elementwise multiplication. */
  MULTIPLY,
  /** Elementwise division. */
  DIVIDE,
  /** The elementwise square root. */
  SQRT,
  /** The elementwise fused multiply-add. */
  FMA,
  /** The matrix product. */
  MATRIX_PRODUCT;

  /** The step whose gate to the lanes this operation goes through. */
  Operation describe(Roundings roundings) {
    return this == MATRIX_PRODUCT
        ? roundings.describeProduct()
        : roundings.describe(ExactOperation.valueOf(name()));
  }
}
