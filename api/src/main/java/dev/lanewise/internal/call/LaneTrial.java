package dev.lanewise.internal.call;

import dev.lanewise.Backend;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.List;
import java.util.Locale;

/**
 * Repeats sample calls until the JIT has compiled them, and then races lanes against scalar code.
 * Every vector is an object until C2 has compiled the code around it, so lanes are ready once they
 * stop allocating.
 */
final class LaneTrial {
  /**
   * The bounds of a trial, in nanoseconds of the thread's own processor time.
   *
   * @param clean how long the calls must go on without allocating
   * @param patience how long they may go on without allocating less
   * @param limit how long they may go on in all
   */
  record Effort(long clean, long patience, long limit) {
    static final Effort BACKGROUND = new Effort(20_000_000, 3_000_000_000L, 15_000_000_000L);

    /** Its clean stretch is long enough to compile scalar code too, which never allocates. */
    static final Effort WARM_UP = new Effort(150_000_000, 10_000_000_000L, 60_000_000_000L);
  }

  /** What a trial found. The speedup is 0 if the lanes never stopped allocating. */
  record Outcome(double speedup) {
    boolean boxed() {
      return speedup == 0;
    }

    boolean passed() {
      return speedup >= LEAST_SPEEDUP;
    }

    String reason() {
      return boxed()
          ? "lanes kept allocating, so this JVM does not compile them to vector instructions"
          : String.format(Locale.ROOT, "lanes measured %.1f times as fast as scalar code", speedup);
    }
  }

  /** A smaller gain may be noise. */
  private static final double LEAST_SPEEDUP = 1.05;

  /** The fixed length of compiling on a thread that does not count allocation. */
  private static final long BLIND_NANOS = 3_000_000_000L;

  /** While ordinary calls still allocate, the others run in one round of this many. */
  private static final int RARE = 8;

  private static final int FEWEST_RACES = 5;

  /** How long lanes may take to win, since the code around them may still be compiling. */
  private static final long RACE_NANOS = 300_000_000;

  private final Effort effort;
  private final Runnable[] ordinary;
  private final Runnable[] hard;
  private final Runnable[] scalar;

  LaneTrial(Samples samples, List<Shape> shapes, Backend backend, Effort effort) {
    this.effort = effort;
    ordinary = calls(samples, shapes, backend, false);
    hard = calls(samples, shapes, backend, true);
    scalar = calls(samples, shapes, Backend.scalar(), false);
  }

  Outcome run() {
    return new Outcome(compile() ? race() : 0);
  }

  /** Tells whether the calls stopped allocating within the bounds. */
  boolean compile() {
    long clean = ThreadMeter.bytes() < 0 ? BLIND_NANOS : effort.clean();
    long start = ThreadMeter.nanos();
    long cleanSince = start;
    long lastProgress = start;
    long least = Long.MAX_VALUE;
    for (int round = 0; ; round++) {
      long bytes = allocation(ordinary);
      boolean whole = bytes == 0 || round % RARE == 0;
      if (whole) {
        bytes += allocation(hard);
        time(scalar);
      }
      long now = ThreadMeter.nanos();
      if (whole && (bytes == 0 || bytes < least - least / 64)) {
        least = bytes == 0 ? Long.MAX_VALUE : bytes;
        lastProgress = now;
      }
      cleanSince = bytes == 0 ? cleanSince : now;
      if (now - cleanSince >= clean) {
        return true;
      }
      if (now - lastProgress > effort.patience() || now - start > effort.limit()) {
        return false;
      }
    }
  }

  /** Compares the least of several times, which other threads and pauses do not disturb. */
  private double race() {
    long start = ThreadMeter.nanos();
    long inLanes = Long.MAX_VALUE;
    long inScalar = Long.MAX_VALUE;
    for (int races = 1; ; races++) {
      inLanes = Math.min(inLanes, time(ordinary));
      inScalar = Math.min(inScalar, time(scalar));
      double speedup = (double) inScalar / inLanes;
      if (races >= FEWEST_RACES
          && (speedup >= LEAST_SPEEDUP || ThreadMeter.nanos() - start > RACE_NANOS)) {
        return speedup;
      }
    }
  }

  private static long allocation(Runnable[] calls) {
    long before = ThreadMeter.bytes();
    time(calls);
    return ThreadMeter.bytes() - before;
  }

  private static long time(Runnable[] calls) {
    Interrupts.check();
    long start = System.nanoTime();
    for (Runnable call : calls) {
      call.run();
    }
    return Math.max(1, System.nanoTime() - start);
  }

  private static Runnable[] calls(
      Samples samples, List<Shape> shapes, Backend backend, boolean hard) {
    return shapes.stream()
        .map(shape -> samples.call(backend, shape, hard))
        .toArray(Runnable[]::new);
  }
}
