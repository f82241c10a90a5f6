package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;

/** Reduces K x = λ M x to C y = λ y. Where M is not definite or not moderate, C gets a NaN. */
public abstract class FixedPencil extends FixedReduction {
  @Override
  void reduceOne(double[] tile, int lane, ReductionRows rows) {
    int n = rows.n();
    Entries m = inTile(tile, lane, rows.mass(), rows.complex());
    Entries w = Entries.local(rows.triangle(), rows.complex());
    Congruence.cholesky(m, n, w);
    Congruence.invert(w, n);
    boolean sound = Congruence.isDefinite(m, w, n);
    for (int i = 0; i < n; i++) {
      sound = sound && isModerate(m.lowerRow(i).re(i));
    }
    w.copyTo(m, rows.triangle());
    Entries k = inTile(tile, lane, 0, rows.complex());
    Entries c = inTile(tile, lane, rows.reducedStart(), rows.complex());
    c.set(0, Entry.real(sound ? k.re(0) * m.re(0) * m.re(0) : Double.NaN));
    for (int i = 1; i < n; i++) {
      Entries product = Entries.local(i + 1, rows.complex());
      Tridiagonalization.multiply(m.lowerRow(i), k, i + 1, product);
      Congruence.finishRow(product, m, i, c);
    }
  }

  @Override
  void transformBack(double[] tile, int lane, ReductionRows rows, Entries x) {
    Congruence.transformBack(inTile(tile, lane, rows.mass(), rows.complex()), rows.n(), x);
  }
}
