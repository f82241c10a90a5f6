package dev.lanewise.jmh.service;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.jmh.Notes;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * A loop of eigenproblems from the start of a new JVM, with the default backend and no warm-up. The
 * note has its slowest call after the first 20, and when it reached full speed. The time is that of
 * one problem afterwards.
 */
@State(Scope.Thread)
@Warmup(iterations = 0)
@OperationsPerInvocation(ColdStartBenchmark.COUNT)
public class ColdStartBenchmark {
  static final int COUNT = 1024;

  /** These calls load classes, and run in the interpreter on any backend. */
  private static final int FIRST_CALLS = 20;

  private static final long WINDOW_NANOS = 100_000_000;
  private static final int WINDOWS = 70;

  /** Full speed is a window whose fastest call is within this factor of the fastest of all. */
  private static final double FULL_SPEED = 1.15;

  @Param({"3", "8"})
  public int n;

  private Runnable call;

  /** Runs the loop for seven seconds. */
  @Setup(Level.Trial)
  public void start(BenchmarkParams trial) {
    long start = System.nanoTime();
    boolean scalar = Notes.method(trial).equals("scalar");
    SpectralSolver solver = SpectralSolver.create(scalar ? Backend.scalar() : Backend.best());
    SymmetricBatch batch = SymmetricBatch.wrap(n, DenseMatrices.gaussian(COUNT * n, n, 1));
    double[] values = new double[COUNT * n];
    double[] vectors = new double[COUNT * n * n];
    Flags flags = Flags.allocate(COUNT);
    call = () -> solver.eigenpairs(batch, values, vectors, flags);
    long[] fastest = new long[WINDOWS];
    Arrays.fill(fastest, Long.MAX_VALUE);
    long slowest = 0;
    for (int calls = 0; ; calls++) {
      long before = System.nanoTime();
      int window = (int) ((before - start) / WINDOW_NANOS);
      if (window >= WINDOWS) {
        break;
      }
      call.run();
      long nanos = System.nanoTime() - before;
      fastest[window] = Math.min(fastest[window], nanos);
      slowest = calls < FIRST_CALLS ? 0 : Math.max(slowest, nanos);
    }
    double enough = FULL_SPEED * Arrays.stream(fastest).min().orElseThrow();
    long windows = 1 + Arrays.stream(fastest).takeWhile(nanos -> nanos > enough).count();
    Notes.write(
        String.format(
            Locale.ROOT,
            "slowest call %.0f ms; full speed by %.1f s",
            slowest * 1e-6,
            windows * 1e-9 * WINDOW_NANOS));
  }

  @Benchmark
  public void lanewise() {
    call.run();
  }

  @Benchmark
  public void scalar() {
    call.run();
  }
}
