package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.internal.batch.Slot;
import org.junit.jupiter.api.Test;

class OrthogonalityAuditTest {
  private static final int N = 12;

  @Test
  void namesEveryPairAtOneThirdOfThePromisedLimit() {
    SplitMatrix matrix = new SplitMatrix();
    matrix.loadBidiagonal(new double[N], 0, new double[N - 1], 0, N);
    Slot u = new Slot();
    Slot vt = new Slot();
    u.set(new double[N * N], 0, N * N);
    vt.set(new double[N * N], 0, N * N);
    VectorOutput vectors = new VectorOutput(new Mr3Kernels());
    OrthogonalityAudit audit = new OrthogonalityAudit();
    for (int row = 0; row < 2 * N; row++) {
      for (int column = 0; column < N; column++) {
        vectors.open(matrix, N, u, vt, 0);
        for (int i = 0; i < 2 * N; i++) {
          vectors.set(i, i / 2, 1);
        }
        boolean spoiled = row / 2 != column;
        vectors.set(row, column, spoiled ? 33 * N * Mr3.ROUNDOFF : 1);
        assertEquals(spoiled, audit.findsFault(vectors, 0));
        for (int j = 0; j < N; j++) {
          assertEquals(spoiled && (j == column || j == row / 2), audit.hasFailed(j));
        }
      }
    }
  }
}
