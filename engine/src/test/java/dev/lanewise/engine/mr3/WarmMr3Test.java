package dev.lanewise.engine.mr3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.mr3.Mr3;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.Allocation;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WarmMr3Test {
  private static final int ORDER = 40;

  @Test
  void compiledLanesAllocateNothingAndKeepTheScalarBits() {
    BatchKernel eigenpairs = Mr3.kernel(/* bidiagonal= */ false);
    BatchKernel svd = Mr3.kernel(/* bidiagonal= */ true);
    Chunk glued = chunk(Family.GLUED_WILKINSON.tridiagonal(ORDER, 0));
    double[] d = new double[ORDER];
    double[] e = new double[ORDER - 1];
    Arrays.fill(d, 1);
    Arrays.fill(e, 1e10);
    Chunk repaired = chunk(Bands.of(d, e));
    Runnable call =
        () -> {
          eigenpairs.solve(glued);
          svd.solve(glued);
          svd.solve(repaired);
        };
    assertEquals(0, Allocation.whenWarm(call));
    assertTrue(repaired.counters.repairs > 0);
    assertArrayEquals(Results.of(Backend.scalar(), 130), Results.of(Backend.vector(), 130));
  }

  private static Chunk chunk(Bands bands) {
    Chunk chunk = new Chunk(new Counters());
    chunk.rows = ORDER;
    chunk.count = 1;
    chunk.lanes = true;
    chunk.flags = new byte[1];
    chunk.entries.set(bands.diagonal(), 0, ORDER);
    chunk.offDiagonal.set(bands.offDiagonal(), 0, ORDER - 1);
    chunk.values.set(new double[ORDER], 0, ORDER);
    chunk.left.set(new double[ORDER * ORDER], 0, ORDER * ORDER);
    chunk.right.set(new double[ORDER * ORDER], 0, ORDER * ORDER);
    return chunk;
  }
}
