package dev.lanewise.jmh.mr3;

import dev.lanewise.Backend;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.Bands;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The contenders for the lowest k pairs of one tridiagonal. A subclass poses the problem. */
@State(Scope.Thread)
@Measurement(iterations = 3)
public abstract class Contenders {
  private final SubsetSolver solver = SubsetSolver.create(Backend.vector());
  private Bands bands;
  private int k;
  private @Nullable NativeCall peer;

  abstract Bands matrix();

  /** Returns k for a matrix of the given order. */
  abstract int pairs(int order);

  @Setup
  public void setUp() {
    bands = matrix();
    k = pairs(bands.order());
  }

  /** Unlike the peers, this allocates its results. Calls this long need a longer warm-up. */
  @Benchmark
  @Warmup(iterations = 1, time = 4)
  public Eigenpairs lanewise() {
    return solver.eigenpairs(bands.diagonal(), bands.offDiagonal(), Selection.indices(0, k));
  }

  @Benchmark
  public void nativeDstemr() {
    runPeer("dstemr_lowest", /* squares= */ 0);
  }

  /**
   * Binds in the warm-up, since our own benchmark also runs on JDKs that cannot.
   *
   * @param squares how many n by n matrices the routine needs as workspace
   */
  final void runPeer(String function, int squares) {
    if (peer == null) {
      int n = bands.order();
      peer =
          new NativeCall(
              Contenders.class,
              "peers.c",
              function,
              n,
              k,
              bands.diagonal(),
              bands.offDiagonal(),
              new double[n],
              new double[n * k],
              new double[20 * n + squares * n * n],
              new int[12 * n]);
    }
    peer.run();
  }
}
