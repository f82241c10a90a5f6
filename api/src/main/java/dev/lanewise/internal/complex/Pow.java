package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_0;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_LOW;

/**
 * The principal power {@code exp(w log z)}, with the logarithm beyond working precision.
 *
 * <p>The argument of z is split into whole octants and a remainder. The octants times u count
 * quarter turns exactly, so powers that lie on an axis, such as (-2)^3 and (1 + i)^2, come out so.
 */
final class Pow extends Elementary {
  private final OddSeries oddSeries = new OddSeries();
  private final HalfLog logarithm = new HalfLog();
  private final Atan2 argument = new Atan2();
  private final ExpSeries series = new ExpSeries();
  private final SinCos angle = new SinCos();
  private final Exp exp = new Exp();
  private final Doubled remainder = new Doubled();
  private final Doubled growth = new Doubled();
  private final Doubled phase = new Doubled();
  private final Doubled term = new Doubled();

  /** With the phase, the imaginary part of w log z. Only its last two bits count. */
  private long quarters;

  @Override
  void enable(double x, double y) {
    multiplyLogarithm(x, y, 0, u, OddSeries.QUICK);
    boolean inRange = Math.abs(growth.high) <= Domain.EXP_LIMIT;
    series.of(growth);
    series.precisely(growth, term);
    growth.scale(inRange ? series.power : Double.NaN);
    angle.reduce(phase, quarters);
    rotate(y);
    boolean first = u == 1 && v == 0;
    set(first ? x : re, first ? y : im);
  }

  /**
   * Finds w log z above the real axis. Below it, the power is that of the conjugates, conjugated.
   */
  private void multiplyLogarithm(double x, double y, int scale, double turns, int doubledTerms) {
    double upperV = Bits.flip(v, y);
    logarithm.ofSquares(x, y, scale, oddSeries, doubledTerms);
    argument.remainder(y, x, oddSeries, doubledTerms, remainder);
    phase.product(turns, argument.octants * 0.5);
    double whole = phase.high + Bits.ROUNDER;
    quarters = Double.doubleToRawLongBits(whole);
    phase.high -= whole - Bits.ROUNDER;
    phase.product(phase, HALF_PI_0, HALF_PI_LOW);
    term.product(u, remainder);
    phase.sum(phase, term);
    term.product(upperV, logarithm.value);
    phase.sum(phase, term);
    term.normalize(argument.octants * (HALF_PI_0 / 2), remainder.high);
    term.low = fma(argument.octants, HALF_PI_LOW / 2, term.low + remainder.low);
    term.product(-upperV, term);
    growth.product(u, logarithm.value);
    growth.sum(growth, term);
  }

  /** Turns the modulus, which {@link #growth} now holds. Adding 0 clears the sign of a zero. */
  private void rotate(double y) {
    angle.evaluatePrecisely();
    set(angle.cosTimes(growth) + 0, Bits.flip(angle.sinTimes(growth) + 0, y));
  }

  @Override
  void handle(double x, double y) {
    if (u == 0 && v == 0) {
      set(1, 0);
    } else if (u == 1 && v == 0) {
      set(x, y);
    } else if (isInfinite(x, y) || (x == 0 && y == 0)) {
      ofZeroOrInfinity(x, y);
    } else if (!isFinite(x, y) || Double.isNaN(u) || Double.isNaN(v)) {
      set(Double.NaN, Double.NaN);
    } else {
      ofFinite(x, y);
    }
  }

  /** The modulus is 0 or infinite, and the direction is known only for a finite real exponent. */
  private void ofZeroOrInfinity(double x, double y) {
    boolean infinite = isInfinite(x, y);
    if (u == 0 || Double.isNaN(u) || Double.isNaN(v)) {
      set(Double.NaN, Double.NaN);
    } else if ((u > 0) != infinite) {
      set(0, 0);
    } else if (v != 0 || Double.isInfinite(u) || Double.isNaN(x) || Double.isNaN(y)) {
      set(Double.POSITIVE_INFINITY, Double.NaN);
    } else {
      multiplyLogarithm(
          infinite ? direction(x) : Math.copySign(1, x), direction(y), 0, u % 8, OddSeries.QUICK);
      growth.set(1, 0);
      angle.reduce(phase, quarters);
      rotate(y);
      scale(BEYOND_RANGE, BEYOND_RANGE);
    }
  }

  private void ofFinite(double x, double y) {
    int logb = Bits.logb(x, y);
    double a = Bits.scalb(x, -logb);
    double b = Bits.scalb(y, -logb);
    boolean moderate = Math.max(Math.abs(u), Math.abs(v)) <= Domain.EXPONENTS.realLimit();
    multiplyLogarithm(a, b, logb, u % 8, moderate ? OddSeries.QUICK : OddSeries.FULL);
    growth.sum(growth.high, growth.low);
    phase.sum(phase.high, phase.low);
    if (isFinite(growth.low, phase.low)) {
      int scale = series.ofAny(growth);
      series.precisely(growth, term);
      angle.reduceAny(phase, quarters);
      rotate(y);
      scale += Bits.logb(series.power);
      scale(scale, scale);
    } else {
      // The exponent is infinite, or nearly. A factor of zero still keeps its term out.
      double size = logarithm.value.high;
      double turn = argument.ofAny(y, x);
      exp.handle(product(u, size) - product(v, turn), product(v, size) + product(u, turn));
      set(exp.re, exp.im);
    }
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
