package dev.lanewise.engine.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.internal.Allocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarmDenseTest {
  private static final int[][] SHAPES = {
    {3, 3}, {3, 8}, {16, 16}, {33, 30}, {64, 64}, {900, 5}, {65, 65}
  };

  private final SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
  private final SpectralSolver lanes = SpectralSolver.create(Backend.vector());

  @ParameterizedTest
  @EnumSource(Workload.Kind.class)
  void compiledLanesAllocateNothingAndGiveTheScalarBits(Workload.Kind kind) {
    Workload[] small = {
      new Workload(kind, 3, 3, 75),
      new Workload(kind, 9, 6, 43),
      new Workload(kind, 16, 16, 8),
      new Workload(kind, 5, 5, 1)
    };
    Runnable calls =
        () -> {
          for (Workload workload : small) {
            workload.run(lanes);
          }
        };
    assertEquals(0, Allocation.whenWarm(calls));
    Workload handedOver = new Workload(kind, 65, 65, 1);
    assertEquals(0, Allocation.whenWarm(() -> handedOver.run(scalar)));
    for (int[] shape : SHAPES) {
      int count = shape[0] < 32 ? 141 : 11;
      new Workload(kind, shape[0], shape[1], count).assertSameResults(scalar, lanes);
    }
  }
}
