package dev.lanewise.complex;

import dev.lanewise.internal.complex.Formula;

/**
 * The complex operations on two operands, z and w. Nothing overflows or underflows unless the
 * result does. Threads may share the constants.
 */
public enum ComplexOperator {
  /** z + w, correctly rounded. */
  ADD(Formula.ADD),
  /** z - w, correctly rounded. */
  SUBTRACT(Formula.SUBTRACT),
  /**
   * zw, within 2 ulps in each component, however its terms cancel. An infinity times anything but
   * zero has an infinite component, as in C17 Annex G.
   */
  MULTIPLY(Formula.MULTIPLY),
  /**
   * z / w, within 2 ulps in each component, however its terms cancel. Infinities and zeros follow
   * C17 Annex G, and w = 0 is a pole.
   */
  DIVIDE(Formula.DIVIDE),
  /**
   * The principal power exp(w log z), within 4 ulps of its modulus if |w log z| is at most 2^36.
   * The cut is the negative real axis of z. For every z, z^0 is 1 and z^1 is z. 0^w is 0 if the
   * real part of w is positive, a pole if that is negative, and otherwise NaN.
   */
  POW(Formula.POW);

  private final Formula formula;

  ComplexOperator(Formula formula) {
    this.formula = formula;
  }

  Formula formula() {
    return formula;
  }
}
