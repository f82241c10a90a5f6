package dev.lanewise.internal.complex;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.complex.ComplexOperator;
import java.util.Set;
import java.util.function.Supplier;

/** Holds results in one format to the oracle: their error, their signs, and their flags. */
enum Judge {
  DOUBLE(53, Double.MIN_EXPONENT, Double.MAX_EXPONENT),
  FLOAT(24, Float.MIN_EXPONENT, Float.MAX_EXPONENT);

  private final int precision;
  private final int minExponent;
  private final int maxExponent;

  Judge(int precision, int minExponent, int maxExponent) {
    this.precision = precision;
    this.minExponent = minExponent;
    this.maxExponent = maxExponent;
  }

  /** Returns the promised error in ulps. */
  double bound(ComplexFunction function) {
    return switch (function) {
      case CONJUGATE -> 0;
      case EXPM1, LOG1P, LOG10 -> this == FLOAT ? 1 : 2;
      default -> 1;
    };
  }

  double bound(ComplexOperator operator) {
    return switch (operator) {
      case ADD, SUBTRACT -> 0.5;
      case MULTIPLY, DIVIDE -> this == FLOAT ? 1 : 2;
      case POW -> this == FLOAT ? 1 : 4;
    };
  }

  /** Checks an operator at interleaved operands, and returns the greatest error in ulps. */
  double check(ComplexOperator operator, double[] first, double[] second) {
    ComplexArray z = view(first);
    ComplexArray w = view(second);
    ComplexArray out = view(new double[first.length]);
    Flags flags = Flags.allocate(z.size());
    ComplexMath.create(Backend.scalar()).apply(operator, z, w, out, flags);
    double worst = 0;
    for (int i = 0; i < z.size(); i++) {
      if (isCovered(operator, z.get(i), w.get(i))) {
        ComplexOracle truth = ComplexOracle.of(operator, z.get(i), w.get(i));
        Complex got = out.get(i);
        String where = this + " " + operator + " " + z.get(i) + " " + w.get(i) + " = " + got;
        boolean power = operator == ComplexOperator.POW;
        double error =
            power
                ? errorBesideModulus(got, truth)
                : Math.max(
                    unsignedError(got.re(), truth.re()), unsignedError(got.im(), truth.im()));
        assertTrue(error <= bound(operator), () -> where + " is off by " + error + " ulps");
        Set<Flag> raised = flags.get(i);
        // An error too small to measure may still be one, and then either answer is right.
        boolean exact =
            power ? error == 0 : isIntact(got.re(), truth.re()) && isIntact(got.im(), truth.im());
        assertTrue(
            isWarranted(raised, truth, bound(operator), exact)
                || (exact && isWarranted(raised, truth, bound(operator), false)),
            () -> where + " " + raised);
        worst = Math.max(worst, error);
      }
    }
    return worst;
  }

  /** Tells whether a component is normal, or else exact. */
  private boolean isIntact(double computed, Real truth) {
    return truth.binade() >= minExponent || unsignedError(computed, truth) == 0;
  }

  private static boolean isCovered(ComplexOperator operator, Complex z, Complex w) {
    return switch (operator) {
      case DIVIDE -> w.abs() > 0;
      case POW -> z.abs() > 0 && w.abs() * z.log().abs() <= 0x1p36;
      default -> true;
    };
  }

  /** Checks a function at interleaved points, and returns the greatest error in ulps. */
  double check(ComplexFunction function, double... parts) {
    ComplexArray in = view(parts);
    ComplexArray out = view(new double[parts.length]);
    Flags flags = Flags.allocate(in.size());
    ComplexMath.create(Backend.scalar()).apply(function, in, out, flags);
    double worst = 0;
    for (int i = 0; i < in.size(); i++) {
      if (!isSingular(function, in.get(i))) {
        worst = Math.max(worst, check(function, in.get(i), out.get(i), flags.get(i)));
      }
    }
    return worst;
  }

  private double check(ComplexFunction function, Complex z, Complex w, Set<Flag> raised) {
    ComplexOracle truth = ComplexOracle.of(function, z.re(), z.im());
    Supplier<String> where = () -> "%s %s(%s) = %s %s".formatted(this, function, z, w, raised);
    double error =
        function == ComplexFunction.EXPM1
            ? Math.max(errorBesideModulus(w, truth), error(w.im(), truth.im()))
            : Math.max(error(w.re(), truth.re()), error(w.im(), truth.im()));
    assertTrue(error <= bound(function), () -> where.get() + " is off by " + error + " ulps");
    boolean mayBeExact = function == ComplexFunction.ABS || function == ComplexFunction.CONJUGATE;
    assertTrue(isWarranted(raised, truth, bound(function), mayBeExact && error == 0), where);
    return error;
  }

  /** As in section 5, a flag may go either way within the error bound of its threshold. */
  private boolean isWarranted(Set<Flag> raised, ComplexOracle truth, double bound, boolean exact) {
    double slack = Math.scalb(bound + 1, 1 - precision);
    boolean warranted = false;
    for (double factor : new double[] {1 - slack, 1, 1 + slack}) {
      warranted |= raised.equals(flags(truth.times(Real.of(factor)), exact));
    }
    return warranted || isBarelyNegligible(truth, raised);
  }

  private double unsignedError(double computed, Real truth) {
    return error(computed == 0 && truth.signum() == 0 ? 0 : computed, truth);
  }

  /** Returns the distance from the truth in ulps of its modulus. A component may overflow. */
  private double errorBesideModulus(Complex computed, ComplexOracle truth) {
    if (Double.isNaN(computed.re()) || Double.isNaN(computed.im())) {
      return Double.POSITIVE_INFINITY;
    }
    Real distance =
        new ComplexOracle(gap(computed.re(), truth.re()), gap(computed.im(), truth.im())).modulus();
    double error =
        distance.scale(precision - 1 - Math.max(minExponent, truth.modulus().binade())).toDouble();
    return error < 0x1p-60 ? 0 : error;
  }

  private Real gap(double computed, Real truth) {
    if (Double.isFinite(computed)) {
      return Real.of(computed).minus(truth);
    }
    Real shortfall = Real.ONE.scale(maxExponent + 1).minus(computed > 0 ? truth : truth.negate());
    return shortfall.signum() > 0 ? shortfall : Real.ZERO;
  }

  /** A wrong sign, of zero too, is an infinite error. Infinity stands for 2^(maxExponent + 1). */
  double error(double computed, Real truth) {
    if (Double.isNaN(computed) || (Math.copySign(1, computed) < 0) != (truth.signum() < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    Real beyond = Real.ONE.scale(maxExponent + 1);
    Real got = Double.isInfinite(computed) ? beyond : Real.of(Math.abs(computed));
    Real wanted = truth.binade() > maxExponent ? beyond : truth.abs();
    int binade = Math.max(minExponent, Math.min(wanted.binade(), maxExponent));
    double error = got.minus(wanted).abs().scale(precision - 1 - binade).toDouble();
    return error < 0x1p-60 ? 0 : error;
  }

  private Set<Flag> flags(ComplexOracle truth, boolean exact) {
    Real large = larger(truth);
    Real small = smaller(truth);
    if (large.binade() > maxExponent) {
      return Set.of(Flag.OVERFLOW);
    }
    boolean matters =
        large.binade() < minExponent || small.scale(precision).minus(large).signum() > 0;
    boolean lost =
        small.binade() < minExponent && large.binade() > ComplexOracle.VANISHING && !exact;
    return matters && lost ? Set.of(Flag.UNDERFLOW) : Set.of();
  }

  /** Tells whether rounding the subnormal component could carry it across E times the other. */
  private boolean isBarelyNegligible(ComplexOracle truth, Set<Flag> raised) {
    Real margin = smaller(truth).minus(larger(truth).scale(-precision));
    return Set.of(Flag.UNDERFLOW).containsAll(raised)
        && larger(truth).binade() >= minExponent
        && margin.binade() <= minExponent - precision + 1;
  }

  private static Real larger(ComplexOracle z) {
    return z.re().abs().minus(z.im().abs()).signum() > 0 ? z.re().abs() : z.im().abs();
  }

  private static Real smaller(ComplexOracle z) {
    return z.re().abs().minus(z.im().abs()).signum() > 0 ? z.im().abs() : z.re().abs();
  }

  /** The table of special values covers these points. */
  private static boolean isSingular(ComplexFunction function, Complex z) {
    double a = Math.abs(z.re());
    double b = Math.abs(z.im());
    return (a == 0 && b == 0)
        || (function == ComplexFunction.LOG1P && z.re() == -1 && b == 0)
        || (function == ComplexFunction.ATANH && a == 1 && b == 0)
        || (function == ComplexFunction.ATAN && a == 0 && b == 1);
  }

  /** Returns the parts in this format. Those beyond the range of a float are folded into it. */
  ComplexArray view(double... parts) {
    if (this == DOUBLE) {
      return ComplexArray.interleaved(parts);
    }
    float[] floats = new float[parts.length];
    for (int i = 0; i < parts.length; i++) {
      int exponent = Math.getExponent(parts[i]);
      boolean fits = Math.abs(exponent) <= 150 && Float.isFinite((float) parts[i]);
      floats[i] = (float) (fits ? parts[i] : Math.scalb(parts[i], exponent % 140 - 14 - exponent));
    }
    return ComplexArray.interleaved(floats);
  }
}
