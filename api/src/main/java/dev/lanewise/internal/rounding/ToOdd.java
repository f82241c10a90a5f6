package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.rounding.RoundingPlan.SAFE_MIN;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Fused;

/**
 * Operations rounded to odd in double precision: an inexact result has its last bit set. Rounding
 * that to 50 bits or fewer, by any rule, is the same as rounding the exact result. Where an error
 * term may have underflowed or overflowed, the result is NaN or huge, and either sends it to the
 * handler.
 */
final class ToOdd {
  private ToOdd() {}

  static double apply(ExactOperation step, double zeroSign, double x, double y, double z) {
    return switch (step) {
      case ROUND -> x;
      case ADD -> add(x, y, 1, zeroSign);
      case SUBTRACT -> add(x, y, -1, zeroSign);
      case MULTIPLY -> multiply(x, y);
      case DIVIDE -> divide(x, y);
      case SQRT -> sqrt(x);
      case FMA -> fma(x, y, z, zeroSign);
    };
  }

  /** Returns x + y or x - y. Terms that cancel give a zero of the given sign. */
  static double add(double x, double y, double ySign, double zeroSign) {
    return zeroSign * add(x * zeroSign, y * (ySign * zeroSign));
  }

  static double add(double x, double y) {
    double sum = x + y;
    return odd(sum, ErrorFree.sumError(x, y, sum));
  }

  static double multiply(double x, double y) {
    double product = x * y;
    return isSafe(x, y, product) ? odd(product, ErrorFree.productError(x, y, product)) : Double.NaN;
  }

  static double divide(double x, double y) {
    double quotient = x / y;
    double remainder = Fused.fma(-quotient, y, x);
    boolean safe = (Math.abs(x) >= SAFE_MIN && Math.abs(quotient) >= SAFE_MIN) || x == 0;
    return safe ? odd(quotient, y < 0 ? -remainder : remainder) : Double.NaN;
  }

  static double sqrt(double x) {
    double root = Math.sqrt(x);
    return x >= SAFE_MIN || x == 0 ? odd(root, Fused.fma(-root, root, x)) : Double.NaN;
  }

  static double fma(double x, double y, double z, double zeroSign) {
    return zeroSign * fma(x * zeroSign, y, z * zeroSign);
  }

  private static double fma(double x, double y, double z) {
    double result = Fused.fma(x, y, z);
    return isSafe(x, y, x * y) ? odd(result, fmaError(x, y, z, result, false)) : Double.NaN;
  }

  /**
   * Returns xy + z - result, from the exact errors of a product and two sums. Where only its sign
   * counts, it need not be rounded to odd.
   */
  static double fmaError(double x, double y, double z, double result, boolean toOdd) {
    double product = x * y;
    double productError = ErrorFree.productError(x, y, product);
    double low = z + productError;
    double high = product + low;
    double middle = (high - result) + ErrorFree.sumError(product, low, high);
    double last = ErrorFree.sumError(z, productError, low);
    return toOdd ? add(middle, last) : middle + last;
  }

  /** Tells whether a product's error is a double, and the product far from overflow. */
  static boolean isSafe(double x, double y, double product) {
    double size = Math.abs(product);
    return (size >= SAFE_MIN || x == 0 || y == 0) && size <= 1 / SAFE_MIN;
  }

  /** Rounds value + error to odd, given that value is the nearest double. */
  private static double odd(double value, double error) {
    long bits = Double.doubleToRawLongBits(value);
    long truncated = bits - ((bits ^ Double.doubleToRawLongBits(error)) >>> 63);
    return Math.abs(error) > 0 ? Double.longBitsToDouble(truncated | 1) : value;
  }
}
