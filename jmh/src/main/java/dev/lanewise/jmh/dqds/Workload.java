package dev.lanewise.jmh.dqds;

import dev.lanewise.Flags;
import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.NativePeer;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import dev.lanewise.testmatrices.internal.Allocation;
import dev.ludovic.netlib.lapack.JavaLAPACK;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.svd.implicitqr.SvdImplicitQrAlgorithm_DDRM;
import org.netlib.util.intW;

/** One batch of bands, and each contender's way of solving it. All results end up sorted. */
final class Workload {
  private final int n;
  private final Bands bands;
  private final BidiagonalBatch bidiagonals;
  private final TridiagonalBatch tridiagonals;
  private final double[] values;
  private final Flags flags;
  private final NativePeer peer = new NativePeer();
  private boolean started;

  // The Java peers overwrite their input, so they get copies.
  private final double[] d;
  private final double[] e;
  private final double[] work;
  private final intW info = new intW(0);
  private final JavaLAPACK lapack = JavaLAPACK.getInstance();
  private final SvdImplicitQrAlgorithm_DDRM ejmlSvd = new SvdImplicitQrAlgorithm_DDRM(true);
  private final SymmetricQrAlgorithm_DDRM ejmlEigenvalues = new SymmetricQrAlgorithm_DDRM();

  Workload(Bands bands) {
    this.bands = bands;
    n = bands.order();
    bidiagonals = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    tridiagonals = TridiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    values = new double[n * bands.count()];
    flags = Flags.allocate(bands.count());
    d = new double[n];
    e = new double[n];
    work = new double[5 * n];
    ejmlEigenvalues.setFastEigenvalues(true);
  }

  void singularValues(SpectralSolver solver) {
    if (isFirstInLanes(solver)) {
      Allocation.whenWarm(() -> singularValues(solver));
    }
    solver.singularValues(bidiagonals, values, flags);
  }

  void eigenvalues(SpectralSolver solver) {
    if (isFirstInLanes(solver)) {
      Allocation.whenWarm(() -> eigenvalues(solver));
    }
    solver.eigenvalues(tridiagonals, values, flags);
  }

  /** That call waits for C2, which on a busy machine can outlast a fixed warm-up. */
  private boolean isFirstInLanes(SpectralSolver solver) {
    boolean first = !started && solver.backend().isVector();
    started = true;
    return first;
  }

  /** Runs {@code dlasq1} or {@code dsterf} on the batch. */
  void runPeer(String routine) {
    peer.run(
        () ->
            new NativeCall(
                getClass(),
                "peers.c",
                routine + "_batch",
                n,
                bands.count(),
                bands.diagonal(),
                bands.offDiagonal(),
                values,
                work));
  }

  void netlibDlasq1() {
    for (int i = 0; i < bands.count(); i++) {
      copy(i);
      lapack.dlasq1(n, d, e, work, info);
      keep(i, info.val == 0);
    }
  }

  void netlibDsterf() {
    for (int i = 0; i < bands.count(); i++) {
      copy(i);
      lapack.dsterf(n, d, e, info);
      keep(i, info.val == 0);
    }
  }

  void ejmlSingularValues() {
    for (int i = 0; i < bands.count(); i++) {
      copy(i);
      ejmlSvd.setMatrix(n, n, d, e);
      boolean solved = ejmlSvd.process();
      for (int k = 0; k < n; k++) {
        d[k] = Math.abs(ejmlSvd.getSingularValue(k));
      }
      Arrays.sort(d);
      keep(i, solved);
    }
  }

  void ejmlEigenvalues() {
    for (int i = 0; i < bands.count(); i++) {
      copy(i);
      boolean solved = ejmlEigenvalues.process(n, d, e);
      Arrays.sort(d);
      keep(i, solved);
    }
  }

  int order() {
    return n;
  }

  /** Returns a workload of this order with one member of each hard family. */
  Workload hard(BiFunction<Family, Integer, Bands> member) {
    return new Workload(HardInput.bands(n, HardInput.FAMILIES.size(), member));
  }

  /** Notes the largest error of any problem, given its values in ascending order. */
  void noteWorst(ToDoubleBiFunction<Bands, double[]> error) {
    peer.fetch(values);
    double worst = 0;
    for (int i = 0; i < bands.count(); i++) {
      double[] ascending = Arrays.stream(values, i * n, (i + 1) * n).sorted().toArray();
      worst = Math.max(worst, error.applyAsDouble(bands.get(i), ascending));
    }
    Notes.error(worst);
  }

  static double relativeError(Bands bidiagonal, double[] ascending) {
    double[] descending = new double[ascending.length];
    Arrays.setAll(descending, i -> ascending[ascending.length - 1 - i]);
    return Oracle.ofBidiagonal(bidiagonal).relativeError(descending, Double.MIN_NORMAL);
  }

  static double errorOverNorm(Bands tridiagonal, double[] ascending) {
    double norm = Math.max(-ascending[0], ascending[ascending.length - 1]);
    return Oracle.ofTridiagonal(tridiagonal).absoluteError(ascending) / norm;
  }

  private void copy(int problem) {
    System.arraycopy(bands.diagonal(), problem * n, d, 0, n);
    System.arraycopy(bands.offDiagonal(), problem * (n - 1), e, 0, n - 1);
  }

  private void keep(int problem, boolean solved) {
    if (!solved) {
      throw new IllegalStateException("a peer gave up on problem " + problem);
    }
    System.arraycopy(d, 0, values, problem * n, n);
  }
}
