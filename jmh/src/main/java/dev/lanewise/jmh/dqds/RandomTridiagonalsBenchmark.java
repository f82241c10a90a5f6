package dev.lanewise.jmh.dqds;

import dev.lanewise.Backend;
import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.NativeCall;
import dev.lanewise.jmh.Title;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Eigenvalues of one Gaussian tridiagonal in a batch. */
@Headline(peers = "nativeDsterf")
@State(Scope.Thread)
@OperationsPerInvocation(RandomTridiagonalsBenchmark.COUNT)
@Title("Tridiagonal eigenvalues, order {n}")
public class RandomTridiagonalsBenchmark {
  static final int COUNT = 512;

  @Param("32")
  public int n;

  private final SpectralSolver vector = SpectralSolver.create(Backend.vector());
  private final SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
  private Workload workload;

  /** The native peer, which only newer JDKs can bind. */
  @State(Scope.Thread)
  public static class Lapack {
    private NativeCall call;

    @Setup
    public void setUp(RandomTridiagonalsBenchmark benchmark) {
      call = benchmark.workload.bind("dsterf");
    }
  }

  @Setup
  public void setUp() {
    workload = new Workload(Family.RANDOM.tridiagonals(n, COUNT, 1));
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
  public void nativeDsterf(Lapack lapack) {
    lapack.call.run();
  }

  @Benchmark
  public void netlib() {
    workload.netlibDsterf();
  }

  @Benchmark
  public void ejml() {
    workload.ejmlEigenvalues();
  }
}
