package dev.lanewise.internal.call;

import dev.lanewise.Backend;
import dev.lanewise.internal.call.LaneTrial.Effort;
import dev.lanewise.internal.call.LaneTrial.Outcome;
import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Verdict;
import dev.lanewise.internal.runtime.Verdicts;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each chunk of one operation whether it runs in lanes. A gate belongs to one thread at
 * a time. Both routes give the same bits.
 *
 * <p>Lane code is hundreds of times slower than scalar code until C2 has compiled it. So the best
 * backend stays scalar while another thread runs a {@link LaneTrial}, and follows the JVM-wide
 * {@link Verdict}. It goes on watching the lanes, since the JVM discards compiled code that meets a
 * new branch or class.
 */
public final class LaneGate {
  /** The system property that forbids compiling on another thread, when it is "false". */
  private static final String BACKGROUND_PROPERTY = "lanewise.compile.background";

  /** About what a caller loses if it must compile the lanes by running them. */
  private static final long COMPILE_NANOS = 600_000_000;

  /** Scalar work so slight that no program would gain by that. */
  private static final long SLIGHT_NANOS = 30_000_000;

  private static final long FIRST_USE = System.nanoTime();

  /** A job with less scalar work for each thread would not gain what compiling costs. */
  private static final long LONG_JOB_NANOS = 1_500_000_000;

  /** A chunk this long cannot turn to lanes midway, and repays compiling them by itself. */
  private static final long LONG_NANOS = 1_000_000_000;

  /** Shorter chunks cannot stall a caller, and would feel the cost of being watched. */
  private static final long WATCHED_NANOS = 20_000;

  /**
   * A chunk ran uncompiled lanes if it took twice its scalar time and this much more, and allocated
   * a byte for each nanosecond of that time and this many more. A workspace takes less.
   */
  private static final long LATE_NANOS = 1_000_000;

  private static final long BOXED_BYTES = 256 << 10;

  private final Backend backend;
  private final boolean vector;
  private final boolean forced;
  private final boolean job;
  private final Verdicts verdicts;
  private final Samples samples;
  private final @Nullable Executor executor;

  private int rows;
  private int columns;
  private int count;
  private boolean watching;
  private long scalarNanos;
  private long startNanos;
  private long startBytes;

  /**
   * Makes a gate.
   *
   * @param operation names a set of kernels in this JVM, for other gates and for users
   * @param executor the caller's own, if it gave one
   */
  public LaneGate(Backend backend, String operation, Samples samples, @Nullable Executor executor) {
    this.backend = Objects.requireNonNull(backend, "backend");
    this.vector = backend.isVector();
    this.forced = vector && backend.equals(Backend.vector());
    this.job = vector && !forced && !backend.equals(Backend.best());
    this.verdicts = Verdicts.of(operation);
    this.samples = samples;
    this.executor = executor;
  }

  /**
   * Tells whether a chunk may run in lanes. Call {@link #leave} when it is done.
   *
   * @param count how many problems of this shape the whole call has
   * @param nanos about what the chunk takes in scalar code
   */
  public boolean enter(int rows, int columns, int count, long nanos) {
    watching = false;
    if (!vector || forced) {
      return vector;
    }
    Verdict verdict = verdicts.find(rows, columns, count);
    if (!verdict.lanes()) {
      if (nanos >= LONG_NANOS && mayRunUntried(verdict)) {
        verdict.accept("one step of a call was long enough to repay compiling the lanes", true);
        return true;
      }
      if (verdict.count(nanos)) {
        request(verdict, new Shape(rows, columns, count));
      }
      return verdict.lanes() && !verdict.watched();
    }
    if (nanos >= WATCHED_NANOS && verdict.watched() && !job) {
      this.rows = rows;
      this.columns = columns;
      this.count = count;
      watching = true;
      scalarNanos = nanos;
      startBytes = ThreadMeter.bytes();
      startNanos = System.nanoTime();
    }
    return true;
  }

  /** Ends a chunk, and goes back to scalar code if its lanes were no longer compiled. */
  public void leave() {
    if (watching) {
      watching = false;
      long late = System.nanoTime() - startNanos - scalarNanos;
      if (late > scalarNanos + LATE_NANOS
          && ThreadMeter.bytes() - startBytes > scalarNanos + BOXED_BYTES) {
        verdicts.own(rows, columns, count).lose(late);
      }
    }
  }

  /** Compiles the operation on this thread. If its lanes are faster, all shapes then use them. */
  public void warmUp(List<Shape> shapes) {
    if (!vector) {
      new LaneTrial(samples, shapes, Backend.scalar(), Effort.WARM_UP).compile();
      return;
    }
    Outcome outcome = new LaneTrial(samples, shapes, Backend.vector(), Effort.WARM_UP).run();
    if (outcome.passed()) {
      verdicts.acceptAll("in a warm-up, " + outcome.reason());
    } else {
      verdicts.doubtAll("in a warm-up, " + outcome.reason());
    }
  }

  /** With two lanes, C2 often fails to compile them. */
  private static boolean mayRunUntried(Verdict verdict) {
    return !verdict.hasFailed() && Engines.lanes() > 2;
  }

  private void request(Verdict verdict, Shape shape) {
    if (verdict.work() * backend.jobScale() < LONG_JOB_NANOS) {
      verdict.postpone("the job is too short to repay compiling lanes");
      return;
    }
    // A job minds no stall, and scalar work beside a trial would only starve the compiler.
    if (job && mayRunUntried(verdict)) {
      verdict.accept("the job is long enough to repay compiling the lanes", true);
      return;
    }
    boolean forbidden = "false".equalsIgnoreCase(System.getProperty(BACKGROUND_PROPERTY));
    if (forbidden || !TrialQueue.SHARED.submit(verdict, () -> judge(verdict, shape), executor)) {
      compileInCaller(verdict, forbidden ? BACKGROUND_PROPERTY + " is false" : "no thread is free");
    }
  }

  /** Waits until the work alone takes as long as compiling, or the program is likely to go on. */
  private static void compileInCaller(Verdict verdict, String why) {
    long work = verdict.work();
    if (work >= COMPILE_NANOS
        || (work >= SLIGHT_NANOS && System.nanoTime() - FIRST_USE >= COMPILE_NANOS)) {
      verdict.accept(why + ", so callers compile the lanes by running them", false);
    } else {
      verdict.postpone(why + ", and there is too little work so far to compile lanes here");
    }
  }

  /** Runs on the queue's thread, and so reads only final fields. */
  private void judge(Verdict verdict, Shape shape) {
    try {
      Outcome outcome =
          new LaneTrial(samples, List.of(shape), Backend.vector(), Effort.BACKGROUND).run();
      if (outcome.boxed()) {
        verdicts.noteBoxing(outcome.reason());
      }
      if (outcome.passed()) {
        verdict.accept(outcome.reason(), true);
      } else {
        verdict.reject(outcome.reason());
      }
    } catch (CancellationException e) {
      verdict.postpone("the thread that compiled the lanes was interrupted");
    } catch (RuntimeException | Error e) {
      verdict.reject("the trial of the lanes failed: " + e);
    }
  }
}
