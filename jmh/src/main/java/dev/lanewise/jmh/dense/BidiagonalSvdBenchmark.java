package dev.lanewise.jmh.dense;

import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.Title;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.BidiagonalBatch;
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

/** The SVD of random bidiagonals. */
@Headline("n=16")
@State(Scope.Thread)
@OperationsPerInvocation(Buffers.COUNT)
@Title("Bidiagonal SVD, order {n}")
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
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
  public void lanewise() {
    out.solver.svd(batch, out.left, out.values, out.right, out.flags);
  }

  @Benchmark
  public void nativeDbdsqr() {
    out.runPeer("dbdsqr_batch", bands.diagonal(), bands.offDiagonal());
  }

  @TearDown
  public void noteError(BenchmarkParams trial) {
    bands = HardInput.bands(n, Buffers.COUNT, (family, seed) -> family.bidiagonal(n, seed));
    batch = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    out.rereadInput();
    Notes.rerun(this, trial);
    boolean columnMajor = Notes.method(trial).startsWith("native");
    out.noteWorst(
        p ->
            out.svdError(
                p,
                bands.get(p).denseBidiagonal(),
                out.matrix(out.left, p, columnMajor),
                out.matrix(out.right, p, columnMajor)));
  }
}
