package dev.lanewise.jmh.mr3;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.testmatrices.Bands;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The whole SVD of one of the {@link LargeBands}, as a bidiagonal. */
@State(Scope.Thread)
@Measurement(iterations = 3)
public class AllTripletsBenchmark {
  @Param({"RANDOM", "VEE", "ONE_TWO_ONE"})
  public String matrix;

  private final SubsetSolver solver = SubsetSolver.create(Backend.vector());
  private final NativePeer peer = new NativePeer();
  private Bands bands;
  private Runnable quiet;

  @Setup
  public void setUp(BenchmarkParams trial) {
    bands = LargeBands.named(matrix, /* bidiagonal= */ true);
    int n = bands.order();
    SpectralSolver batches = SpectralSolver.create(Backend.vector());
    BidiagonalBatch batch = BidiagonalBatch.of(bands.diagonal(), bands.offDiagonal());
    double[] u = new double[n * n];
    double[] values = new double[n];
    double[] vt = new double[n * n];
    Flags flags = Flags.allocate(1);
    quiet = () -> batches.svd(batch, u, values, vt, flags);
    if (Notes.method(trial).endsWith("Quiet")) {
      WarmUp.untilCompiled(trial, quiet);
    }
  }

  /** Like the peer, this writes to the caller's arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public void lanewiseQuiet() {
    quiet.run();
  }

  /** Unlike the peer, this allocates its results. Calls this long need a longer warm-up. */
  @Benchmark
  @Warmup(iterations = 1, time = 4)
  public Svd lanewise() {
    return solver.svd(bands.diagonal(), bands.offDiagonal(), Selection.all());
  }

  @Benchmark
  public void nativeDbdsdc() {
    int n = bands.order();
    peer.run(
        () ->
            new NativeCall(
                AllTripletsBenchmark.class,
                "peers.c",
                "dbdsdc_all",
                n,
                bands.diagonal(),
                bands.offDiagonal(),
                new double[n],
                new double[n * n],
                new double[n * n],
                new double[3 * n * n + 5 * n],
                new int[8 * n]));
  }
}
