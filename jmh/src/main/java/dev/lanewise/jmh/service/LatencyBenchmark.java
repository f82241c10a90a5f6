package dev.lanewise.jmh.service;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.SpectralOperation;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The distribution of a warm call's time, for singular values of Gaussian bidiagonals of order 16.
 * Calls cycle through different batches, so that no branch predictor learns them.
 *
 * <p>{@link #control} does the same work in every call, and takes as long as a median call of
 * Lanewise. So its tail is the host's alone: interrupts, other tenants and changes of clock speed.
 * It runs at another moment than Lanewise, so compare several runs.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class LatencyBenchmark {
  private static final int N = 16;
  private static final int PROBLEMS = 4096;

  /** The calls whose median sets the control's length, and the work that gauges its pace. */
  private static final int GAUGE_CALLS = 501;

  private static final long GAUGE_STEPS = 10_000;

  /** Time for the JIT to compile what a gauged call meets first. */
  private static final long SETTLE_NANOS = 300_000_000;

  @Param({"1", "8", "64", "1024"})
  public int count;

  private final SpectralSolver best = SpectralSolver.create();
  private final SpectralSolver plain = SpectralSolver.create(Backend.scalar());
  private BidiagonalBatch[] batches;
  private double[] values;
  private Flags flags;
  private int next;
  private long steps;

  @Setup
  public void setUp(Blackhole sink) {
    Bands bands = Family.RANDOM.bidiagonals(N, PROBLEMS, 1);
    BidiagonalBatch all = BidiagonalBatch.wrap(N, bands.diagonal(), bands.offDiagonal());
    batches = new BidiagonalBatch[PROBLEMS / count];
    Arrays.setAll(batches, i -> all.range(i * count, (i + 1) * count));
    values = new double[N * count];
    flags = Flags.allocate(count);
    best.warmUp(SpectralOperation.BIDIAGONAL_VALUES);
    long gauge = medianNanos(() -> sink.consume(fixedWork(GAUGE_STEPS)));
    steps = GAUGE_STEPS * medianNanos(this::lanewise) / gauge;
  }

  private static long medianNanos(Runnable call) {
    for (long start = System.nanoTime(); System.nanoTime() - start < SETTLE_NANOS; ) {
      call.run();
    }
    long[] nanos = new long[GAUGE_CALLS];
    for (int i = 0; i < nanos.length; i++) {
      long start = System.nanoTime();
      call.run();
      nanos[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return nanos[nanos.length / 2];
  }

  @Benchmark
  public void lanewise() {
    call(best);
  }

  @Benchmark
  public void scalar() {
    call(plain);
  }

  @Benchmark
  public long control() {
    return fixedWork(steps);
  }

  /** Independent chains fill the core as lanes do. A single one would not feel a busy neighbour. */
  private static long fixedWork(long steps) {
    long a = 1;
    long b = 2;
    long c = 3;
    long d = 4;
    long e = 5;
    long f = 6;
    for (long i = 0; i < steps; i++) {
      a = (a ^ a >>> 3) + i;
      b = (b ^ b >>> 5) + i;
      c = (c ^ c >>> 7) + i;
      d = (d ^ d >>> 9) + i;
      e = (e ^ e >>> 11) + i;
      f = (f ^ f >>> 13) + i;
    }
    return a + b + c + d + e + f;
  }

  private void call(SpectralSolver solver) {
    next = next + 1 < batches.length ? next + 1 : 0;
    solver.singularValues(batches[next], values, flags);
  }
}
