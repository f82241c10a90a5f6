package dev.lanewise.engine.dqds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.QdBatch;
import dev.lanewise.matrix.SpectralOperation;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.Allocation;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Compiled lanes allocate nothing, and still give the scalar bits in any company. */
class HotDqdsTest {
  private final SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
  private final SpectralSolver vector = SpectralSolver.create(Backend.vector());

  private Runnable quietCalls(Bands bands) {
    int n = bands.order();
    BidiagonalBatch bidiagonals = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    TridiagonalBatch tridiagonals = TridiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    QdBatch arrays = QdBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    double[] out = new double[n * bands.count()];
    DoubleBuffer direct = ByteBuffer.allocateDirect(8 * out.length).asDoubleBuffer();
    Flags flags = Flags.allocate(bands.count());
    return () -> {
      vector.singularValues(bidiagonals, out, flags);
      vector.eigenvalues(tridiagonals, direct, flags);
      vector.eigenvalues(arrays, out, flags);
    };
  }

  @Test
  void warmCallsAllocateNothingAndKeepTheirBits() {
    assertEquals(0, Allocation.whenWarm(quietCalls(MixedBands.of(8, 300, 1))));
    assertTrue(vector.statistics().bisections() > 0, "the handler's paths were taken");
    assertEquals(0, Allocation.whenWarm(quietCalls(Family.RANDOM.bidiagonal(513, 1))));
    for (int n : new int[] {2, 5, 8, 31, 100, 512, 600}) {
      Bands bands = MixedBands.of(n, n < 100 ? 1000 : 20, n);
      double[] expected = MixedBands.solveAllForms(scalar, bands);
      assertArrayEquals(expected, MixedBands.solveAllForms(vector, bands));
      assertArrayEquals(expected, MixedBands.solveAllForms(vector.withThreads(3), bands));
    }
  }

  @Test
  void aProblemsPlaceInItsBatchDoesNotMatter() {
    int n = 9;
    Bands bands = MixedBands.of(n, 80, 2);
    BidiagonalBatch batch = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    double[] all = MixedBands.solveAllForms(vector, bands);
    for (int first = 1; first < 40; first += 3) {
      double[] part = new double[n * 40];
      vector.singularValues(batch.range(first, first + 40), part, Flags.allocate(40));
      assertArrayEquals(Arrays.copyOfRange(all, n * first, n * (first + 40)), part);
    }
  }

  @Test
  void workspaceDoesNotGrowWithTheBatch() {
    assertEquals(0, Allocation.whenWarm(quietCalls(Family.RANDOM.bidiagonals(8, 4096, 1))));
    Runnable larger = quietCalls(Family.RANDOM.bidiagonals(8, 100_000, 1));
    ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = bean.getCurrentThreadAllocatedBytes();
    larger.run();
    assertTrue(bean.getCurrentThreadAllocatedBytes() - before < 100_000, "under a byte a problem");
  }

  @Test
  void aWarmUpLeavesTheStatisticsAlone() {
    vector.eigenvalues(QdBatch.of(new double[] {1, 2}, new double[] {3}));
    String before = vector.statistics().toString();
    assertEquals(before, vector.warmUp(SpectralOperation.QD_VALUES).statistics().toString());
  }
}
