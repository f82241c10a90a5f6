package dev.lanewise.internal.interleaved;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * A real or complex number in a kernel. Whether it is complex is known when code is generated, so
 * one source serves both kinds of matrix, and a real number costs only real arithmetic.
 */
public record Entry(double re, double im, boolean complex) {
  /** Returns a real number. */
  public static Entry real(double x) {
    return new Entry(x, 0, false);
  }

  /** Returns the complex conjugate. */
  public Entry conjugate() {
    return new Entry(re, complex ? -im : 0, complex);
  }

  /** Returns the negative. */
  public Entry negate() {
    return new Entry(-re, complex ? -im : 0, complex);
  }

  /** Returns the product with a real number. */
  public Entry times(double x) {
    return new Entry(re * x, complex ? im * x : 0, complex);
  }

  /** Returns the product with a number that is complex if this is. */
  public Entry times(Entry z) {
    return complex
        ? new Entry(fma(re, z.re, -(im * z.im)), fma(re, z.im, im * z.re), true)
        : z.times(re);
  }

  /** Returns this + a x, where a is complex if this is. */
  public Entry plusProduct(Entry a, double x) {
    return new Entry(fma(a.re, x, re), complex ? fma(a.im, x, im) : 0, complex);
  }

  /** Returns this + a b, where both are complex if this is. */
  public Entry plusProduct(Entry a, Entry b) {
    Entry sum = plusProduct(a, b.re);
    return complex ? new Entry(fma(a.im, -b.im, sum.re), fma(a.re, b.im, sum.im), true) : sum;
  }

  /** Returns this + conj(a) b. As there, only b is negated, so it should be the loop's constant. */
  public Entry plusConjugateProduct(Entry a, Entry b) {
    Entry sum = plusProduct(b, a.re);
    return complex ? new Entry(fma(a.im, b.im, sum.re), fma(a.im, -b.re, sum.im), true) : sum;
  }

  /** Returns x + |this|². */
  public double addSquareTo(double x) {
    return fma(re, re, complex ? fma(im, im, x) : x);
  }

  /** Returns |re| + |im|, a bound on the magnitude that needs no square root. */
  public double size() {
    return complex ? Math.abs(re) + Math.abs(im) : Math.abs(re);
  }

  /** Returns |this|². */
  public double square() {
    return complex ? fma(re, re, im * im) : re * re;
  }

  /** Returns this if a condition holds, and otherwise another number of the same kind. */
  public Entry where(boolean condition, Entry otherwise) {
    return new Entry(
        condition ? re : otherwise.re, complex ? (condition ? im : otherwise.im) : 0, complex);
  }
}
