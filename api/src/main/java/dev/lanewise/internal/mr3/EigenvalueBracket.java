package dev.lanewise.internal.mr3;

/**
 * An interval that holds some eigenvalues of a node, and the next point to try in it. Bisection
 * isolates an eigenvalue, and then a rational model converges to it. The points that lead to an
 * eigenvalue do not depend on which others are wanted, so neither do its bits.
 */
final class EigenvalueBracket {
  /** Eigenvalues of smaller magnitude count as zero: nudged pivots would overflow. */
  static final double FLOOR = 0x1p-880;

  /** After this many steps of the model only bisection is used, which bounds the work. */
  private static final int MODEL_STEPS = 40;

  /** How far to step aside, relatively, from a point whose trace is lost to a zero pivot. */
  private static final double SIDESTEP = 0x1p-50;

  /** The eigenvalues with indices from {@code first} up to {@code end} lie in [lower, upper). */
  double lower;

  double upper;
  int first;
  int end;

  /** Where to count next; once the bracket is done, its eigenvalue. */
  double point;

  boolean done;

  /** No other eigenvalue lies between these, once this one is isolated. */
  private double isolatedLower;

  private double isolatedUpper;

  /** A point to try before any midpoint, or NaN. */
  private double hint;

  private double lastPoint;
  private double lastTrace;

  /** The model must halve its steps, or it is creeping along the pull of distant eigenvalues. */
  private double longestStep;

  private int steps;

  void set(double newLower, double newUpper, int newFirst, int newEnd) {
    lower = newLower;
    upper = newUpper;
    first = newFirst;
    end = newEnd;
    isolatedLower = lower;
    isolatedUpper = upper;
    lastTrace = Double.NaN;
    steps = 0;
    bisect();
  }

  /** Forgets a suggestion that was not needed. */
  void clear() {
    hint = Double.NaN;
  }

  /** Has the bracket try two points, if they lie inside it, before it bisects. */
  void suggest(double now, double later) {
    hint = now;
    bisect();
    hint = later;
  }

  /** Moves a shift out of the range in which the kernels cannot work. */
  static double usable(double shift) {
    return Math.abs(shift) < FLOOR ? FLOOR : shift;
  }

  /**
   * Advances the bracket of one eigenvalue. Newton's step h on the determinant is off by at most n
   * h² over the distance to the other eigenvalues, so it is final once that is within the noise.
   */
  void narrow(int count, double trace, double noise, int order) {
    double x = point;
    if (count > first) {
      upper = x;
    } else {
      lower = x;
    }
    double newton = 1 / trace;
    double room = Math.min(x - isolatedLower, isolatedUpper - x);
    boolean alone = newton != 0 && Math.abs(newton) * order < room;
    if (alone && newton / room * (newton / noise) * order < Mr3.ROUNDOFF) {
      point = Math.max(isolatedLower, Math.min(x + newton, isolatedUpper));
      done = true;
      return;
    }
    double step = newton;
    if (!Double.isNaN(lastTrace)) {
      // A localized vector makes a pivot vanish at its eigenvalue, so x may be all but exact.
      double sidestep = Math.copySign(SIDESTEP * x, count > first ? -1 : 1);
      step = Double.isNaN(trace) ? sidestep : modelStep(x - lastPoint, trace - lastTrace);
    }
    point = x + step;
    if (lower < point && point < upper && Math.abs(step) < longestStep && ++steps <= MODEL_STEPS) {
      longestStep = Double.isNaN(lastTrace + trace) ? longestStep : Math.abs(step) / 2;
    } else {
      bisect();
    }
    lastPoint = x;
    lastTrace = trace;
  }

  /** Fits 1 / (λ - x) + constant to the last two traces, and returns the nearer root λ - x. */
  private static double modelStep(double step, double traceChange) {
    double q = 1 / (step * traceChange);
    return 2 * step * q / (1 + Math.sqrt(1 + 4 * q));
  }

  private void bisect() {
    boolean hinted = lower < hint && hint < upper && Math.abs(hint) >= FLOOR;
    point = hinted ? hint : midpoint(lower, upper);
    done = point == lower || point == 0;
    hint = Double.NaN;
    longestStep = Double.POSITIVE_INFINITY;
  }

  /**
   * Halves the number of doubles in an interval, so that 64 steps always suffice. It returns {@code
   * lower} if none lies between the ends, and zero if all count as zero.
   */
  static double midpoint(double lower, double upper) {
    if (lower < FLOOR && upper > -FLOOR) {
      return upper > FLOOR ? FLOOR : lower < -FLOOR ? -FLOOR : 0;
    }
    long low = Double.doubleToRawLongBits(lower);
    return Double.longBitsToDouble(low + (Double.doubleToRawLongBits(upper) - low) / 2);
  }
}
