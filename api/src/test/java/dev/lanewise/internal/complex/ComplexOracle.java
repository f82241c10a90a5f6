package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.Real.ONE;
import static dev.lanewise.internal.complex.RealFunctions.cosh;
import static dev.lanewise.internal.complex.RealFunctions.exp;
import static dev.lanewise.internal.complex.RealFunctions.log1p;
import static dev.lanewise.internal.complex.RealFunctions.sin;
import static dev.lanewise.internal.complex.RealFunctions.sinh;

import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexOperator;

/**
 * A true value, to about 100 bits in each component, with no bounds on the exponent.
 *
 * <p>A zero in the argument stands for a minute number of its sign. That chooses the side of a cut,
 * and gives a zero in the result its sign.
 */
record ComplexOracle(Real re, Real im) {
  private static final Real MINUTE = ONE.scale(-8000);

  /** A component below this binade comes from {@link #MINUTE}, or is negligible. */
  static final int VANISHING = -3500;

  /** Larger arguments of exp give the same results in every format. */
  private static final Real SATURATION = Real.of(2000);

  /** Takes a finite argument that is neither zero nor a pole. */
  static ComplexOracle of(ComplexFunction function, double x, double y) {
    return new ComplexOracle(signed(x), signed(y)).apply(function);
  }

  /** Takes finite operands, and a divisor or base that is not zero. Zeros have no sign here. */
  static ComplexOracle of(ComplexOperator operator, Complex z, Complex w) {
    ComplexOracle first = new ComplexOracle(Real.of(z.re()), Real.of(z.im()));
    ComplexOracle second = new ComplexOracle(Real.of(w.re()), Real.of(w.im()));
    return switch (operator) {
      case ADD -> new ComplexOracle(first.re.plus(second.re), first.im.plus(second.im));
      case SUBTRACT -> new ComplexOracle(first.re.minus(second.re), first.im.minus(second.im));
      case MULTIPLY -> first.times(second);
      case DIVIDE ->
          first.times(second.apply(ComplexFunction.CONJUGATE)).times(ONE.over(second.norm()));
      case POW -> of(ComplexFunction.LOG, z.re(), z.im()).times(second).apply(ComplexFunction.EXP);
    };
  }

  static ComplexOracle polar(double modulus, double angle) {
    return of(ComplexFunction.EXP, 0, angle).times(signed(modulus));
  }

  Real modulus() {
    return norm().sqrt();
  }

  ComplexOracle times(Real factor) {
    return new ComplexOracle(re.times(factor), im.times(factor));
  }

  private ComplexOracle times(ComplexOracle w) {
    return new ComplexOracle(
        re.exactProduct(w.re).minus(im.exactProduct(w.im)),
        re.exactProduct(w.im).plus(im.exactProduct(w.re)));
  }

  /** Uses half angles, unlike the code under test. */
  private static ComplexOracle expm1(Real x, Real y) {
    Real excess = sinh(x.scale(-1)).times(exp(x.scale(-1))).scale(1);
    Real sine = sin(y.scale(-1), 0);
    return new ComplexOracle(
        excess.times(sin(y, 1)).minus(sine.times(sine).scale(1)), exp(x).times(sin(y, 0)));
  }

  private ComplexOracle apply(ComplexFunction function) {
    Real x = re.binade() > SATURATION.binade() ? withSign(SATURATION, re) : re;
    return switch (function) {
      case ABS -> new ComplexOracle(norm().sqrt(), Real.ZERO);
      case ARG -> new ComplexOracle(atan2(im, re), Real.ZERO);
      case SQRT -> sqrt();
      case EXP -> new ComplexOracle(exp(x).times(sin(im, 1)), exp(x).times(sin(im, 0)));
      case LOG -> new ComplexOracle(log1p(norm().exactSum(ONE.negate())).scale(-1), atan2(im, re));
      case SINH -> new ComplexOracle(sinh(x).times(sin(im, 1)), cosh(x).times(sin(im, 0)));
      case COSH -> new ComplexOracle(cosh(x).times(sin(im, 1)), sinh(x).times(sin(im, 0)));
      case TANH -> tanh(x, im);
      case ASINH -> timesI().apply(ComplexFunction.ASIN).overI();
      case ATANH -> atanh();
      case SIN -> timesI().apply(ComplexFunction.SINH).overI();
      case COS -> timesI().apply(ComplexFunction.COSH);
      case TAN -> timesI().apply(ComplexFunction.TANH).overI();
      case ATAN -> timesI().atanh().overI();
      case EXPM1 -> expm1(x, im);
      case LOG1P -> new ComplexOracle(ONE.exactSum(re), im).apply(ComplexFunction.LOG);
      case LOG10 -> apply(ComplexFunction.LOG).times(ONE.over(log1p(Real.of(9))));
      case CONJUGATE -> new ComplexOracle(re, im.negate());
      case ASIN, ACOS, ACOSH -> fromRoots(function);
    };
  }

  /** Works from sqrt(1 - z) and sqrt(1 + z), unlike the code under test. */
  private ComplexOracle fromRoots(ComplexFunction function) {
    ComplexOracle a = new ComplexOracle(ONE.minus(re), im.negate()).sqrt();
    ComplexOracle b = new ComplexOracle(ONE.plus(re), im).sqrt();
    Real height = asinh(a.re.times(b.im).minus(a.im.times(b.re)));
    if (function == ComplexFunction.ASIN) {
      return new ComplexOracle(atan2(re, a.re.times(b.re).minus(a.im.times(b.im))), height);
    }
    ComplexOracle acos = new ComplexOracle(atan2(a.re, b.re).scale(1), height.negate());
    if (function == ComplexFunction.ACOS) {
      return acos;
    }
    return im.signum() > 0 ? acos.timesI() : acos.overI();
  }

  private ComplexOracle sqrt() {
    Real large = norm().sqrt().plus(re.abs()).scale(-1).sqrt();
    Real small = im.abs().over(large).scale(-1);
    return re.signum() > 0
        ? new ComplexOracle(large, withSign(small, im))
        : new ComplexOracle(small, withSign(large, im));
  }

  private static ComplexOracle tanh(Real x, Real y) {
    Real divisor = new ComplexOracle(sinh(x), sin(y, 1)).norm().scale(1);
    return new ComplexOracle(sinh(x.scale(1)).over(divisor), sin(y.scale(1), 0).over(divisor));
  }

  private ComplexOracle atanh() {
    Real distance = new ComplexOracle(ONE.exactSum(re.abs().negate()), im).norm();
    Real real = log1p(re.abs().scale(2).over(distance)).scale(-2);
    return new ComplexOracle(withSign(real, re), atan2(im.scale(1), ONE.minus(norm())).scale(-1));
  }

  private Real norm() {
    return re.exactProduct(re).exactSum(im.exactProduct(im));
  }

  private ComplexOracle timesI() {
    return new ComplexOracle(im.negate(), re);
  }

  private ComplexOracle overI() {
    return new ComplexOracle(im, re.negate());
  }

  private static Real asinh(Real x) {
    Real square = x.times(x);
    return withSign(log1p(x.abs().plus(square.over(ONE.plus(ONE.plus(square).sqrt())))), x);
  }

  private static Real atan2(Real y, Real x) {
    return withSign(RealFunctions.angle(y.abs(), x), y);
  }

  private static Real withSign(Real magnitude, Real sign) {
    return sign.signum() < 0 ? magnitude.negate() : magnitude;
  }

  private static Real signed(double x) {
    return x == 0 ? MINUTE.times(Real.of(Math.copySign(1, x))) : Real.of(x);
  }
}
