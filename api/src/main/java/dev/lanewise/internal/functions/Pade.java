package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.functions.ExponentialRules.P1;
import static dev.lanewise.internal.functions.ExponentialRules.P2;
import static dev.lanewise.internal.functions.ExponentialRules.P3;
import static dev.lanewise.internal.functions.ExponentialRules.P4;
import static dev.lanewise.internal.functions.ExponentialRules.P5;
import static dev.lanewise.internal.functions.ExponentialRules.P6;
import static dev.lanewise.internal.functions.ExponentialRules.P7;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * The [7/7] Padé approximant r of the exponential. With U and V the odd and even parts of its
 * numerator, r(A) - I solves (V - U) X = 2U.
 *
 * <p>The spectral radius of |A| is under 0.95, so a diagonal similarity makes V - U diagonally
 * dominant. Elimination is blind to such a similarity, and therefore needs no pivoting.
 */
final class Pade {
  private final SquareMatrix a2 = new SquareMatrix();
  private final SquareMatrix a4 = new SquareMatrix();
  private final SquareMatrix a6 = new SquareMatrix();

  /** Returns r(A) - I, in a workspace that is the caller's until the next call. */
  SquareMatrix minusIdentity(SquareMatrix a) {
    a2.setProduct(a, a);
    a4.setProduct(a2, a2);
    a6.setProduct(a4, a2);
    splitNumerator();
    SquareMatrix minusQ = a2;
    SquareMatrix x = a6;
    x.setProduct(a, a4);
    addHalf(minusQ, x);
    solve(minusQ, x);
    return x;
  }

  /** Overwrites A² with -V, and A⁴ with the W for which 2U = AW. */
  private void splitNumerator() {
    for (int i = 0; i < a2.order; i++) {
      double[] second = a2.rows[i];
      double[] fourth = a4.rows[i];
      double[] sixth = a6.rows[i];
      for (int j = 0; j < a2.order; j++) {
        double even = fma(second[j], -P2, fma(fourth[j], -P4, sixth[j] * -P6));
        fourth[j] = fma(second[j], 2 * P3, fma(fourth[j], 2 * P5, sixth[j] * (2 * P7)));
        second[j] = even;
      }
      second[i] -= 1;
      fourth[i] += 2 * P1;
    }
  }

  private static void addHalf(SquareMatrix minusV, SquareMatrix twiceU) {
    for (int i = 0; i < minusV.order; i++) {
      SquareMatrix.addMultiple(minusV.rows[i], 0.5, twiceU.rows[i], 0, minusV.order);
    }
  }

  /** Overwrites X with the inverse of Q times X. Given -Q, every update is a plain FMA. */
  private static void solve(SquareMatrix q, SquareMatrix x) {
    int n = q.order;
    for (int i = 0; i < n; i++) {
      Interrupts.check();
      double[] row = q.rows[i];
      for (int k = 0; k < i; k++) {
        SquareMatrix.addMultiple(row, row[k], q.rows[k], k + 1, n);
        SquareMatrix.addMultiple(x.rows[i], row[k], x.rows[k], 0, n);
      }
      double reciprocal = -1 / row[i];
      multiply(row, reciprocal, i + 1, n);
      multiply(x.rows[i], reciprocal, 0, n);
    }
    for (int i = n - 2; i >= 0; i--) {
      for (int k = n - 1; k > i; k--) {
        SquareMatrix.addMultiple(x.rows[i], q.rows[i][k], x.rows[k], 0, n);
      }
    }
  }

  private static void multiply(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }
}
