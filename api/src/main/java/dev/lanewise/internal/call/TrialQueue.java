package dev.lanewise.internal.call;

import dev.lanewise.internal.runtime.Verdict;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs trials one at a time, off the callers' threads. Its thread ends when none is left. */
final class TrialQueue {
  static final TrialQueue SHARED = new TrialQueue();

  /** A trial stays here while it runs, so that it is not asked for twice. */
  private final Map<Verdict, Runnable> trials = new LinkedHashMap<>();

  private boolean draining;

  /** Queues a trial, and tells whether another thread will run it. */
  boolean submit(Verdict verdict, Runnable trial, @Nullable Executor executor) {
    synchronized (this) {
      trials.putIfAbsent(verdict, trial);
      if (draining) {
        return true;
      }
      if (executor == null) {
        draining = startThread();
        return draining || withdraw(verdict);
      }
    }
    return startOn(executor) || withdraw(verdict);
  }

  private boolean startThread() {
    try {
      Thread thread = new Thread(null, this::drain, "lanewise-compiler", 0, false);
      thread.setDaemon(true);
      thread.start();
      return true;
    } catch (SecurityException | OutOfMemoryError e) {
      return false;
    }
  }

  /** An executor may refuse the task, or run it at once on this thread. Neither is of any use. */
  private boolean startOn(Executor executor) {
    Thread caller = Thread.currentThread();
    AtomicBoolean submitting = new AtomicBoolean(true);
    try {
      executor.execute(
          () -> {
            boolean inCaller = Thread.currentThread().equals(caller) && submitting.getAndSet(false);
            if (!inCaller && claim()) {
              drain();
            }
          });
      return submitting.getAndSet(false);
    } catch (RuntimeException | OutOfMemoryError e) {
      return false;
    }
  }

  private synchronized boolean withdraw(Verdict verdict) {
    trials.remove(verdict);
    return false;
  }

  private synchronized boolean claim() {
    boolean free = !draining;
    draining = true;
    return free;
  }

  private void drain() {
    for (Runnable trial = next(null); trial != null; trial = next(trial)) {
      trial.run();
    }
  }

  /** An interrupt drops the waiting trials. Their verdicts ask again if the work goes on. */
  private synchronized @Nullable Runnable next(@Nullable Runnable done) {
    trials.values().remove(done);
    if (Thread.currentThread().isInterrupted()) {
      trials.clear();
    }
    draining = !trials.isEmpty();
    return draining ? trials.values().iterator().next() : null;
  }
}
