package dev.lanewise.jmh.mr3;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** All pairs of one of the {@link LargeBands}, as a tridiagonal. */
public class AllPairsBenchmark extends Contenders {
  @Param({"RANDOM", "VEE", "ONE_TWO_ONE", "CLEMENT"})
  public String matrix;

  private Runnable quiet;

  @Override
  Bands matrix() {
    return LargeBands.named(matrix, /* bidiagonal= */ false);
  }

  @Override
  int pairs(int order) {
    return order;
  }

  @Setup
  public void allocate() {
    Bands bands = matrix();
    SpectralSolver solver = SpectralSolver.create(Backend.vector());
    TridiagonalBatch batch = TridiagonalBatch.of(bands.diagonal(), bands.offDiagonal());
    Flags flags = Flags.allocate(1);
    quiet = () -> solver.eigenpairs(batch, values, vectors, flags);
  }

  /** Like the peers, this writes to the caller's arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = LargeBands.WARM_UP_SECONDS)
  public void lanewiseQuiet() {
    quiet.run();
  }

  @Benchmark
  public void nativeDstedc() {
    runPeer("dstedc_all", /* squares= */ 1);
  }
}
