package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.flags.FlagBits.DIVIDE_BY_ZERO;
import static dev.lanewise.internal.flags.FlagBits.INEXACT;
import static dev.lanewise.internal.flags.FlagBits.INVALID;
import static dev.lanewise.internal.flags.FlagBits.UNDERFLOW;

import dev.lanewise.internal.arithmetic.Exponents;
import dev.lanewise.internal.arithmetic.Fused;

/**
 * The handler: rounds any operation on any doubles to any grid. It scales the operands to about 1,
 * where the result is known as a nearest double and its error, and keeps the exponent apart.
 */
final class ExactRound {
  /** Binades below a number beyond which another one matters by its sign alone. */
  private static final int FAR = 200;

  /** No quotient or root is a midpoint of doubles; this keeps its rounded error from saying so. */
  private static final double SHORT_OF_TIE = 1 - 0x1p-50;

  private final RoundingPlan plan;
  private long position;

  /** The flags of the latest result. */
  int flags;

  ExactRound(RoundingPlan plan) {
    this.plan = plan;
  }

  double apply(ExactOperation step, double x, double y, double z, long position) {
    this.position = position;
    flags = 0;
    double neutral = -0.0 * plan.zeroSign;
    return switch (step) {
      case ROUND -> Double.isNaN(x) ? special(x, true) : fma(x, 1, neutral);
      case ADD -> fma(x, 1, y);
      case SUBTRACT -> fma(x, 1, -y);
      case MULTIPLY -> fma(x, y, neutral);
      case DIVIDE -> divide(x, y);
      case SQRT -> sqrt(x);
      case FMA -> fma(x, y, z);
    };
  }

  private double fma(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      boolean fromNaN = Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(z);
      return special(Fused.fma(x, y, z), fromNaN);
    }
    if (x == 0 || y == 0) {
      return z == 0
          ? plan.limit(plan.zeroSign * (plan.zeroSign * x * y + plan.zeroSign * z))
          : round(z, 0, 0);
    }
    int productScale = Exponents.of(x) + Exponents.of(y);
    int scale = z == 0 ? productScale : Math.max(productScale, Exponents.of(z));
    double a = Math.scalb(significand(x), Math.max(productScale - scale, -FAR));
    double b = significand(y);
    double c = Math.scalb(significand(z), Math.max(Exponents.of(z) - scale, -FAR));
    double result = Fused.fma(a, b, c);
    return result == 0
        ? plan.limit(0.0 * plan.zeroSign)
        : round(result, ToOdd.fmaError(a, b, c, result, true), scale);
  }

  private double divide(double x, double y) {
    if (x == 0 || y == 0 || !Double.isFinite(x) || !Double.isFinite(y)) {
      flags = y == 0 && x != 0 && Double.isFinite(x) ? DIVIDE_BY_ZERO : 0;
      return special(x / y, Double.isNaN(x) || Double.isNaN(y));
    }
    double a = significand(x);
    double b = significand(y);
    double quotient = a / b;
    double error = Fused.fma(-quotient, b, a) / b;
    return round(quotient, error * SHORT_OF_TIE, Exponents.of(x) - Exponents.of(y));
  }

  private double sqrt(double x) {
    if (x <= 0 || !Double.isFinite(x)) {
      return special(Math.sqrt(x), Double.isNaN(x));
    }
    int scale = Exponents.of(x) >> 1;
    double a = Math.scalb(x, -2 * scale);
    double root = Math.sqrt(a);
    return round(root, Fused.fma(-root, root, a) / (2 * root) * SHORT_OF_TIE, scale);
  }

  /** Finishes a result that is exactly zero, infinite or NaN. */
  private double special(double result, boolean fromNaN) {
    if (Double.isInfinite(result) && !Double.isInfinite(plan.infinity)) {
      flags |= Double.isNaN(plan.infinity) ? INVALID : INEXACT;
      return Math.copySign(plan.infinity, result);
    }
    flags |= Double.isNaN(result) && !(fromNaN && plan.grid.specials().nan()) ? INVALID : 0;
    return result == 0 ? plan.limit(result) : result;
  }

  /** Rounds (value + error) 2^scale, where value is the nearest double to the sum, and not zero. */
  private double round(double value, double error, int scale) {
    Grid grid = plan.grid;
    boolean negative = value < 0;
    double excess = negative ? -error : error;
    boolean belowPower = Math.abs(significand(value)) == 1 && excess < 0;
    int exponent = Exponents.of(value) + scale - (belowPower ? 1 : 0);
    int quantum = Math.max(exponent - grid.precision() + 1, grid.leastQuantum());
    int shift = Math.max(scale - quantum, -FAR - Exponents.of(value));
    double gaps = Math.scalb(Math.abs(value), shift);
    double whole = Math.floor(gaps);
    whole -= whole == gaps && excess < 0 ? 1 : 0;
    double fraction = ToOdd.add(gaps - whole, Math.scalb(excess, shift));
    if (fraction != 0) {
      flags = exponent < Math.getExponent(grid.leastNormal()) ? INEXACT | UNDERFLOW : INEXACT;
      whole += roundsAway((long) whole, fraction, negative) ? 1 : 0;
    }
    double magnitude = Math.scalb(whole, quantum);
    flags = plan.limitFlags(magnitude, flags);
    return plan.limit(Math.copySign(magnitude, value));
  }

  private boolean roundsAway(long whole, double fraction, boolean negative) {
    boolean odd = (whole & 1) != 0;
    return switch (plan.rule) {
      case NEAREST_EVEN -> fraction > 0.5 || (fraction == 0.5 && odd);
      case UP -> !negative;
      case DOWN -> negative;
      case TOWARD_ZERO -> false;
      case TIES_AWAY -> fraction >= 0.5;
      case TIES_TOWARD_ZERO -> fraction > 0.5;
      case ODD -> !odd;
      case STOCHASTIC, STOCHASTIC_EQUAL -> fraction > RandomDraws.threshold(plan, position);
    };
  }

  private static double significand(double x) {
    return Math.scalb(x, -Exponents.of(x));
  }
}
