package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.orderedSumError;
import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_0;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_LOW;
import static dev.lanewise.internal.complex.Coefficients.TWO_OVER_PI;

/**
 * Reduction modulo pi/2 for arguments of any size from 1 up, by a long table of the bits of 2/pi.
 */
final class ExactReduction {
  /** 2/pi, beginning with its integer part. */
  private static final long[] TWO_OVER_PI = {
    0x0000000000000000L,
    0xa2f9836e4e441529L,
    0xfc2757d1f534ddc0L,
    0xdb6295993c439041L,
    0xfe5163abdebbc561L,
    0xb7246e3a424dd2e0L,
    0x06492eea09d1921cL,
    0xfe1deb1cb129a73eL,
    0xe88235f52ebb4484L,
    0xe99c7026b45f7e41L,
    0x3991d639835339f4L,
    0x9c845f8bbdf9283bL,
    0x1ff897ffde05980fL,
    0xef2f118b5a0a6d1fL,
    0x6d367ecf27cb09b7L,
    0x4f463f669e5fea2dL,
    0x7527bac7ebe5f17bL,
    0x3d0739f78a5292eaL,
    0x6bfb5fb11f8d5d08L,
    0x56033046fc7b6babL,
  };

  /** The bits of a long that do not fit in a double. */
  private static final int SPARE = Long.SIZE - 53;

  private ExactReduction() {}

  /** Stores {@code x - k pi/2}, for the nearest integer k, and returns k modulo 4. */
  static long reduce(double x, Doubled remainder) {
    int exponent = Math.getExponent(x) - Bits.FRACTION_WIDTH;
    long digits = (long) Bits.scalb(x, -exponent);
    // Earlier bits of 2/pi add only multiples of 4. The product has 2 integer bits, and 126 more.
    int first = exponent + Long.SIZE - 2;
    long middle = window(first + Long.SIZE);
    long partial = digits * middle;
    long low = partial + upperProduct(digits, window(first + 2 * Long.SIZE));
    long carry = Long.compareUnsigned(low, partial) < 0 ? 1 : 0;
    long high = digits * window(first) + upperProduct(digits, middle) + carry;
    toRadians(high << 2 | low >>> 62, low << 2, remainder);
    return (high + (1L << 61)) >>> 62;
  }

  /** Multiplies a signed fraction of 128 bits by pi/2. No double cancels more than 62 of them. */
  private static void toRadians(long high, long low, Doubled radians) {
    double first = (double) (high >> SPARE) * 0x1p-53;
    double second = (double) ((high << 53 | low >>> SPARE) >>> SPARE) * 0x1p-106;
    double third = (double) (low & ((1L << (2 * SPARE)) - 1)) * 0x1p-128;
    double turns = first + second;
    double turnsLow = orderedSumError(first, second, turns) + third;
    double product = turns * HALF_PI_0;
    double error = productError(turns, HALF_PI_0, product);
    radians.set(product, fma(turnsLow, HALF_PI_0, fma(turns, HALF_PI_LOW, error)));
  }

  /** Returns 64 bits of the table, from the given one on. */
  private static long window(int bit) {
    int word = bit / Long.SIZE;
    int shift = bit % Long.SIZE;
    return TWO_OVER_PI[word] << shift | TWO_OVER_PI[word + 1] >>> 1 >>> (63 - shift);
  }

  /** Returns the upper half of the product of a positive and an unsigned number. */
  private static long upperProduct(long positive, long unsigned) {
    return Math.multiplyHigh(positive, unsigned) + (unsigned >> 63 & positive);
  }

  static long[] table() {
    return TWO_OVER_PI.clone();
  }
}
