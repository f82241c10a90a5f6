package dev.lanewise.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** The threads of one command. With a count of one, every step runs on the caller's. */
public final class Workers implements Executor, AutoCloseable {
  private final int count;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "lanewise");
            thread.setDaemon(true);
            return thread;
          });

  /** Makes workers that spread each step of a job over {@code count} threads. */
  public Workers(int count) {
    this.count = count;
  }

  /** Returns the number of threads for each step. */
  public int count() {
    return count;
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  /** Starts a task. */
  public <T> Future<T> start(Callable<T> task) {
    FutureTask<T> future = new FutureTask<>(task);
    if (count == 1) {
      future.run();
    } else {
      execute(future);
    }
    return future;
  }

  /** Computes the shares from 0 up to {@code shares} side by side, and returns them in order. */
  public <T> List<T> map(int shares, IntFunction<T> share) {
    List<Future<T>> others = new ArrayList<>();
    for (int i = 1; i < shares; i++) {
      int index = i;
      others.add(start(() -> share.apply(index)));
    }
    List<T> results = new ArrayList<>(List.of(share.apply(0)));
    others.forEach(other -> results.add(await(other)));
    return results;
  }

  /** Runs the shares from 0 up to {@code shares} side by side, and waits for them all. */
  void forEach(int shares, IntConsumer share) {
    map(
        shares,
        index -> {
          share.accept(index);
          return index;
        });
  }

  /** Returns a task's result, or throws what it threw. */
  public static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
