package dev.lanewise.internal.complex;

/** The functions, as the scalar code and the lane kernels know them. */
public enum Formula {
  ABS,
  ARG,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  SINH,
  COSH,
  TANH,
  ASIN,
  ACOS,
  ATAN,
  ASINH,
  ACOSH,
  ATANH,
  EXPM1,
  LOG1P,
  LOG10,
  CONJUGATE,
  POLAR,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POW;

  /** Tells whether the result has no imaginary part. */
  public boolean isReal() {
    return this == ABS || this == ARG;
  }

  /** Tells whether there are two complex operands. */
  public boolean isBinary() {
    return compareTo(ADD) >= 0;
  }

  /** Tells whether the result is rational in the operands, and so often exact. */
  boolean isArithmetic() {
    return this == CONJUGATE || (isBinary() && this != POW);
  }

  /** Tells whether the fast path may find, inside its domain, that it needs the handler. */
  boolean mayDecline() {
    return this == LOG1P || this == POW;
  }

  /** Returns the rough time of one element in scalar code. */
  int scalarNanos() {
    return isArithmetic() ? 4 : this == POW ? 80 : 25;
  }

  Domain domain() {
    return switch (this) {
      case ABS, MULTIPLY, DIVIDE -> Domain.PLANE;
      case ADD, SUBTRACT, CONJUGATE -> Domain.SUMMANDS;
      case POLAR -> Domain.POLAR;
      case ARG, SQRT, LOG, LOG10, POW -> Domain.WITHOUT_ZERO;
      case EXP, EXPM1, SINH, COSH -> Domain.EXPONENTIAL;
      case SIN, COS -> Domain.EXPONENTIAL.mirrored();
      case TANH -> Domain.TANGENT;
      case TAN -> Domain.TANGENT.mirrored();
      case ASIN, ACOS, ACOSH, ATANH, LOG1P -> Domain.WITHOUT_ONE;
      case ASINH, ATAN -> Domain.WITHOUT_ONE.mirrored();
    };
  }

  /** Returns the domain of the second operand. */
  Domain secondDomain() {
    return this == POW ? Domain.EXPONENTS : this == DIVIDE ? Domain.WITHOUT_ZERO : domain();
  }

  Elementary create() {
    return switch (this) {
      case ABS -> new Abs();
      case ARG -> new Arg();
      case SQRT -> new Sqrt();
      case EXP -> new Exp();
      case LOG -> new Log();
      case SIN -> new Mirrored(new Sinh());
      case COS -> new Cos();
      case TAN -> new Mirrored(new Tanh());
      case SINH -> new Sinh();
      case COSH -> new Cosh();
      case TANH -> new Tanh();
      case ASIN -> new Asin();
      case ACOS -> new Acos();
      case ATAN -> new Mirrored(new Atanh());
      case ASINH -> new Mirrored(new Asin());
      case ACOSH -> new Acosh();
      case ATANH -> new Atanh();
      case EXPM1 -> new Expm1();
      case LOG1P -> new Log1p();
      case LOG10 -> new Log10();
      case CONJUGATE -> new Componentwise.Conjugate();
      case POLAR -> new FromPolar();
      case ADD -> new Componentwise.Add();
      case SUBTRACT -> new Componentwise.Subtract();
      case MULTIPLY -> new Multiply();
      case DIVIDE -> new Divide();
      case POW -> new Pow();
    };
  }
}
