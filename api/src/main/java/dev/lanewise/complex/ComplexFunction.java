package dev.lanewise.complex;

import dev.lanewise.internal.complex.Formula;

/**
 * The complex functions of one argument. Each component of a result is within 1 ulp, unless a
 * function says otherwise. On a branch cut, the sign of the zero component chooses the side.
 * Threads may share the constants.
 */
public enum ComplexFunction {
  /** The modulus, with no overflow or underflow on the way. */
  ABS(Formula.ABS),
  /** The argument, from -pi to pi, with the sign of the imaginary part. */
  ARG(Formula.ARG),
  /** The square root whose real part is not negative. The cut is the negative real axis. */
  SQRT(Formula.SQRT),
  /** The exponential. */
  EXP(Formula.EXP),
  /**
   * The natural logarithm, with an imaginary part from -pi to pi. The cut is the negative real
   * axis, and 0 is a pole.
   */
  LOG(Formula.LOG),
  /** The sine. */
  SIN(Formula.SIN),
  /** The cosine. */
  COS(Formula.COS),
  /** The tangent. */
  TAN(Formula.TAN),
  /** The hyperbolic sine. */
  SINH(Formula.SINH),
  /** The hyperbolic cosine. */
  COSH(Formula.COSH),
  /** The hyperbolic tangent. */
  TANH(Formula.TANH),
  /**
   * The inverse sine, with a real part from -pi/2 to pi/2. The cuts are the real axis beyond -1 and
   * 1.
   */
  ASIN(Formula.ASIN),
  /**
   * The inverse cosine, with a real part from 0 to pi. The cuts are the real axis beyond -1 and 1.
   */
  ACOS(Formula.ACOS),
  /**
   * The inverse tangent, with a real part from -pi/2 to pi/2. The cuts are the imaginary axis
   * beyond the poles -i and i.
   */
  ATAN(Formula.ATAN),
  /**
   * The inverse hyperbolic sine, with an imaginary part from -pi/2 to pi/2. The cuts are the
   * imaginary axis beyond -i and i.
   */
  ASINH(Formula.ASINH),
  /**
   * The inverse hyperbolic cosine, whose real part is not negative. The cut is the real axis below
   * 1.
   */
  ACOSH(Formula.ACOSH),
  /**
   * The inverse hyperbolic tangent, with an imaginary part from -pi/2 to pi/2. The cuts are the
   * real axis beyond the poles -1 and 1.
   */
  ATANH(Formula.ATANH),
  /** exp(z) - 1, within 2 ulps of the result's modulus, also where z is tiny. */
  EXPM1(Formula.EXPM1),
  /** log(1 + z), within 2 ulps. The cut is the real axis below the pole -1. */
  LOG1P(Formula.LOG1P),
  /** {@link #LOG} over ln 10, within 2 ulps. */
  LOG10(Formula.LOG10),
  /** The conjugate, which is exact. */
  CONJUGATE(Formula.CONJUGATE);

  private final Formula formula;

  ComplexFunction(Formula formula) {
    this.formula = formula;
  }

  /** Tells whether the result is a real number, as for {@link #ABS} and {@link #ARG}. */
  public boolean isReal() {
    return formula.isReal();
  }

  Formula formula() {
    return formula;
  }
}
