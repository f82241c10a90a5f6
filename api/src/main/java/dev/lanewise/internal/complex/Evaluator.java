package dev.lanewise.internal.complex;

import dev.lanewise.internal.flags.FlagBits;

/** Evaluates one function at one point after another. Threads may not share an instance. */
public final class Evaluator {
  private final Formula formula;
  private final Elementary function;

  /** Makes the scalar workspace of a function. */
  public Evaluator(Formula formula) {
    this.formula = formula;
    function = formula.create();
  }

  /** Sets the second operand, u + iv, of the calls that follow. */
  public void setSecond(double u, double v) {
    function.u = u;
    function.v = v;
  }

  /** Evaluates the function at x + iy. */
  public void evaluate(double x, double y) {
    if (Domain.contains(formula.domain(), x, y)
        && (!formula.isBinary()
            || Domain.contains(formula.secondDomain(), function.u, function.v))) {
      function.enable(x, y);
      if (!Double.isNaN(function.re)) {
        return;
      }
    }
    function.handle(x, y);
  }

  /** Returns the real part of the latest result. */
  public double re() {
    return function.re;
  }

  /** Returns the imaginary part of the latest result, which is 0 for a real function. */
  public double im() {
    return function.im;
  }

  /** Runs the handler, and returns the flags. */
  byte handle(double x, double y) {
    runHandler(x, y);
    return Precision.DOUBLE.isOrdinary(function.re, function.im)
        ? 0
        : flags(Precision.DOUBLE, x, y, function.re, function.im);
  }

  private void runHandler(double x, double y) {
    function.reRounded = false;
    function.imRounded = false;
    function.handle(x, y);
  }

  /** Returns the flags of a result that was computed in doubles and will be stored in floats. */
  byte floatFlags(double x, double y, double re, double im) {
    float narrowRe = (float) re;
    float narrowIm = (float) im;
    if (Precision.FLOAT.isOrdinary(narrowRe, narrowIm)) {
      return 0;
    }
    if (formula.isArithmetic()) {
      // A result may have been rounded to a double that fits a float. Only the handler can tell.
      runHandler(x, y);
      function.reRounded |= narrowRe != re;
      function.imRounded |= narrowIm != im;
    }
    return flags(Precision.FLOAT, x, y, narrowRe, narrowIm);
  }

  private byte flags(Precision precision, double x, double y, double re, double im) {
    boolean finite = Elementary.isFinite(x, y) && Elementary.isFinite(function.u, function.v);
    if (finite && Elementary.isInfinite(re, im) && isPole(x, y)) {
      return FlagBits.DIVIDE_BY_ZERO;
    }
    if (Double.isNaN(re) || Double.isNaN(im)) {
      boolean fromNaN =
          Double.isNaN(x)
              || Double.isNaN(y)
              || Double.isNaN(function.u)
              || Double.isNaN(function.v);
      return fromNaN ? 0 : FlagBits.INVALID;
    }
    if (!finite) {
      return 0;
    }
    if (Elementary.isInfinite(re, im)) {
      return FlagBits.OVERFLOW;
    }
    boolean underflows;
    if (formula.isArithmetic() && !lostDigits(precision, re, im)) {
      underflows = false;
    } else if (precision.isTiny(re, im)) {
      underflows = !isExact(precision, x, y, Math.abs(re) + Math.abs(im));
    } else {
      underflows = precision.isLost(re, im) || precision.isLost(im, re);
    }
    return underflows ? FlagBits.UNDERFLOW : 0;
  }

  /** Tells whether an arithmetic operation rounded a component below the normal range. */
  private boolean lostDigits(Precision precision, double re, double im) {
    return (function.reRounded && precision.isTiny(re, 0))
        || (function.imRounded && precision.isTiny(0, im));
  }

  /** Tells whether an infinite result at a finite point is exact. */
  private boolean isPole(double x, double y) {
    return switch (formula) {
      case LOG, LOG10, LOG1P, ATAN, ATANH -> true;
      case DIVIDE -> function.u == 0 && function.v == 0;
      case POW -> x == 0 && y == 0;
      default -> false;
    };
  }

  /** Tells whether a result of the given size, below the normal range, is the true one. */
  private boolean isExact(Precision precision, double x, double y, double size) {
    return switch (formula) {
      case ABS -> precision.square(x) + precision.square(y) == precision.square(size);
      case ARG, LOG10 -> y == 0;
      case POLAR -> x == 0 || y == 0;
      case POW -> (x == 0 && y == 0) || (function.u == 1 && function.v == 0);
      case EXP, ADD, SUBTRACT, MULTIPLY, DIVIDE -> false;
      default -> size == 0;
    };
  }
}
