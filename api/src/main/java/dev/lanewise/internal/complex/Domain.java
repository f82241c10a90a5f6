package dev.lanewise.internal.complex;

/**
 * The arguments for which a fast path is accurate and raises no flag. Java shows no IEEE flags, so
 * this is the pretest of the paper's section 6.
 *
 * <p>Each component must be zero, or lie between {@link #TINY} and its limit in magnitude.
 *
 * @param realLimit the greatest |x|
 * @param imaginaryLimit the greatest |y|
 * @param singularReal |x| at the one excluded point, or NaN if there is none
 * @param singularImaginary |y| at that point
 */
public record Domain(
    double realLimit, double imaginaryLimit, double singularReal, double singularImaginary) {
  /** With {@link #HUGE}, keeps a fourth power and its rounding error in the normal range. */
  public static final double TINY = 0x1p-200;

  static final double HUGE = 1 / TINY;

  /** Keeps exp(x) so far above underflow that a component which underflows is negligible. */
  private static final double EXP_LIMIT = 660;

  /** Keeps {@code TINY / sinh(x)^2} and its rounding error in the normal range. */
  private static final double TANH_LIMIT = 250;

  static final Domain PLANE = new Domain(HUGE, HUGE, Double.NaN, 0);
  static final Domain WITHOUT_ZERO = new Domain(HUGE, HUGE, 0, 0);
  static final Domain WITHOUT_ONE = new Domain(HUGE, HUGE, 1, 0);
  static final Domain EXPONENTIAL = new Domain(EXP_LIMIT, SinCos.LIMIT, Double.NaN, 0);
  static final Domain TANGENT = new Domain(TANH_LIMIT, SinCos.LIMIT, Double.NaN, 0);

  /** Returns this domain with the axes exchanged. */
  Domain mirrored() {
    return new Domain(
        /* realLimit= */ imaginaryLimit,
        /* imaginaryLimit= */ realLimit,
        /* singularReal= */ singularImaginary,
        /* singularImaginary= */ singularReal);
  }

  boolean contains(double x, double y) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    return a <= realLimit
        && b <= imaginaryLimit
        && (a >= TINY || a == 0)
        && (b >= TINY || b == 0)
        && (a != singularReal || b != singularImaginary);
  }

  /**
   * Returns by how many binades a number with the given logb must rise to reach {@link #TINY}.
   *
   * <p>Away from singular points, each component of a result is either proportional to so small a
   * component of the argument or independent of it. So handlers lift it, and scale the result back.
   */
  static int lift(int logb) {
    return Math.max(0, Math.getExponent(TINY) - logb);
  }

  /** Scales a component on which the result cannot depend if it is tiny. Underflow is slow. */
  static double scaleOrDrop(double component, int binades) {
    return lift(Bits.logb(component) + binades) > 0
        ? Math.copySign(0, component)
        : Bits.scalb(component, binades);
  }

  /** Tells whether a Taylor series at zero ends after its first term in each component. */
  static boolean isTiny(double x, double y) {
    return Math.abs(x) < TINY && Math.abs(y) < TINY;
  }
}
