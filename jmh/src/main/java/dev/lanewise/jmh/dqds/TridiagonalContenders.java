package dev.lanewise.jmh.dqds;

import dev.lanewise.Backend;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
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

  abstract Bands matrices();

  @Setup
  public void setUp() {
    workload = new Workload(matrices());
  }

  @Benchmark
  public void lanewise() {
    workload.eigenvalues(vector);
  }

  @Benchmark
  public void lanewiseScalar() {
    workload.eigenvalues(scalar);
  }

  @Benchmark
  public void nativeDsterf() {
    workload.runPeer("dsterf");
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
    workload = workload.hard((family, seed) -> family.tridiagonal(workload.order(), seed));
    Notes.rerun(this, trial);
    workload.noteWorst(Workload::errorOverNorm);
  }
}
