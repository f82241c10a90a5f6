package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.Headline;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The SVD of random bidiagonals. */
@Headline("n=16")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
public class BidiagonalSvdBenchmark {
  @Param({"8", "16", "32"})
  public int n;

  private Bands bands;
  private BidiagonalBatch batch;
  private Buffers out;

  @Setup
  public void generate(BenchmarkParams trial) {
    bands = Family.RANDOM.bidiagonals(n, Buffers.COUNT, 1);
    batch = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    out = new Buffers(n);
    Buffers.warmUp(trial, this::lanewise);
  }

  @Benchmark
  public void lanewise() {
    out.solver.svd(batch, out.left, out.values, out.right, out.flags);
  }

  @Benchmark
  public void nativeDbdsqr() {
    out.runPeer("dbdsqr_batch", bands.diagonal(), bands.offDiagonal());
  }
}
