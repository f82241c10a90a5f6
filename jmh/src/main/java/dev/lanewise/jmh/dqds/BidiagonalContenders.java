package dev.lanewise.jmh.dqds;

import dev.lanewise.Backend;
import dev.lanewise.jmh.HardInput;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.Notes;
import dev.lanewise.jmh.WarmUp;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The contenders for singular values of bidiagonals. A subclass supplies the matrices. */
@State(Scope.Thread)
public abstract class BidiagonalContenders {
  static final int COUNT = 512;

  private SpectralSolver vector;
  private SpectralSolver scalar;
  private Workload workload;
  private @Nullable NativeCall dlasq1;

  abstract Bands matrices();

  SpectralSolver solver(Backend backend) {
    return SpectralSolver.create(backend);
  }

  @Setup
  public void setUp(BenchmarkParams trial) {
    vector = solver(Backend.vector());
    scalar = solver(Backend.scalar());
    workload = new Workload(matrices());
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  @Benchmark
  public void lanewise() {
    workload.singularValues(vector);
  }

  @Benchmark
  public void lanewiseScalar() {
    workload.singularValues(scalar);
  }

  /** Binds in the warm-up, since the other contenders also run on JDKs that cannot. */
  @Benchmark
  public void nativeDlasq1() {
    if (dlasq1 == null) {
      dlasq1 = workload.bind("dlasq1");
    }
    dlasq1.run();
  }

  @Benchmark
  public void netlib() {
    workload.netlibDlasq1();
  }

  @Benchmark
  public void ejml() {
    workload.ejmlSingularValues();
  }

  /** The error is relative to each value. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    int n = workload.order();
    workload =
        new Workload(
            HardInput.bands(
                n, HardInput.FAMILIES.size(), (family, seed) -> family.bidiagonal(n, seed)));
    dlasq1 = null;
    Notes.rerun(this, trial);
    workload.noteWorst(dlasq1, Workload::relativeError);
  }
}
