package dev.lanewise.complex;

import dev.lanewise.internal.complex.Evaluator;
import dev.lanewise.internal.complex.Formula;
import java.util.Objects;

/**
 * One complex number. Its functions give the same bits as those of {@link ComplexMath}, and raise
 * no flags. As in any record, {@code equals} tells 0 from -0, and finds NaN equal to itself.
 *
 * <p>Instances are immutable, and threads may share them.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  /** Returns {@code modulus (cos angle + i sin angle)}, within 1 ulp in each component. */
  public static Complex fromPolar(double modulus, double angle) {
    return evaluate(new Evaluator(Formula.POLAR), modulus, angle);
  }

  /** Returns a function of this number. A real result has the imaginary part 0. */
  public Complex apply(ComplexFunction function) {
    return evaluate(new Evaluator(Objects.requireNonNull(function, "function").formula()), re, im);
  }

  /** Returns the result of an operator, with this number as z. */
  public Complex apply(ComplexOperator operator, Complex w) {
    Evaluator evaluator = new Evaluator(Objects.requireNonNull(operator, "operator").formula());
    evaluator.setSecond(Objects.requireNonNull(w, "w").re, w.im);
    return evaluate(evaluator, re, im);
  }

  private static Complex evaluate(Evaluator evaluator, double x, double y) {
    evaluator.evaluate(x, y);
    return new Complex(evaluator.re(), evaluator.im());
  }

  /** Returns {@linkplain ComplexFunction#ABS the modulus}. */
  public double abs() {
    return apply(ComplexFunction.ABS).re();
  }

  /** Returns {@linkplain ComplexFunction#ARG the argument}. */
  public double arg() {
    return apply(ComplexFunction.ARG).re();
  }

  /** Returns {@linkplain ComplexFunction#SQRT the square root}. */
  public Complex sqrt() {
    return apply(ComplexFunction.SQRT);
  }

  /** Returns {@linkplain ComplexFunction#EXP the exponential}. */
  public Complex exp() {
    return apply(ComplexFunction.EXP);
  }

  /** Returns {@linkplain ComplexFunction#LOG the natural logarithm}. */
  public Complex log() {
    return apply(ComplexFunction.LOG);
  }

  /** Returns {@linkplain ComplexFunction#SIN the sine}. */
  public Complex sin() {
    return apply(ComplexFunction.SIN);
  }

  /** Returns {@linkplain ComplexFunction#COS the cosine}. */
  public Complex cos() {
    return apply(ComplexFunction.COS);
  }

  /** Returns {@linkplain ComplexFunction#TAN the tangent}. */
  public Complex tan() {
    return apply(ComplexFunction.TAN);
  }

  /** Returns {@linkplain ComplexFunction#SINH the hyperbolic sine}. */
  public Complex sinh() {
    return apply(ComplexFunction.SINH);
  }

  /** Returns {@linkplain ComplexFunction#COSH the hyperbolic cosine}. */
  public Complex cosh() {
    return apply(ComplexFunction.COSH);
  }

  /** Returns {@linkplain ComplexFunction#TANH the hyperbolic tangent}. */
  public Complex tanh() {
    return apply(ComplexFunction.TANH);
  }

  /** Returns {@linkplain ComplexFunction#ASIN the inverse sine}. */
  public Complex asin() {
    return apply(ComplexFunction.ASIN);
  }

  /** Returns {@linkplain ComplexFunction#ACOS the inverse cosine}. */
  public Complex acos() {
    return apply(ComplexFunction.ACOS);
  }

  /** Returns {@linkplain ComplexFunction#ATAN the inverse tangent}. */
  public Complex atan() {
    return apply(ComplexFunction.ATAN);
  }

  /** Returns {@linkplain ComplexFunction#ASINH the inverse hyperbolic sine}. */
  public Complex asinh() {
    return apply(ComplexFunction.ASINH);
  }

  /** Returns {@linkplain ComplexFunction#ACOSH the inverse hyperbolic cosine}. */
  public Complex acosh() {
    return apply(ComplexFunction.ACOSH);
  }

  /** Returns {@linkplain ComplexFunction#ATANH the inverse hyperbolic tangent}. */
  public Complex atanh() {
    return apply(ComplexFunction.ATANH);
  }

  /** Returns {@linkplain ComplexFunction#EXPM1 exp(z) - 1}. */
  public Complex expm1() {
    return apply(ComplexFunction.EXPM1);
  }

  /** Returns {@linkplain ComplexFunction#LOG1P log(1 + z)}. */
  public Complex log1p() {
    return apply(ComplexFunction.LOG1P);
  }

  /** Returns {@linkplain ComplexFunction#LOG10 the decimal logarithm}. */
  public Complex log10() {
    return apply(ComplexFunction.LOG10);
  }

  /** Returns {@linkplain ComplexFunction#CONJUGATE the conjugate}. */
  public Complex conjugate() {
    return apply(ComplexFunction.CONJUGATE);
  }

  /** Returns {@linkplain ComplexOperator#ADD the sum}, with this number as z. */
  public Complex add(Complex w) {
    return apply(ComplexOperator.ADD, w);
  }

  /** Returns {@linkplain ComplexOperator#SUBTRACT the difference}, with this number as z. */
  public Complex subtract(Complex w) {
    return apply(ComplexOperator.SUBTRACT, w);
  }

  /** Returns {@linkplain ComplexOperator#MULTIPLY the product}, with this number as z. */
  public Complex multiply(Complex w) {
    return apply(ComplexOperator.MULTIPLY, w);
  }

  /** Returns {@linkplain ComplexOperator#DIVIDE the quotient}, with this number as z. */
  public Complex divide(Complex w) {
    return apply(ComplexOperator.DIVIDE, w);
  }

  /** Returns {@linkplain ComplexOperator#POW the power}, with this number as z. */
  public Complex pow(Complex w) {
    return apply(ComplexOperator.POW, w);
  }

  /** Returns this number in the form {@code 1.0-2.5i}. */
  @Override
  public String toString() {
    String imaginary = Double.toString(im);
    return re + (imaginary.startsWith("-") ? "" : "+") + imaginary + "i";
  }
}
