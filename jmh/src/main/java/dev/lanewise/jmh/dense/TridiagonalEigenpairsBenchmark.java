package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Eigenpairs of random tridiagonals. */
@Headline(value = "n=16", peers = "nativeDsteqr")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
@Title("Tridiagonal eigenpairs, order {n}")
public class TridiagonalEigenpairsBenchmark {
  @Param({"8", "16", "32"})
  public int n;

  private Bands bands;
  private TridiagonalBatch batch;
  private Buffers out;

  @Setup
  public void generate(BenchmarkParams trial) {
    bands = Family.RANDOM.tridiagonals(n, Buffers.COUNT, 1);
    batch = TridiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    out = new Buffers(n);
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    out.solver.eigenpairs(batch, out.values, out.left, out.flags);
  }

  @Benchmark
  public void nativeDsteqr() {
    out.runPeer("dsteqr_batch", bands.diagonal(), bands.offDiagonal());
  }

  @Benchmark
  public void nativeDstedc() {
    out.runPeer("dstedc_batch", bands.diagonal(), bands.offDiagonal());
  }

  @Benchmark
  public void nativeDstemr() {
    out.runPeer("dstemr_batch", bands.diagonal(), bands.offDiagonal());
  }

  @TearDown
  public void noteError(BenchmarkParams trial) {
    bands = HardInput.bands(n, Buffers.COUNT, (family, seed) -> family.tridiagonal(n, seed));
    batch = TridiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    out.rereadInput();
    Notes.rerun(this, trial);
    boolean columnMajor = Notes.method(trial).startsWith("native");
    out.noteWorst(p -> out.eigenpairsError(p, bands.get(p).denseTridiagonal(), columnMajor));
  }
}
