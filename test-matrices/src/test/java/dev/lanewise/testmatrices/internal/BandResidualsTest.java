package dev.lanewise.testmatrices.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Residuals;
import org.junit.jupiter.api.Test;

class BandResidualsTest {
  private static final int N = 41;
  private static final int K = 37;
  private static final double UNIT = N * 0x1p-53;

  @Test
  void agreesWithTheDenseMeasures() {
    Bands a = Family.RANDOM.tridiagonal(N, 1);
    double[] values = DenseMatrices.gaussian(1, K, 2);
    double[] u = DenseMatrices.gaussian(N, K, 3);
    double[] vt = DenseMatrices.gaussian(K, N, 4);
    assertEquals(
        Residuals.eigenpairs(N, a.denseTridiagonal(), values, u),
        BandResiduals.eigenpairs(a, values, u) * UNIT,
        1e-12);
    assertEquals(
        Residuals.svd(N, N, a.denseBidiagonal(), u, values, vt),
        BandResiduals.svd(a, u, values, BandResiduals.transpose(N, vt)) * UNIT,
        1e-12);
    assertEquals(
        Residuals.orthogonality(N, K, u), BandResiduals.orthogonality(N, u, K) * UNIT, 1e-12);
  }

  @Test
  void findsEveryPairWithinReach() {
    for (int at = 0; at < N * N; at += 5) {
      double[] q = new double[N * N];
      for (int i = 0; i < N; i++) {
        q[i * N + i] = 1;
      }
      int reach = Math.abs(at / N - at % N);
      q[at] += 1e-10;
      assertTrue(BandResiduals.orthogonality(N, q, reach) * UNIT > 0.99e-10);
      q[at] = Double.NaN;
      assertTrue(Double.isNaN(BandResiduals.orthogonality(N, q, reach)));
    }
  }
}
