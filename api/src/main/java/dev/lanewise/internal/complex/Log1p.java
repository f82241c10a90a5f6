package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/** {@code log(1 + z)}. The real part is half the logarithm of {@code 1 + 2x + x^2 + y^2}. */
final class Log1p extends Elementary {
  /** A sum in doubled precision that is so small beside its terms still has 58 good bits. */
  private static final double CANCELLED = 0x1p-46;

  /** On the circle |1 + z| = 1, where they cancel, the terms add up to less than this. */
  private static final double LARGEST_TERMS = 16;

  /** Each pass of error-free sums gains some 50 bits, and five terms hold 265. */
  private static final int PASSES = 7;

  private final Log log = new Log();
  private final Doubled shifted = new Doubled();
  private final Doubled excess = new Doubled();
  private final double[] terms = new double[5];

  @Override
  void enable(double x, double y) {
    shifted.sum(1, x);
    // Near -1 the sum 1 + x is exact, and its square loses nothing where |1 + z| is small.
    boolean nearPole = Math.abs(shifted.high) < 0.5;
    double linear = nearPole ? 0 : x + x;
    excess.norm(nearPole ? shifted.high : x, y);
    double size = excess.high + Math.abs(linear);
    excess.sum(linear, excess);
    excess.normalize();
    double real = log.logarithm.ofSum(nearPole ? 0 : 1, excess);
    boolean cancelled = Math.abs(real) < size * CANCELLED && size < LARGEST_TERMS;
    set(cancelled ? Double.NaN : size == 0 ? x : real, log.angle.of(y, shifted));
  }

  @Override
  void handle(double x, double y) {
    if (x == -1 || !(Math.abs(x) <= Domain.HUGE && Math.abs(y) <= Domain.HUGE)) {
      log.handle(1 + x, y);
      set(log.re, log.im);
    } else {
      int lift = Domain.lift(Bits.logb(y));
      enable(Domain.scaleOrDrop(x, 0), Bits.scalb(y, lift));
      scale(0, x > -1 ? -lift : 0);
      if (x == 0 && y == 0) {
        re = x;
      } else if (!(Math.abs(re) > CANCELLED)) {
        re = nearCircle(x, y);
      }
    }
  }

  /**
   * Adds up the five exact terms of {@code 2x + x^2 + y^2}, scaled so that none that counts is
   * lost.
   */
  private double nearCircle(double x, double y) {
    int half = -Math.max(Bits.logb(x) / 2, Bits.logb(y));
    half = x == 0 ? -Bits.logb(y) : half;
    double a = Bits.scalb(x, half);
    double b = Bits.scalb(y, half);
    terms[0] = productError(a, a, a * a);
    terms[1] = productError(b, b, b * b);
    terms[2] = a * a;
    terms[3] = b * b;
    terms[4] = Bits.scalb(x, 2 * half + 1);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 1; i < terms.length; i++) {
        excess.sum(terms[i - 1], terms[i]);
        terms[i - 1] = excess.low;
        terms[i] = excess.high;
      }
    }
    double halfSum = Bits.scalb(excess.high, -2 * half - 1);
    if (Math.abs(halfSum) < Domain.TINY) {
      return halfSum;
    }
    // So near the circle, log(1 + w) is w - w^2/2.
    return halfSum + fma(-halfSum, halfSum, Bits.scalb(excess.low, -2 * half - 1));
  }
}
