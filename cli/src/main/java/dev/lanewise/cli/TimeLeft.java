package dev.lanewise.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Estimates how much longer a job will be solving, from its best pace so far. */
final class TimeLeft implements Supplier<Duration> {
  /** Before this, scalar code is itself being compiled, and its pace foretells nothing. */
  private static final long SETTLE_NANOS = 250_000_000;

  private final LongSupplier clock;
  private long start;
  private long spent;
  private double done;
  private double leastNanosForAll = Double.POSITIVE_INFINITY;
  private volatile long left;

  TimeLeft() {
    this(TimeLeft::threadNanos);
  }

  TimeLeft(LongSupplier clock) {
    this.clock = clock;
  }

  /** Notes that this thread begins to solve a chunk. */
  void begin() {
    start = clock.getAsLong();
  }

  /**
   * Notes that the chunk is solved.
   *
   * @param progress the share of the file up to its end. If that is NaN, the job is taken to be
   *     half done
   */
  void end(double progress) {
    long nanos = clock.getAsLong() - start;
    spent += nanos;
    if (progress > done) {
      leastNanosForAll = Math.min(leastNanosForAll, nanos / (progress - done));
      done = progress;
    }
    double ahead = done > 0 ? leastNanosForAll * (1 - done) : (double) spent;
    left = spent < SETTLE_NANOS ? 0 : (long) ahead;
  }

  @Override
  public Duration get() {
    return Duration.ofNanos(left);
  }

  /** A busy machine slows compiling as much as solving, so only this thread's own time counts. */
  private static long threadNanos() {
    ThreadMXBean bean = ManagementFactory.getThreadMXBean();
    return bean.isCurrentThreadCpuTimeSupported()
        ? bean.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
