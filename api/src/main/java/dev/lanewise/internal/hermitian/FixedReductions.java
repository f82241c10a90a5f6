package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.interleaved.Orientation;
import dev.lanewise.internal.kernel.Lane;

/**
 * The reductions at a fixed order, as straight-line code on a tile. What the way back needs
 * replaces the input.
 */
final class FixedReductions {
  private FixedReductions() {}

  /** Tells whether a size is so near 1 that no step around it has left the range. */
  static boolean isModerate(double x) {
    return x > Lane.byPrecision(0x1p-400, 0x1p-64f) && x < Lane.byPrecision(0x1p400, 0x1p64f);
  }

  /** Stores the tridiagonals as dense real matrices. */
  static void reduceHermitian(double[] tile, int start, int count, ReductionRows rows) {
    int n = rows.n();
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries input = inTile(tile, lane, 0, true);
      Entries a = input.copy(rows.triangle());
      Entries t = inTile(tile, lane, rows.reducedStart(), false);
      double power = Tridiagonalization.scale(a, n);
      for (int k = n - 1; k > 0; k--) {
        Entries u = a.lowerRow(k);
        for (int j = 0; j < k - 1; j++) {
          t.lowerRow(k).setRe(j, 0);
        }
        t.lowerRow(k).setRe(k, u.re(k) * power);
        if (k == 1) {
          t.setRe(1, Tridiagonalization.phase(a) * power);
          input.set(2, a.get(2));
        } else {
          t.lowerRow(k).setRe(k - 1, Tridiagonalization.reflector(a, k) * power);
          u.copyTo(input.lowerRow(k), k + 1);
          Entries z = Entries.local(k, true);
          Tridiagonalization.multiply(u, a, k, z);
          Tridiagonalization.correct(u, k, z);
          Tridiagonalization.update(a, k, u, z);
        }
      }
      t.setRe(0, a.re(0) * power);
    }
  }

  static void writeHermitianVector(double[] tile, int start, int count, ReductionRows rows, int j) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries a = inTile(tile, lane, 0, true);
      Entries x = reducedVector(tile, lane, rows, j);
      Tridiagonalization.applyPhase(a, rows.n(), x);
      for (int k = 2; k < rows.n(); k++) {
        Tridiagonalization.reflectBack(a, k, x);
      }
      writeVector(x, tile, lane, rows, j);
    }
  }

  /** Stores the matrices C. Where M is not definite or not moderate, C gets a NaN. */
  static void reducePencil(double[] tile, int start, int count, ReductionRows rows) {
    int n = rows.n();
    for (int lane = start; lane < start + count; lane += WIDTH) {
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
  }

  static void writePencilVector(double[] tile, int start, int count, ReductionRows rows, int j) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries x = reducedVector(tile, lane, rows, j);
      Congruence.transformBack(inTile(tile, lane, rows.mass(), rows.complex()), rows.n(), x);
      writeVector(x, tile, lane, rows, j);
    }
  }

  private static Entries reducedVector(double[] tile, int lane, ReductionRows rows, int j) {
    ReductionRows reduced = rows.reduced();
    Entries y = inTile(tile, lane, rows.reducedStart() + reduced.vectors(), reduced.complex());
    Entries x = Entries.local(rows.n(), rows.complex());
    for (int i = 0; i < rows.n(); i++) {
      x.set(i, y.from(j).get(i * rows.n()));
    }
    return x;
  }

  private static void writeVector(Entries x, double[] tile, int lane, ReductionRows rows, int j) {
    Orientation.orient(x, rows.n());
    for (int i = 0; i < rows.n(); i++) {
      inTile(tile, lane, rows.vectors(), rows.complex()).from(j).set(i * rows.n(), x.get(i));
    }
  }
}
