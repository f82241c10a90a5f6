package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.dqds.DeterminantKernels.EXPONENT;
import static dev.lanewise.internal.dqds.DeterminantKernels.MINUS_X;
import static dev.lanewise.internal.dqds.DeterminantKernels.P;
import static dev.lanewise.internal.dqds.DeterminantKernels.ROW;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static java.lang.Math.abs;

import dev.lanewise.internal.kernel.Kernel;

/**
 * One step toward a root of the determinant f that is alone in its bracket, with one root to a
 * lane. The next point is the zero of (x - r) / (a + b x) through the last three, which converges
 * with order 1.84. The other roots multiply f by something like an exponential, which is divided
 * out first.
 */
public class InterpolationKernel {
  // The rows of the workspace, after those of the determinant. The root lies from LOW to HIGH, and
  // no other lies from CLEAR_LOW to CLEAR_HIGH.
  static final int LOW = DeterminantKernels.END;
  static final int HIGH = LOW + ROW;
  static final int CLEAR_LOW = LOW + 2 * ROW;
  static final int CLEAR_HIGH = LOW + 3 * ROW;

  // The two points before the latest, and f there.
  static final int X0 = LOW + 4 * ROW;
  static final int F0 = LOW + 5 * ROW;
  static final int X1 = LOW + 6 * ROW;
  static final int F1 = LOW + 7 * ROW;

  // Every f is divided by a power of two, held as in EXPONENT. SIGN takes P to about 1, and
  // makes it positive at LOW.
  static final int REFERENCE = LOW + 8 * ROW;
  static final int SIGN = LOW + 9 * ROW;
  static final int STEPS = LOW + 10 * ROW;

  /** The root, or zero while it has yet to be found. */
  static final int ROOT = LOW + 11 * ROW;

  /** The binades by which the other roots make f fall as x rises by 1. */
  private static final int TREND = LOW + 12 * ROW;

  /** A row for the root finder's own use. */
  static final int RANK = LOW + 13 * ROW;

  static final int END = LOW + 14 * ROW;

  /** The proposed step, in a row that the determinant no longer needs. */
  private static final int STEP = DeterminantKernels.N;

  /** A double whose last place is worth 2^-20. */
  private static final double FIXED_POINT = 0x1p32;

  /** Adding this rounds a small number to a whole one, which the last bits then hold. */
  private static final double ROUNDER = 0x1.8p52;

  /** The error that a last step may leave, relative to the root. */
  private static final double TOLERANCE = 0x1p-53;

  /** A relative step that always reaches another double. */
  private static final double LEAST_STEP = 0x1.1p-53;

  /** Later steps only bisect, which closes any bracket. */
  private static final double MOST_STEPS = 40;

  /** Larger ratios of f tell no more, and their products could overflow. */
  private static final long MOST_BINADES = 240;

  /** Returns 2^binades, within limits. */
  static double power(long binades) {
    long limited = Math.max(-MOST_BINADES, Math.min(MOST_BINADES, binades));
    return longBitsToDouble(doubleToRawLongBits(1.0) + (limited << 52));
  }

  /**
   * Narrows the brackets by the latest f, which it leaves in the row P. Its exponent becomes the
   * reference, so that its ratio to an f nearby is exact.
   */
  @Kernel
  public void narrow(double[] w, int origin, int count) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      double exponent = w[EXPONENT + lane];
      double change =
          power(doubleToRawLongBits(w[REFERENCE + lane]) - doubleToRawLongBits(exponent));
      w[REFERENCE + lane] = exponent;
      w[F0 + lane] *= change;
      w[F1 + lane] *= change;
      double f = w[P + lane] * w[SIGN + lane];
      double x = -w[MINUS_X + lane];
      w[P + lane] = f;
      w[LOW + lane] = f >= 0 ? x : w[LOW + lane];
      w[HIGH + lane] = f > 0 ? w[HIGH + lane] : x;
    }
  }

  /**
   * Accepts the secant's zero where it is provably close. The other n - 1 roots change the slope of
   * log |f| by at most n / clearance, so the zero errs by that times its distances from both
   * points.
   */
  @Kernel
  public void accept(double[] w, int origin, int count, double n) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      double x = -w[MINUS_X + lane];
      double f = w[P + lane];
      double low = w[LOW + lane];
      double high = w[HIGH + lane];
      double h = w[X1 + lane] - x;
      double step = h * (f / (f - w[F1 + lane]));
      double clearance = lesser(x - w[CLEAR_LOW + lane], w[CLEAR_HIGH + lane] - x);
      double bend = n * (abs(h) + abs(step)) / clearance;
      boolean close = bend <= 0.5 && bend * abs(step) <= TOLERANCE * x;
      boolean closed = high - low <= 2 * TOLERANCE * x;
      double root = x + step;
      w[ROOT + lane] = close || closed ? (root > low ? lesser(root, high) : low) : 0;
    }
  }

  /**
   * Finds the trend after the first step, which halves the bracket. As in Ridders' method, it is
   * the exponential that puts f at both ends and at the middle on a line.
   */
  @Kernel
  public void findTrends(double[] w, int origin, int count) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      boolean first = w[STEPS + lane] == 0;
      if (any(first)) {
        double f = w[P + lane];
        double low = w[F0 + lane];
        double high = w[F1 + lane];
        double sum = abs(f) + Math.sqrt(f * f - low * high);
        double ratio = (f > 0 ? low : sum) / (f > 0 ? sum : -high);
        double trend = roughLog2(ratio) / (w[X1 + lane] + w[MINUS_X + lane]);
        w[TREND + lane] = first ? trend : w[TREND + lane];
      }
    }
  }

  /** Reads a logarithm to within 0.09 from the bits. */
  private static double roughLog2(double x) {
    long fixedPoint = doubleToRawLongBits(x) >>> 32;
    return (longBitsToDouble(doubleToRawLongBits(FIXED_POINT) | fixedPoint) - FIXED_POINT) - 1023;
  }

  /**
   * Returns 2^t to within 0.4%, by parabolas that join smoothly. Beyond ±1000 it is meaningless.
   */
  private static double roughExp2(double t) {
    double rounded = t + ROUNDER;
    double fraction = t - (rounded - ROUNDER);
    double power = longBitsToDouble((doubleToRawLongBits(rounded) + 1023) << 52);
    return power * fma(fma(fraction, 4.0 / 17, 12.0 / 17), fraction, 1);
  }

  /** Finds the step to the zero of the rational function. */
  @Kernel
  public void interpolate(double[] w, int origin, int count) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      double f = w[P + lane];
      double h0 = w[X0 + lane] + w[MINUS_X + lane];
      double h1 = w[X1 + lane] + w[MINUS_X + lane];
      double f0 = w[F0 + lane] * roughExp2(h0 * w[TREND + lane]);
      double f1 = w[F1 + lane] * roughExp2(h1 * w[TREND + lane]);
      w[STEP + lane] = h1 * (f * (f1 - f0) / fma(h1 / h0 * f1, f - f0, f0 * (f1 - f)));
    }
  }

  /**
   * Chooses the next points. The latest is an end of its bracket. Where steps from that side stop
   * shrinking they are made to grow, and a step that would leave the bracket bisects it.
   */
  @Kernel
  public void step(double[] w, int origin, int count) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      double x = -w[MINUS_X + lane];
      double f = w[P + lane];
      double f1 = w[F1 + lane];
      double h = w[X1 + lane] - x;
      double step = w[STEP + lane];
      double direction = Math.copySign(1.0, f);
      double length = step * direction;
      double width = w[HIGH + lane] - w[LOW + lane];
      double steps = w[STEPS + lane] + 1;
      boolean slow = steps > 2 && f * f1 > 0 && !(length >= 0 && length < 0.6 * abs(h));
      // Two equal values of f are rounding noise, from which no step can be interpolated.
      length = slow && (f == f1 || !(length > 3 * abs(h))) ? 3 * abs(h) : length;
      length = abs(length) < LEAST_STEP * x ? LEAST_STEP * x : length;
      length = length > 0 && length < width && steps < MOST_STEPS ? length : 0.5 * width;
      w[MINUS_X + lane] = -fma(direction, length, x);
      w[STEPS + lane] = steps;
      w[X0 + lane] = w[X1 + lane];
      w[F0 + lane] = f1;
      w[X1 + lane] = x;
      w[F1 + lane] = f;
    }
  }

  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }
}
