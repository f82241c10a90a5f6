package dev.lanewise.internal.complex;

/**
 * The arguments for which a fast path is accurate and raises no flag. Java shows no IEEE flags, so
 * this is the pretest of the paper's section 6.
 *
 * <p>Each component must be zero, or lie between the least magnitude and its limit.
 *
 * @param realLimit the greatest |x|
 * @param imaginaryLimit the greatest |y|
 * @param singularReal |x| at the one excluded point, or NaN if there is none
 * @param singularImaginary |y| at that point
 */
public record Domain(
    double least,
    double realLimit,
    double imaginaryLimit,
    double singularReal,
    double singularImaginary) {
  /** With {@link #HUGE}, keeps a fourth power and its rounding error in the normal range. */
  static final double TINY = 0x1p-200;

  static final double HUGE = 1 / TINY;

  /** Keeps exp(x) so far above underflow that a component which underflows is negligible. */
  static final double EXP_LIMIT = 660;

  /** Keeps exp(4x) and its reciprocal in the normal range. */
  private static final double TANH_LIMIT = 170;

  /** Keeps a power's exponent times the error of {@link OddSeries#QUICK} below an ulp. */
  private static final double POWER_LIMIT = 4096;

  static final Domain PLANE = box(TINY, HUGE, HUGE);
  static final Domain WITHOUT_ZERO = new Domain(TINY, HUGE, HUGE, 0, 0);
  static final Domain WITHOUT_ONE = new Domain(TINY, HUGE, HUGE, 1, 0);
  static final Domain EXPONENTIAL = box(TINY, EXP_LIMIT, SinCos.LIMIT);
  static final Domain TANGENT = box(TINY, TANH_LIMIT, SinCos.LIMIT);
  static final Domain POLAR = box(TINY, HUGE, SinCos.LIMIT);

  static final Domain EXPONENTS = box(TINY, POWER_LIMIT, POWER_LIMIT);

  /** No sum of two such numbers overflows. */
  static final Domain SUMMANDS = box(0, Double.MAX_VALUE / 2, Double.MAX_VALUE / 2);

  static final Domain FINITE = box(0, Double.MAX_VALUE, Double.MAX_VALUE);

  /** Such results raise no flag when they are narrowed to floats. */
  static final Domain SAFE_FLOATS = box(Float.MIN_NORMAL, Float.MAX_VALUE, Float.MAX_VALUE);

  private static Domain box(double least, double realLimit, double imaginaryLimit) {
    return new Domain(least, realLimit, imaginaryLimit, Double.NaN, 0);
  }

  /** Returns this domain with the axes exchanged. */
  Domain mirrored() {
    return new Domain(
        least,
        /* realLimit= */ imaginaryLimit,
        /* imaginaryLimit= */ realLimit,
        /* singularReal= */ singularImaginary,
        /* singularImaginary= */ singularReal);
  }

  /** It is static so that the generator can inline it. */
  static boolean contains(Domain domain, double x, double y) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    return a <= domain.realLimit()
        && b <= domain.imaginaryLimit()
        && (a >= domain.least() || a == 0)
        && (b >= domain.least() || b == 0)
        && (a != domain.singularReal() || b != domain.singularImaginary());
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
