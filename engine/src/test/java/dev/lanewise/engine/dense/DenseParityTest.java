package dev.lanewise.engine.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.matrix.SpectralSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class DenseParityTest {
  private static final int[][] SHAPES = {{1, 1}, {2, 2}, {3, 3}, {2, 3}, {4, 4}, {7, 5}, {6, 9}};

  @Test
  void lanesGiveTheScalarBitsAndThoseNeverChange() {
    SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
    SpectralSolver lanes = SpectralSolver.create(Backend.vector());
    long digest = 0;
    for (Workload.Kind kind : Workload.Kind.values()) {
      for (int[] shape : SHAPES) {
        Workload workload = new Workload(kind, shape[0], shape[1], 19);
        workload.assertSameResults(scalar, lanes);
        digest = 1_000_003 * digest + workload.digest();
      }
    }
    assertEquals(-244742100206280527L, digest);
  }
}
