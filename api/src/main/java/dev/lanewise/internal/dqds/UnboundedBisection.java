package dev.lanewise.internal.dqds;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Exponents;
import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * Bisection in doubled precision, whose numbers carry an exponent of their own, so that nothing
 * overflows or underflows. It is slow, but relatively accurate for every finite input. Once a value
 * is alone in its bracket, secants of the determinant save most steps.
 *
 * <p>It counts the negative pivots of the shifted Golub-Kahan matrix, whose squared off-diagonal is
 * q(1), e(1), q(2) and so on. For a singular value x the diagonal is -x. For an eigenvalue x it
 * alternates between -x and -1, which is congruent to a diagonal of -√x.
 */
public final class UnboundedBisection {
  /** Stands for the exponent of zero, and lies far below any sum of true exponents. */
  private static final int ZERO_EXPONENT = -(1 << 20);

  /** Binades between two terms beyond which the smaller cannot change their rounded sum. */
  private static final int FAR = 110;

  /** The steps in a row that take the secant. After those, every other one bisects. */
  private static final int TRUSTED_SECANTS = 8;

  /** The bits of infinity, which stands for 2^1024. */
  private static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final Bound low = new Bound();
  private final Bound high = new Bound();
  private final BandView bands = new BandView();
  private double[] significands = {};
  private double[] lowParts = {};
  private int[] exponents = {};
  private int n;
  private boolean singular;

  /** The magnitude of the latest determinant: from 1 to 2, times a power of two. */
  private double determinant;

  private long determinantExponent;

  /** An end of the bracket: its bits, the count below it or -1, and the determinant there. */
  private static final class Bound {
    long bits;
    int below;
    double determinant;
    long exponent;
  }

  /** Takes a bidiagonal of order n. */
  public void loadBidiagonal(double[] d, int dAt, double[] e, int eAt, int order) {
    bands.view(d, dAt, e, eAt, order);
    load(bands, true);
    bands.clear();
  }

  /** Takes the bands of a bidiagonal if {@code singularValues}, and else of a qd-array. */
  void load(BandView block, boolean singularValues) {
    n = block.size;
    singular = singularValues;
    if (significands.length < 2 * n) {
      exponents = new int[2 * n];
      lowParts = new double[2 * n];
      significands = new double[2 * n];
    }
    for (int j = 0; j < 2 * n - 1; j++) {
      double x = Math.abs(j % 2 == 0 ? block.diagonal(j / 2) : block.offDiagonal(j / 2));
      int exponent = Exponents.of(x);
      double significand = Math.scalb(x, -exponent);
      significands[j] = singular ? significand * significand : significand;
      lowParts[j] =
          singular ? ErrorFree.productError(significand, significand, significands[j]) : 0;
      exponents[j] = x == 0 ? ZERO_EXPONENT : singular ? 2 * exponent : exponent;
    }
  }

  /** Returns the value with k smaller ones, rounded to a nearest double or to infinity. */
  public double value(int k) {
    return value(k, 0, Double.POSITIVE_INFINITY);
  }

  /** As {@link #value(int)}, and faster if the value lies between two guesses. */
  double value(int k, double lowGuess, double highGuess) {
    low.bits = 0;
    low.below = -1;
    high.bits = INFINITY + 1;
    high.below = -1;
    narrow(k, Double.doubleToRawLongBits(lowGuess));
    if (low.bits + 1 < high.bits) {
      narrow(k, Double.doubleToRawLongBits(highGuess));
    }
    for (int secants = 0; low.bits + 1 < high.bits; ) {
      boolean alone = low.below == k && high.below == k + 1 && high.bits < INFINITY;
      boolean interpolate = alone && (++secants <= TRUSTED_SECANTS || secants % 2 == 0);
      narrow(k, interpolate ? Double.doubleToRawLongBits(secant()) : (low.bits + high.bits) >>> 1);
    }
    double below = Double.longBitsToDouble(low.bits);
    double above = Double.longBitsToDouble(high.bits);
    return low.bits == INFINITY || countBelow(above, Math.ulp(below)) > k ? below : above;
  }

  /** Moves an end of the bracket to the point inside it that is nearest to the given bits. */
  private void narrow(int k, long bits) {
    Interrupts.check();
    long inside = Math.max(low.bits + 1, Math.min(high.bits - 1, bits));
    int below = countBelow(Double.longBitsToDouble(inside), 0);
    Bound bound = below > k ? high : low;
    bound.bits = inside;
    bound.below = below;
    bound.determinant = determinant;
    bound.exponent = determinantExponent;
  }

  /** Returns the zero of the secant, which for singular values is linear in their squares. */
  private double secant() {
    double a = Double.longBitsToDouble(low.bits);
    double b = Double.longBitsToDouble(high.bits);
    int half = (int) Math.max(-4000, Math.min(FAR, (low.exponent - high.exponent) >> 1));
    double ratio = low.determinant / high.determinant * (1 + ((low.exponent - high.exponent) & 1));
    // The zero lies this share of the way, times 4^half.
    double share = ratio / (1 + Math.scalb(ratio, 2 * half));
    return singular
        ? StrictMath.hypot(a, scaled(b, Math.sqrt((b - a) / b * (1 + a / b) * share), half))
        : a + scaled(b - a, share, 2 * half);
  }

  /** Returns x times a moderate factor times 2^exponent, with no overflow or underflow between. */
  private static double scaled(double x, double factor, int exponent) {
    int own = Exponents.of(x);
    return Math.scalb(Math.scalb(x, -own) * factor, exponent + own);
  }

  /** Counts the values below x - gap / 2, and leaves the determinant. */
  private int countBelow(double x, double gap) {
    int xExponent = Exponents.of(x);
    double whole = Double.isInfinite(x) ? 1 : Math.scalb(x, -xExponent);
    double part = -Math.scalb(gap, -xExponent - 1);
    double xSignificand = whole + part;
    double xLow = ErrorFree.orderedSumError(whole, part, xSignificand);
    double pivot = -xSignificand;
    double pivotLow = -xLow;
    int exponent = xExponent;
    int negatives = 1;
    double product = xSignificand;
    long productExponent = exponent;
    for (int j = 0; j < 2 * n - 1; j++) {
      boolean unit = !singular && j % 2 == 0;
      double quotient = significands[j] / pivot;
      double quotientLow =
          (Fused.fma(-quotient, pivot, significands[j]) + lowParts[j] - quotient * pivotLow)
              / pivot;

      // Both terms are brought to the larger one's exponent.
      int quotientExponent = exponents[j] - exponent;
      int shiftExponent = unit ? 0 : xExponent;
      exponent = Math.max(quotientExponent, shiftExponent);
      double weight = -powerOfTwo(quotientExponent - exponent);
      double shiftWeight = -powerOfTwo(shiftExponent - exponent);
      double shift = (unit ? 1 : xSignificand) * shiftWeight;
      double sum = shift + weight * quotient;
      double low =
          ErrorFree.sumError(shift, weight * quotient, sum)
              + (weight * quotientLow + (unit ? 0 : xLow) * shiftWeight);
      pivot = sum + low;
      pivotLow = ErrorFree.sumError(sum, low, pivot);
      if (pivot == 0) {
        pivot = powerOfTwo(-FAR); // as if x were a little smaller
      }
      int binade = Math.getExponent(pivot);
      exponent += binade;
      pivot *= powerOfTwo(-binade);
      pivotLow *= powerOfTwo(-binade);
      negatives += pivot < 0 ? 1 : 0;
      product *= Math.abs(pivot);
      int carry = Math.getExponent(product);
      product *= powerOfTwo(-carry);
      productExponent += exponent + carry;
    }
    determinant = product;
    determinantExponent = productExponent;
    return negatives - n;
  }

  private static double powerOfTwo(int exponent) {
    return exponent < -FAR ? 0 : Prologue.powerOfTwo(exponent);
  }
}
