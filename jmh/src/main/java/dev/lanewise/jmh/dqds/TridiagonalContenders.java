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

/** The contenders for eigenvalues of tridiagonals. A subclass supplies the matrices. */
@State(Scope.Thread)
public abstract class TridiagonalContenders {
  private final SpectralSolver vector = SpectralSolver.create(Backend.vector());
  private final SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
  private Workload workload;
  private @Nullable NativeCall dsterf;

  abstract Bands matrices();

  @Setup
  public void setUp(BenchmarkParams trial) {
    workload = new Workload(matrices());
    WarmUp.untilCompiled(trial, this::lanewise);
  }

  @Benchmark
  public void lanewise() {
    workload.eigenvalues(vector);
  }

  @Benchmark
  public void lanewiseScalar() {
    workload.eigenvalues(scalar);
  }

  /** Binds in the warm-up, since the other contenders also run on JDKs that cannot. */
  @Benchmark
  public void nativeDsterf() {
    if (dsterf == null) {
      dsterf = workload.bind("dsterf");
    }
    dsterf.run();
  }

  @Benchmark
  public void netlib() {
    workload.netlibDsterf();
  }

  @Benchmark
  public void ejml() {
    workload.ejmlEigenvalues();
  }

  /** The error is relative to the norm. */
  @TearDown
  public void noteError(BenchmarkParams trial) {
    int n = workload.order();
    workload =
        new Workload(
            HardInput.bands(
                n, HardInput.FAMILIES.size(), (family, seed) -> family.tridiagonal(n, seed)));
    dsterf = null;
    Notes.rerun(this, trial);
    workload.noteWorst(dsterf, Workload::errorOverNorm);
  }
}
