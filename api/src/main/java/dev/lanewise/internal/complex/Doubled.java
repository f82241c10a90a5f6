package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * A number in doubled precision, {@code high + low}. An operation stores its result in this
 * instance, which may also be an operand. Nothing is renormalized unless a method says so.
 */
final class Doubled {
  double high;
  double low;

  void set(double newHigh, double newLow) {
    high = newHigh;
    low = newLow;
  }

  /** Becomes the exact sum of a leading term and a smaller tail. */
  void normalize(double leading, double tail) {
    double sum = leading + tail;
    set(sum, tail - (sum - leading));
  }

  void normalize() {
    normalize(high, low);
  }

  void select(boolean condition, Doubled ifTrue, Doubled ifFalse) {
    set(
        Bits.select(condition, ifTrue.high, ifFalse.high),
        Bits.select(condition, ifTrue.low, ifFalse.low));
  }

  /** Negates this number if the top bit of {@code sign} is set. */
  void flip(long sign) {
    set(Bits.flip(high, sign), Bits.flip(low, sign));
  }

  /** Multiplies this number by a power of two. */
  void scale(double power) {
    set(high * power, low * power);
  }

  /** Becomes the exact sum of two doubles. */
  void sum(double a, double b) {
    double sum = a + b;
    set(sum, sumError(a, b, sum));
  }

  void sum(double a, Doubled b) {
    double sum = a + b.high;
    set(sum, sumError(a, b.high, sum) + b.low);
  }

  void sum(Doubled a, Doubled b) {
    double sum = a.high + b.high;
    set(sum, sumError(a.high, b.high, sum) + (a.low + b.low));
  }

  /** Becomes the exact product of two doubles. */
  void product(double a, double b) {
    double product = a * b;
    set(product, productError(a, b, product));
  }

  void product(double a, Doubled b) {
    double product = a * b.high;
    set(product, fma(a, b.low, productError(a, b.high, product)));
  }

  void product(Doubled a, Doubled b) {
    product(a, b.high, b.low);
  }

  void product(Doubled a, double b, double bLow) {
    double product = a.high * b;
    set(product, fma(a.low, b, fma(a.high, bLow, productError(a.high, b, product))));
  }

  /** Becomes {@code ab + cd}. Where the products cancel, their errors add exactly or nearly so. */
  void sumOfProducts(double a, double b, double c, double d) {
    double ab = a * b;
    double cd = c * d;
    double sum = ab + cd;
    set(sum, sumError(ab, cd, sum) + (productError(a, b, ab) + productError(c, d, cd)));
  }

  /** Becomes {@code a^2 + b^2}. */
  void norm(double a, double b) {
    sumOfProducts(a, a, b, b);
  }

  void quotient(Doubled a, Doubled b) {
    quotient(a, b, 1 / b.high);
  }

  /** Takes the rounded reciprocal of b's high part, which several quotients may share. */
  void quotient(Doubled a, Doubled b, double reciprocal) {
    double quotient = a.high * reciprocal;
    set(quotient, fma(-quotient, b.low, fma(-quotient, b.high, a.high) + a.low) * reciprocal);
  }

  /** Becomes the square root of {@code square + squareLow}, with 9% of error in the low part. */
  void roughRoot(double square, double squareLow) {
    double root = Math.sqrt(square);
    set(root, (squareLow - fma(root, root, -square)) * Bits.roughHalfReciprocal(root));
  }

  /** As {@link #roughRoot}, but one of Newton's steps on the reciprocal leaves 1% of error. */
  void root(Doubled square) {
    double root = Math.sqrt(square.high);
    double rough = Bits.roughReciprocal(root);
    double halfReciprocal = rough * fma(root, -Bits.roughHalfReciprocal(root), 1);
    set(root, (square.low - fma(root, root, -square.high)) * halfReciprocal);
  }

  /** Rounds to a double. A zero keeps the sign of the high part. */
  double value() {
    return Math.copySign(high + low, high);
  }

  /** Returns the product with another number, rounded. One of them must be normalized. */
  double times(Doubled other) {
    return fma(high, other.high, fma(high, other.low, low * other.high));
  }

  /** As {@link #times}, and a zero has the sign that IEEE 754 gives. */
  double signedTimes(Doubled other) {
    return Bits.withSignOf(times(other), high * other.high);
  }
}
