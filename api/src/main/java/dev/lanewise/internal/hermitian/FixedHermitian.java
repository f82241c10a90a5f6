package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.kernel.Kernel;

/** Reduces Hermitian matrices to tridiagonals, which it stores as dense real matrices. */
@Kernel.Unrolled
@Kernel.Floats
public class FixedHermitian extends FixedReduction {
  @Override
  ReductionRows rows(int n) {
    return new ReductionRows(n, true, 1);
  }

  @Override
  void reduceOne(double[] tile, int lane, ReductionRows rows) {
    int n = rows.n();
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

  @Override
  void transformBack(double[] tile, int lane, ReductionRows rows, Entries x) {
    Entries a = inTile(tile, lane, 0, true);
    Tridiagonalization.applyPhase(a, rows.n(), x);
    for (int k = 2; k < rows.n(); k++) {
      Tridiagonalization.reflectBack(a, k, x);
    }
  }
}
