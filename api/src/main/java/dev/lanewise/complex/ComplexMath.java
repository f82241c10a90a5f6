package dev.lanewise.complex;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Drivers;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Threads;
import dev.lanewise.internal.complex.ComplexKernel;
import dev.lanewise.internal.complex.Formula;
import dev.lanewise.internal.memory.View;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/**
 * Evaluates complex arithmetic and elementary functions over arrays, after Hull, Fairgrieve and
 * Tang, "Implementing complex elementary functions using exception handling" (1994).
 *
 * <p>Signed zeros, branch cuts, infinities and NaNs follow C17 Annex G, and {@link ComplexFunction}
 * and {@link ComplexOperator} state the error bounds. The bits of a result depend on its argument
 * alone. Each element raises at most one flag:
 *
 * <ul>
 *   <li>{@code INVALID} if its result has a NaN and its argument none. A NaN argument passes
 *       through quietly, as in IEEE 754.
 *   <li>{@code DIVIDE_BY_ZERO} at a pole of a logarithm, atan, atanh, a quotient or a power. This
 *       comes before {@code INVALID}.
 *   <li>{@code OVERFLOW} if a component of the true result is too large for the output's format.
 *   <li>{@code UNDERFLOW} if a component lost accuracy below the normal range of that format, and
 *       is not negligible beside the other.
 * </ul>
 *
 * <p>An operand of an operator may be a {@link Complex}, or an array of one element, which then
 * stands for all. The output may have another layout than the input, and may hold doubles where the
 * input holds floats. It may be the input itself; otherwise the input is not modified. A null, a
 * wrong length, a narrower or read-only output, or one that overlaps the input at other places is
 * an exception before anything is written. Java hides overlap through a read-only view, and between
 * two views of one direct or byte buffer, so the caller must avoid that. If the calling thread is
 * interrupted, a call throws {@link CancellationException} and leaves it interrupted. Once warm,
 * quiet calls allocate nothing.
 *
 * <p>An instance owns its workspace, so threads may not share one.
 */
public final class ComplexMath {
  private final Drivers<Formula> drivers;

  /** The drivers of calls whose output has no imaginary parts. */
  private final Drivers<Formula> reals;

  /** Holds an operand that is a single value, so that passing one allocates nothing. */
  private final double[] single = new double[2];

  private final View singleView = ComplexArray.interleaved(single).view;

  private ComplexMath(Backend backend, Threads threads) {
    drivers = drivers(Extent.PAIR, backend, threads);
    reals = drivers(Extent.ELEMENT, backend, threads);
  }

  private static Drivers<Formula> drivers(Extent output, Backend backend, Threads threads) {
    return new Drivers<>(
        Formula.class, formula -> ComplexKernel.describe(formula, output), backend, threads);
  }

  /** Returns an instance on the best backend. */
  public static ComplexMath create() {
    return create(Backend.best());
  }

  /** Returns an instance on the given backend. */
  public static ComplexMath create(Backend backend) {
    return new ComplexMath(backend, Threads.of(1));
  }

  /** Returns a new instance that uses threads as {@code SpectralSolver.withThreads} does. */
  public ComplexMath withThreads(int count) {
    return new ComplexMath(backend(), Threads.of(count));
  }

  /** Returns a new instance that uses an executor as {@code SpectralSolver.withExecutor} does. */
  public ComplexMath withExecutor(Executor executor, int count) {
    return new ComplexMath(backend(), Threads.of(executor, count));
  }

  /** Returns this instance's backend. */
  public Backend backend() {
    return drivers.backend();
  }

  /**
   * Runs the given functions, or all functions and operators if none is given, on sample arguments
   * until the JIT has compiled them. That takes up to a second or two each, and little once any
   * instance has done it.
   *
   * @return this instance
   */
  public ComplexMath warmUp(ComplexFunction... functions) {
    drivers.warmUp(Stream.of(functions).map(ComplexMath::formula).toArray(Formula[]::new));
    return this;
  }

  /** As {@link #warmUp(ComplexFunction...)}, for operators. */
  public ComplexMath warmUp(ComplexOperator first, ComplexOperator... more) {
    drivers.warmUp(
        Stream.concat(Stream.of(first), Stream.of(more))
            .map(ComplexMath::formula)
            .toArray(Formula[]::new));
    return this;
  }

  /** Evaluates a function that is chosen at run time. A real result has the imaginary part 0. */
  public void apply(ComplexFunction function, ComplexArray in, ComplexArray out, Flags flags) {
    drivers.call(formula(function)).with(view(in, "in")).with(view(out, "out")).run(flags);
  }

  /** Writes {@linkplain ComplexFunction#ABS the modulus} of each element to an array of doubles. */
  public void abs(ComplexArray in, double[] out, Flags flags) {
    runReal(ComplexFunction.ABS, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ABS the modulus} of each element to an array of floats. */
  public void abs(ComplexArray in, float[] out, Flags flags) {
    runReal(ComplexFunction.ABS, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ABS the modulus} of each element to a buffer of doubles. */
  public void abs(ComplexArray in, DoubleBuffer out, Flags flags) {
    runReal(ComplexFunction.ABS, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ABS the modulus} of each element to a buffer of floats. */
  public void abs(ComplexArray in, FloatBuffer out, Flags flags) {
    runReal(ComplexFunction.ABS, in, out, flags);
  }

  /**
   * Writes {@linkplain ComplexFunction#ARG the argument} of each element to an array of doubles.
   */
  public void arg(ComplexArray in, double[] out, Flags flags) {
    runReal(ComplexFunction.ARG, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ARG the argument} of each element to an array of floats. */
  public void arg(ComplexArray in, float[] out, Flags flags) {
    runReal(ComplexFunction.ARG, in, out, flags);
  }

  /**
   * Writes {@linkplain ComplexFunction#ARG the argument} of each element to a buffer of doubles.
   */
  public void arg(ComplexArray in, DoubleBuffer out, Flags flags) {
    runReal(ComplexFunction.ARG, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ARG the argument} of each element to a buffer of floats. */
  public void arg(ComplexArray in, FloatBuffer out, Flags flags) {
    runReal(ComplexFunction.ARG, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#SQRT the square root} of each element. */
  public void sqrt(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.SQRT, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#EXP the exponential} of each element. */
  public void exp(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.EXP, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#LOG the natural logarithm} of each element. */
  public void log(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.LOG, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#SIN the sine} of each element. */
  public void sin(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.SIN, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#COS the cosine} of each element. */
  public void cos(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.COS, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#TAN the tangent} of each element. */
  public void tan(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.TAN, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#SINH the hyperbolic sine} of each element. */
  public void sinh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.SINH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#COSH the hyperbolic cosine} of each element. */
  public void cosh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.COSH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#TANH the hyperbolic tangent} of each element. */
  public void tanh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.TANH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ASIN the inverse sine} of each element. */
  public void asin(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ASIN, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ACOS the inverse cosine} of each element. */
  public void acos(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ACOS, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ATAN the inverse tangent} of each element. */
  public void atan(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ATAN, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ASINH the inverse hyperbolic sine} of each element. */
  public void asinh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ASINH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ACOSH the inverse hyperbolic cosine} of each element. */
  public void acosh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ACOSH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#ATANH the inverse hyperbolic tangent} of each element. */
  public void atanh(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.ATANH, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#EXPM1 exp(z) - 1} of each element. */
  public void expm1(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.EXPM1, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#LOG1P log(1 + z)} of each element. */
  public void log1p(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.LOG1P, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#LOG10 the decimal logarithm} of each element. */
  public void log10(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.LOG10, in, out, flags);
  }

  /** Writes {@linkplain ComplexFunction#CONJUGATE the conjugate} of each element. */
  public void conjugate(ComplexArray in, ComplexArray out, Flags flags) {
    apply(ComplexFunction.CONJUGATE, in, out, flags);
  }

  /** Writes {@link Complex#fromPolar} of each pair. An array of length 1 stands for all. */
  public void fromPolar(double[] modulus, double[] angle, ComplexArray out, Flags flags) {
    run(Formula.POLAR, modulus, angle, out, flags);
  }

  /** As {@link #fromPolar(double[], double[], ComplexArray, Flags)}, for floats. */
  public void fromPolar(float[] modulus, float[] angle, ComplexArray out, Flags flags) {
    run(Formula.POLAR, modulus, angle, out, flags);
  }

  /** As {@link #fromPolar(double[], double[], ComplexArray, Flags)}, for views with one axis. */
  public void fromPolar(ArrayView modulus, ArrayView angle, ComplexArray out, Flags flags) {
    run(Formula.POLAR, modulus, angle, out, flags);
  }

  /** Applies an operator that is chosen at run time to each z and w. */
  public void apply(
      ComplexOperator operator, ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    run(formula(operator), view(z, "z"), view(w, "w"), out, flags);
  }

  /** Applies an operator that is chosen at run time to each z and one w. */
  public void apply(
      ComplexOperator operator, ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    run(formula(operator), view(z, "z"), view(w, "w"), out, flags);
  }

  /** Applies an operator that is chosen at run time to one z and each w. */
  public void apply(
      ComplexOperator operator, Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    run(formula(operator), view(z, "z"), view(w, "w"), out, flags);
  }

  /** Writes {@linkplain ComplexOperator#ADD the sum} of each z and w. */
  public void add(ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.ADD, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#ADD the sum} of each z and one w. */
  public void add(ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.ADD, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#ADD the sum} of one z and each w. */
  public void add(Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.ADD, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#SUBTRACT the difference} of each z and w. */
  public void subtract(ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.SUBTRACT, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#SUBTRACT the difference} of each z and one w. */
  public void subtract(ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.SUBTRACT, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#SUBTRACT the difference} of one z and each w. */
  public void subtract(Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.SUBTRACT, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#MULTIPLY the product} of each z and w. */
  public void multiply(ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.MULTIPLY, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#MULTIPLY the product} of each z and one w. */
  public void multiply(ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.MULTIPLY, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#MULTIPLY the product} of one z and each w. */
  public void multiply(Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.MULTIPLY, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#DIVIDE the quotient} of each z and w. */
  public void divide(ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.DIVIDE, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#DIVIDE the quotient} of each z and one w. */
  public void divide(ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.DIVIDE, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#DIVIDE the quotient} of one z and each w. */
  public void divide(Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.DIVIDE, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#POW the power} of each z and w. */
  public void pow(ComplexArray z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.POW, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#POW the power} of each z and one w. */
  public void pow(ComplexArray z, Complex w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.POW, z, w, out, flags);
  }

  /** Writes {@linkplain ComplexOperator#POW the power} of one z and each w. */
  public void pow(Complex z, ComplexArray w, ComplexArray out, Flags flags) {
    apply(ComplexOperator.POW, z, w, out, flags);
  }

  private void run(Formula formula, Object first, Object second, ComplexArray out, Flags flags) {
    drivers.call(formula).with(first).with(second).with(view(out, "out")).run(flags);
  }

  private static Formula formula(ComplexFunction function) {
    return Objects.requireNonNull(function, "function").formula();
  }

  private static Formula formula(ComplexOperator operator) {
    return Objects.requireNonNull(operator, "operator").formula();
  }

  private View view(Complex value, String name) {
    single[0] = Objects.requireNonNull(value, name).re();
    single[1] = value.im();
    return singleView;
  }

  private void runReal(ComplexFunction function, ComplexArray in, Object out, Flags flags) {
    reals.call(formula(function)).with(view(in, "in")).with(out).run(flags);
  }

  private static View view(ComplexArray array, String name) {
    return Objects.requireNonNull(array, name).view;
  }
}
