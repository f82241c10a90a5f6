package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Lane;

/**
 * Reduces a Hermitian matrix to a real tridiagonal T, from its last row up. Row k is cleared by the
 * unitary G = I - t u* u, where the row vector u and the factor t take its place. That t is
 * complex, which makes what is left of the row real. Row 1 needs only a phase.
 *
 * <p>The matrix is a lower triangle, packed by rows, with entries of at most about 1. Imaginary
 * parts on its diagonal are ignored.
 */
final class Tridiagonalization {
  private Tridiagonalization() {}

  /** Brings the largest entry near 1, and returns the power of two that undoes that, or NaN. */
  static double scale(Entries a, int n) {
    for (int i = 0; i < n; i++) {
      a.lowerRow(i).set(i, Entry.real(a.lowerRow(i).re(i)));
    }
    return new Entries(a.w(), a.start(), a.step(), false).scale(n * (n + 1));
  }

  /** Turns row k into u and t, and returns T's entry (k, k - 1). For a clear row, t is 0. */
  static double reflector(Entries a, int k) {
    Entries u = a.lowerRow(k);
    Entry head = u.get(k - 1);
    double rest = fma(head.im(), head.im(), u.squares(k - 1));
    double norm = Math.sqrt(fma(head.re(), head.re(), rest));
    double signed = head.re() < 0 ? -norm : norm;
    Entry moved = new Entry(head.re() + signed, head.im(), true);
    boolean needed = rest > negligibleSquares();
    u.setRe(k - 1, moved.re());
    u.set(k, moved.times(needed ? 1 / (signed * moved.square()) : 0));
    return needed ? -signed : head.re();
  }

  /** Returns T's entry (1, 0), and leaves the phase that makes it real in entry (1, 1). */
  static double phase(Entries a) {
    Entry entry = a.get(1);
    boolean needed = entry.im() * entry.im() > negligibleSquares();
    double size = Math.sqrt(entry.square());
    a.set(2, entry.conjugate().times(1 / size).where(needed, new Entry(1, 0, true)));
    return needed ? size : entry.re();
  }

  /** Less is dropped: it is far below roundoff, and the cube of its root is still normal. */
  private static double negligibleSquares() {
    return Lane.byPrecision(0x1p-600, 0x1p-80f);
  }

  /** Sets y = x A, for row vectors and the leading block of a real or complex matrix. */
  static void multiply(Entries x, Entries a, int order, Entries y) {
    for (int i = 0; i < order; i++) {
      Entries row = a.lowerRow(i);
      Entry xi = x.get(i);
      Entry sum = xi.times(row.re(i));
      for (int j = 0; j < i; j++) {
        Entry entry = row.get(j);
        y.set(j, y.get(j).plusProduct(entry, xi));
        sum = sum.plusConjugateProduct(entry, x.get(j));
      }
      y.set(i, sum);
    }
  }

  /** Turns y = u A into the z for which G A G* = A + u* z + z* u. */
  static void correct(Entries u, int order, Entries y) {
    Entry t = u.get(order);
    // For a short u, the square of t would overflow.
    Entry once = t.times(y.addInnerProductTo(y.zero(), u, order).re() * 0.5);
    double along = once.times(t.conjugate()).re();
    Entry factor = t.negate();
    for (int i = 0; i < order; i++) {
      y.set(i, y.get(i).times(factor).plusProduct(u.get(i), along));
    }
  }

  /** Adds u* z + z* u to the leading block. */
  static void update(Entries a, int order, Entries u, Entries z) {
    for (int i = 0; i < order; i++) {
      Entries row = a.lowerRow(i);
      Entry ui = u.get(i).conjugate();
      Entry zi = z.get(i).conjugate();
      for (int j = 0; j <= i; j++) {
        row.set(j, row.get(j).plusProduct(z.get(j), ui).plusProduct(u.get(j), zi));
      }
    }
  }

  /** Starts an eigenvector of A from one of T, which fills its real parts. */
  static void applyPhase(Entries a, int n, Entries x) {
    x.set(0, a.get(2).times(x.re(0)));
    for (int i = 1; i < n; i++) {
      x.set(i, Entry.real(x.re(i)));
    }
  }

  /** Multiplies a vector by the G* of row k. */
  static void reflectBack(Entries a, int k, Entries x) {
    Entries u = a.lowerRow(k);
    x.addConjugate(u, u.dot(x, k).times(u.get(k).conjugate().negate()), k);
  }
}
