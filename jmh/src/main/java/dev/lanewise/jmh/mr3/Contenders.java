package dev.lanewise.jmh.mr3;

import dev.lanewise.Backend;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.internal.BandResiduals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The contenders for the lowest k pairs of one tridiagonal. A subclass poses the problem. */
@State(Scope.Thread)
@Measurement(iterations = 3)
public abstract class Contenders {
  private final SubsetSolver solver = SubsetSolver.create(Backend.vector());
  private Bands bands;
  private int k;
  private final NativePeer peer = new NativePeer();
  private @Nullable Eigenpairs returned;

  /** The caller's arrays. */
  double[] values;

  double[] vectors;

  abstract Bands matrix();

  /** Returns k for a matrix of the given order. */
  abstract int pairs(int order);

  @Setup
  public void setUp() {
    bands = matrix();
    k = pairs(bands.order());
    values = new double[bands.order()];
    vectors = new double[bands.order() * k];
  }

  /** Unlike the peers, this allocates its results. */
  @Benchmark
  @Warmup(iterations = 1, time = LargeBands.WARM_UP_SECONDS)
  public void lanewise() {
    returned = solver.eigenpairs(bands.diagonal(), bands.offDiagonal(), Selection.indices(0, k));
  }

  @Benchmark
  public void nativeDstemr() {
    runPeer("dstemr_lowest", /* squares= */ 0);
  }

  /** Runs a routine whose workspace holds the given number of n by n matrices. */
  final void runPeer(String function, int squares) {
    int n = bands.order();
    peer.run(
        () ->
            new NativeCall(
                Contenders.class,
                "peers.c",
                function,
                n,
                k,
                bands.diagonal(),
                bands.offDiagonal(),
                values,
                vectors,
                new double[20 * n + squares * n * n],
                new int[12 * n]));
  }

  /** The error is that of the timed matrix. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    int n = bands.order();
    peer.fetch(values, vectors);
    double[] w = returned == null ? Arrays.copyOf(values, k) : returned.values();
    double[] q = returned == null ? vectors : returned.vectors();
    if (Notes.method(trial).startsWith("native")) {
      q = BandResiduals.transpose(n, q);
    }
    LargeBands.noteError(n, BandResiduals.eigenpairs(bands, w, q), q);
  }
}
