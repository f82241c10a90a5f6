package dev.lanewise.cli.solve;

import dev.lanewise.Backend;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Keeps a job in scalar code unless enough of it is left to repay compiling lanes. The library can
 * judge that only by the work behind it, but a file often tells how much lies ahead. Left to the
 * library, a job of about a second would turn to lanes near its end, and take twice as long.
 *
 * @param <S> the solver, of which there is one for each backend
 */
public final class LateLanes<S> {
  /** About how long a job stalls while its threads run lanes that are not yet compiled. */
  private static final long STALL_NANOS = 3_000_000_000L;

  /** Before this, scalar code is itself being compiled, and its pace foretells nothing. */
  private static final long SETTLE_NANOS = 300_000_000;

  /** A chunk of fewer problems for each thread may be long by itself, so the library decides. */
  private static final int MANY = 32;

  /** The scalar solver and then the best one, or a single solver that leaves no choice. */
  private final List<S> solvers;

  private final int threads;
  private final LongSupplier clock;
  private long remaining;
  private long spent;
  private double leastNanosEach = Double.POSITIVE_INFINITY;
  private boolean repays;

  LateLanes(List<S> solvers, long count, int threads, LongSupplier clock) {
    this.solvers = solvers;
    this.threads = threads;
    this.clock = clock;
    remaining = count;
  }

  /**
   * Chooses between the scalar and the best backend, which give the same bits.
   *
   * @param count the number of problems to come, or 0 if that is unknown
   */
  public static <S> LateLanes<S> choosing(Function<Backend, S> solver, long count, int threads) {
    List<S> both = List.of(solver.apply(Backend.scalar()), solver.apply(Backend.best()));
    return new LateLanes<>(both, count, threads, LateLanes::threadNanos);
  }

  /** Gives every chunk to one solver. */
  public static <S> LateLanes<S> always(S solver) {
    return new LateLanes<>(List.of(solver), 0, 1, LateLanes::threadNanos);
  }

  /** Returns every solver that may have been given work. */
  public List<S> solvers() {
    return solvers;
  }

  /** Has a call solve the next {@code count} problems, with the solver that suits them. */
  public Results solve(int count, Function<S, Results> call) {
    remaining -= count;
    if (solvers.size() == 1 || repays || count < MANY * threads) {
      return call.apply(solvers.get(solvers.size() - 1));
    }
    long start = clock.getAsLong();
    Results results = call.apply(solvers.get(0));
    long nanos = clock.getAsLong() - start;
    spent += nanos;
    leastNanosEach = Math.min(leastNanosEach, (double) nanos / count);
    double ahead = remaining < 0 ? spent : remaining * leastNanosEach;
    repays = spent >= SETTLE_NANOS && ahead >= STALL_NANOS;
    return results;
  }

  /** A busy machine slows compiling as much as solving, so only this thread's own time counts. */
  private static long threadNanos() {
    ThreadMXBean bean = ManagementFactory.getThreadMXBean();
    return bean.isCurrentThreadCpuTimeSupported()
        ? bean.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
