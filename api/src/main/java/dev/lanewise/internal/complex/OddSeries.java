package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The Taylor series of atanh and atan beyond working precision, for {@code |r| <= 3 - sqrt 8}. The
 * power needs them, since its exponent multiplies their errors.
 */
final class OddSeries {
  /** With one coefficient in doubled precision, the error is about 2^-66. */
  static final int QUICK = 1;

  /** With so many, it is about 2^-102. */
  static final int FULL = 10;

  /** Each term is 34 times smaller than the one before, so these many span a double's bits. */
  private static final int PLAIN_TERMS = 10;

  private final Doubled z = new Doubled();
  private final Doubled sum = new Doubled();

  /** Replaces r by atanh r if the sign is 1, and by atan r if it is -1. */
  void replace(Doubled r, int sign, int doubledTerms) {
    z.product(r.high, sign * r.high);
    z.low = fma(r.high, 2 * sign * r.low, z.low);
    double plain = 1.0 / (2 * (doubledTerms + PLAIN_TERMS) + 1);
    for (int n = doubledTerms + PLAIN_TERMS - 1; n > doubledTerms; n--) {
      plain = fma(plain, z.high, 1.0 / (2 * n + 1));
    }
    sum.product(plain, z);
    for (int n = doubledTerms; n > 0; n--) {
      double odd = 2 * n + 1;
      addToLarger(1 / odd);
      sum.low += fma(-1 / odd, odd, 1) / odd;
      sum.product(sum, z);
    }
    addToLarger(1);
    r.product(r, sum);
  }

  private void addToLarger(double term) {
    double total = term + sum.high;
    sum.set(total, orderedSumError(term, sum.high, total) + sum.low);
  }
}
