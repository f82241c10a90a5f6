package dev.lanewise.internal.hermitian;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Lane;

/**
 * Turns K x = λ M x into C y = λ y. With M = L L* and W the inverse of L, C = W K W* and x = W* y.
 * Matrices are real or complex lower triangles, packed by rows.
 */
final class Congruence {
  private Congruence() {}

  /** Stores L, with the reciprocals of its diagonal. A pivot that is not positive spoils them. */
  static void cholesky(Entries m, int n, Entries l) {
    for (int i = 0; i < n; i++) {
      Entries row = l.lowerRow(i);
      double pivot = m.lowerRow(i).re(i);
      for (int j = 0; j < i; j++) {
        Entries above = l.lowerRow(j);
        Entry rest = row.addInnerProductTo(m.lowerRow(i).get(j).negate(), above, j);
        Entry entry = rest.times(-above.re(j));
        row.set(j, entry);
        pivot = -entry.addSquareTo(-pivot);
      }
      row.set(i, Entry.real(1 / Math.sqrt(pivot)));
    }
  }

  /** Replaces that by W. */
  static void invert(Entries l, int n) {
    for (int i = 1; i < n; i++) {
      Entries row = l.lowerRow(i);
      for (int j = 0; j < i; j++) {
        Entry sum = row.get(j).times(l.lowerRow(j).re(j));
        for (int k = j + 1; k < i; k++) {
          sum = sum.plusProduct(row.get(k), l.lowerRow(k).get(j));
        }
        row.set(j, sum.times(-row.re(i)));
      }
    }
  }

  /**
   * Tells whether M is definite by more than rounding can explain. Scaled to a unit diagonal, it
   * has an inverse whose trace must stay below 1 / (2 n u). Pivots alone would pass half of all
   * singular matrices.
   */
  static boolean isDefinite(Entries m, Entries w, int n) {
    double trace = 0;
    double limit = 0;
    for (int j = 0; j < n; j++) {
      double squares = w.lowerRow(j).re(j) * w.lowerRow(j).re(j);
      for (int i = j + 1; i < n; i++) {
        squares = w.lowerRow(i).get(j).addSquareTo(squares);
      }
      trace += squares * m.lowerRow(j).re(j);
      limit += Lane.byPrecision(0x1p-52, 0x1p-23f);
    }
    return trace * limit < 1;
  }

  /** Replaces row i of K by that of C, given row i of W K. The rows above must still be K's. */
  static void finishRow(Entries product, Entries w, int i, Entries k) {
    for (int j = 0; j <= i; j++) {
      Entries row = w.lowerRow(j);
      k.lowerRow(i).set(j, product.addInnerProductTo(product.get(j).times(row.re(j)), row, j));
    }
  }

  /** Replaces y by x. */
  static void transformBack(Entries w, int n, Entries y) {
    for (int i = 0; i < n; i++) {
      Entries row = w.lowerRow(i);
      Entry yi = y.get(i);
      y.addConjugate(row, yi, i);
      y.set(i, yi.times(row.re(i)));
    }
  }
}
