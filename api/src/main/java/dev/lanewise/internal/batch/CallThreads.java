package dev.lanewise.internal.batch;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one parallel call. The caller works too, and waits only for tasks that have begun,
 * so a busy executor slows a call but cannot deadlock it. Nothing writes after the call has ended.
 */
final class CallThreads {
  private final Schedule schedule;
  private final List<Thread> running = new ArrayList<>();
  private final List<Thread> stopped = new ArrayList<>();
  private boolean closed;
  private boolean cancelled;
  private @Nullable Throwable failure;

  CallThreads(Schedule schedule) {
    this.schedule = schedule;
  }

  /** Runs the call on the calling thread and on one task for each of the other workers. */
  void run(Worker own, List<Worker> others, Threads threads) {
    try {
      recruit(others, threads);
      own.drain();
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    Throwable thrown = close();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    Interrupts.check();
  }

  private void recruit(List<Worker> others, Threads threads) {
    for (Worker worker : others) {
      try {
        threads.start(() -> assist(worker));
      } catch (RejectedExecutionException e) {
        return; // The threads that did start take over its share.
      }
    }
  }

  private void assist(Worker worker) {
    if (!enter()) {
      return;
    }
    try {
      worker.drain();
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      leave();
    }
  }

  private synchronized boolean enter() {
    return !closed && !cancelled && running.add(Thread.currentThread());
  }

  private synchronized void leave() {
    running.remove(Thread.currentThread());
    if (stopped.contains(Thread.currentThread())) {
      Thread.interrupted(); // The interrupt was ours, and must not reach the executor's next task.
    }
    notifyAll();
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    cancel();
  }

  /** Stops the others inside their chunks, as {@code Future.cancel(true)} would. */
  private synchronized void cancel() {
    schedule.stop();
    if (!cancelled) {
      cancelled = true;
      stopped.addAll(running);
      stopped.remove(Thread.currentThread());
      stopped.forEach(Thread::interrupt);
    }
  }

  private synchronized @Nullable Throwable close() {
    closed = true;
    boolean interrupted = false;
    while (!running.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }
}
