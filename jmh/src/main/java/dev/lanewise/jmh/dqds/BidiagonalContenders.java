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

/** The contenders for singular values of bidiagonals. A subclass supplies the matrices. */
@State(Scope.Thread)
public abstract class BidiagonalContenders {
  static final int COUNT = 512;

  private SpectralSolver vector;
  private SpectralSolver scalar;
  private Workload workload;

  abstract Bands matrices();

  SpectralSolver solver(Backend backend) {
    return SpectralSolver.create(backend);
  }

  @Setup
  public void setUp() {
    vector = solver(Backend.vector());
    scalar = solver(Backend.scalar());
    workload = new Workload(matrices());
  }

  @Benchmark
  public void lanewise() {
    workload.singularValues(vector);
  }

  @Benchmark
  public void lanewiseScalar() {
    workload.singularValues(scalar);
  }

  @Benchmark
  public void nativeDlasq1() {
    workload.runPeer("dlasq1");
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
    workload = workload.hard((family, seed) -> family.bidiagonal(workload.order(), seed));
    Notes.rerun(this, trial);
    workload.noteWorst(Workload::relativeError);
  }
}
