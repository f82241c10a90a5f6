package dev.lanewise.jmh.mr3;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.internal.BandResiduals;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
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
  private double[] u;
  private double[] values;
  private double[] vt;
  private Runnable quiet;
  private @Nullable Svd returned;

  @Setup
  public void setUp() {
    bands = LargeBands.named(matrix, /* bidiagonal= */ true);
    int n = bands.order();
    SpectralSolver batches = SpectralSolver.create(Backend.vector());
    BidiagonalBatch batch = BidiagonalBatch.of(bands.diagonal(), bands.offDiagonal());
    u = new double[n * n];
    values = new double[n];
    vt = new double[n * n];
    Flags flags = Flags.allocate(1);
    quiet = () -> batches.svd(batch, u, values, vt, flags);
  }

  /** Like the peer, this writes to the caller's arrays. */
  @Benchmark
  @Warmup(iterations = 1, time = LargeBands.WARM_UP_SECONDS)
  public void lanewiseQuiet() {
    quiet.run();
  }

  /** Unlike the peer, this allocates its results. */
  @Benchmark
  @Warmup(iterations = 1, time = LargeBands.WARM_UP_SECONDS)
  public void lanewise() {
    returned = solver.svd(bands.diagonal(), bands.offDiagonal(), Selection.all());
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
                values,
                u,
                vt,
                new double[3 * n * n + 5 * n],
                new int[8 * n]));
  }

  /** The error is that of the timed matrix. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    int n = bands.order();
    peer.fetch(values, u, vt);
    if (returned != null) {
      u = returned.u();
      values = returned.values();
      vt = returned.vt();
    }
    boolean columnMajor = Notes.method(trial).startsWith("native");
    double[] left = columnMajor ? BandResiduals.transpose(n, u) : u;
    double[] right = columnMajor ? vt : BandResiduals.transpose(n, vt);
    LargeBands.noteError(n, BandResiduals.svd(bands, left, values, right), left, right);
  }
}
