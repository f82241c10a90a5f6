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
record Oracle(Real re, Real im) {
  private static final Real MINUTE = ONE.scale(-8000);

  /** A component below this binade comes from {@link #MINUTE}, or is negligible. */
  static final int VANISHING = -3500;

  /** Larger arguments of exp give the same results in every format. */
  private static final Real SATURATION = Real.of(2000);

  /** Takes a finite argument that is neither zero nor a pole. */
  static Oracle of(ComplexFunction function, double x, double y) {
    return new Oracle(signed(x), signed(y)).apply(function);
  }

  /** Takes finite operands, and a divisor or base that is not zero. Zeros have no sign here. */
  static Oracle of(ComplexOperator operator, Complex z, Complex w) {
    Oracle first = new Oracle(Real.of(z.re()), Real.of(z.im()));
    Oracle second = new Oracle(Real.of(w.re()), Real.of(w.im()));
    return switch (operator) {
      case ADD -> new Oracle(first.re.plus(second.re), first.im.plus(second.im));
      case SUBTRACT -> new Oracle(first.re.minus(second.re), first.im.minus(second.im));
      case MULTIPLY -> first.times(second);
      case DIVIDE ->
          first.times(second.apply(ComplexFunction.CONJUGATE)).times(ONE.over(second.norm()));
      case POW -> of(ComplexFunction.LOG, z.re(), z.im()).times(second).apply(ComplexFunction.EXP);
    };
  }

  static Oracle polar(double modulus, double angle) {
    return of(ComplexFunction.EXP, 0, angle).times(signed(modulus));
  }

  Real modulus() {
    return norm().sqrt();
  }

  Oracle times(Real factor) {
    return new Oracle(re.times(factor), im.times(factor));
  }

  private Oracle times(Oracle w) {
    return new Oracle(
        re.exactProduct(w.re).minus(im.exactProduct(w.im)),
        re.exactProduct(w.im).plus(im.exactProduct(w.re)));
  }

  /** Uses half angles, unlike the code under test. */
  private static Oracle expm1(Real x, Real y) {
    Real excess = sinh(x.scale(-1)).times(exp(x.scale(-1))).scale(1);
    Real sine = sin(y.scale(-1), 0);
    return new Oracle(
        excess.times(sin(y, 1)).minus(sine.times(sine).scale(1)), exp(x).times(sin(y, 0)));
  }

  private Oracle apply(ComplexFunction function) {
    Real x = re.binade() > SATURATION.binade() ? withSign(SATURATION, re) : re;
    return switch (function) {
      case ABS -> new Oracle(norm().sqrt(), Real.ZERO);
      case ARG -> new Oracle(atan2(im, re), Real.ZERO);
      case SQRT -> sqrt();
      case EXP -> new Oracle(exp(x).times(sin(im, 1)), exp(x).times(sin(im, 0)));
      case LOG -> new Oracle(log1p(norm().exactSum(ONE.negate())).scale(-1), atan2(im, re));
      case SINH -> new Oracle(sinh(x).times(sin(im, 1)), cosh(x).times(sin(im, 0)));
      case COSH -> new Oracle(cosh(x).times(sin(im, 1)), sinh(x).times(sin(im, 0)));
      case TANH -> tanh(x, im);
      case ASINH -> timesI().apply(ComplexFunction.ASIN).overI();
      case ATANH -> atanh();
      case SIN -> timesI().apply(ComplexFunction.SINH).overI();
      case COS -> timesI().apply(ComplexFunction.COSH);
      case TAN -> timesI().apply(ComplexFunction.TANH).overI();
      case ATAN -> timesI().atanh().overI();
      case EXPM1 -> expm1(x, im);
      case LOG1P -> new Oracle(ONE.exactSum(re), im).apply(ComplexFunction.LOG);
      case LOG10 -> apply(ComplexFunction.LOG).times(ONE.over(log1p(Real.of(9))));
      case CONJUGATE -> new Oracle(re, im.negate());
      case ASIN, ACOS, ACOSH -> fromRoots(function);
    };
  }

  /** Works from sqrt(1 - z) and sqrt(1 + z), unlike the code under test. */
  private Oracle fromRoots(ComplexFunction function) {
    Oracle a = new Oracle(ONE.minus(re), im.negate()).sqrt();
    Oracle b = new Oracle(ONE.plus(re), im).sqrt();
    Real height = asinh(a.re.times(b.im).minus(a.im.times(b.re)));
    if (function == ComplexFunction.ASIN) {
      return new Oracle(atan2(re, a.re.times(b.re).minus(a.im.times(b.im))), height);
    }
    Oracle acos = new Oracle(atan2(a.re, b.re).scale(1), height.negate());
    if (function == ComplexFunction.ACOS) {
      return acos;
    }
    return im.signum() > 0 ? acos.timesI() : acos.overI();
  }

  private Oracle sqrt() {
    Real large = norm().sqrt().plus(re.abs()).scale(-1).sqrt();
    Real small = im.abs().over(large).scale(-1);
    return re.signum() > 0
        ? new Oracle(large, withSign(small, im))
        : new Oracle(small, withSign(large, im));
  }

  private static Oracle tanh(Real x, Real y) {
    Real divisor = new Oracle(sinh(x), sin(y, 1)).norm().scale(1);
    return new Oracle(sinh(x.scale(1)).over(divisor), sin(y.scale(1), 0).over(divisor));
  }

  private Oracle atanh() {
    Real distance = new Oracle(ONE.exactSum(re.abs().negate()), im).norm();
    Real real = log1p(re.abs().scale(2).over(distance)).scale(-2);
    return new Oracle(withSign(real, re), atan2(im.scale(1), ONE.minus(norm())).scale(-1));
  }

  private Real norm() {
    return re.exactProduct(re).exactSum(im.exactProduct(im));
  }

  private Oracle timesI() {
    return new Oracle(im.negate(), re);
  }

  private Oracle overI() {
    return new Oracle(im, re.negate());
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
