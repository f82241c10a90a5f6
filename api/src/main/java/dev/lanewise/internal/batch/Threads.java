package dev.lanewise.internal.batch;

import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * How many threads work on a call, the caller's included, and where the others come from.
 *
 * @param count the number of threads, at least 1
 * @param executor the caller's own, if it gave one
 */
public record Threads(int count, @Nullable Executor executor) {
  /** Checks the count. */
  public Threads {
    if (count < 1) {
      throw new IllegalArgumentException("the thread count must be at least 1, but is " + count);
    }
  }

  /** Returns threads that each call starts for itself, so that a solver needs no closing. */
  public static Threads of(int count) {
    return new Threads(count, null);
  }

  /** Returns the caller's thread and tasks of an executor. */
  public static Threads of(Executor executor, int count) {
    return new Threads(count, Objects.requireNonNull(executor, "executor"));
  }

  /** Starts another thread's share. */
  void start(Runnable task) {
    if (executor != null) {
      executor.execute(task);
      return;
    }
    Thread thread = new Thread(task, "lanewise-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
