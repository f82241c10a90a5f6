package dev.lanewise.internal.runtime;

/**
 * Whether one operation runs in lanes on one class of shapes, and why. All threads share it.
 *
 * <p>It also says when a trial of the lanes is due. Each trial must be earned by scalar work, and
 * more of it after each failure, so trials never take much of a program's time.
 */
public final class Verdict {
  /** Scalar work before the first trial. A program that does less starts no thread. */
  private static final long FIRST_WAIT_NANOS = 10_000_000;

  /** Scalar work after a failed trial, which may only have met a busy compiler. */
  private static final long RETRY_WAIT_NANOS = 10_000_000_000L;

  /** Scalar work after which a trial that has not begun is asked for again. */
  private static final long REMINDER_NANOS = 500_000_000;

  /** The time that callers may lose in deoptimized lanes. It doubles with each relapse. */
  private static final long ALLOWANCE_NANOS = 1_000_000;

  private static final int MOST_FAILURES = 3;
  private static final int MOST_DOUBLINGS = 16;
  private static final long NEVER = Long.MAX_VALUE;

  private final String shapes;
  private volatile boolean lanes;
  private volatile boolean watched = true;
  private volatile String reason = "too little work so far to repay compiling lanes";
  private volatile long dueAt = FIRST_WAIT_NANOS;
  private long work;
  private long lost;
  private int failures;
  private int relapses;

  Verdict(String shapes) {
    this.shapes = shapes;
  }

  /** Describes the shapes that this verdict is about. */
  public String shapes() {
    return shapes;
  }

  /** Tells whether the default backend runs lanes. */
  public boolean lanes() {
    return lanes;
  }

  /** Tells whether lanes that turn out to be uncompiled can be left to another thread. */
  public boolean watched() {
    return watched;
  }

  /** Says why lanes run, or why they do not. */
  public String reason() {
    return reason;
  }

  /** Tells whether a trial has failed. */
  public synchronized boolean hasFailed() {
    return failures > 0;
  }

  /** Returns the scalar work counted so far. */
  public synchronized long work() {
    return work;
  }

  /** Counts scalar work, and tells one caller when a trial is due. */
  public boolean count(long nanos) {
    if (dueAt == NEVER) {
      return false;
    }
    synchronized (this) {
      work += Math.min(nanos, RETRY_WAIT_NANOS);
      if (lanes || work < dueAt) {
        return false;
      }
      dueAt = work + REMINDER_NANOS;
      reason = "lanes are being compiled on another thread";
      return true;
    }
  }

  /** Stays scalar for now, and asks for a trial again soon. */
  public synchronized void postpone(String why) {
    if (!lanes) {
      reason = why;
      dueAt = work + FIRST_WAIT_NANOS;
    }
  }

  /** Turns to lanes. If they are not {@code watched}, callers compile them by running them. */
  public synchronized void accept(String why, boolean watched) {
    reason = why;
    this.watched = watched;
    lost = 0;
    lanes = true;
  }

  /** Stays scalar after a failed trial, and after the third for good. */
  public synchronized void reject(String why) {
    if (!lanes) {
      failures++;
      reason = why;
      dueAt = failures < MOST_FAILURES ? work + RETRY_WAIT_NANOS * failures * failures : NEVER;
    }
  }

  /**
   * Counts time that a caller spent in lane code that is no longer compiled, and goes back to
   * scalar code until a new trial has passed. The allowance grows, so that a kernel which only the
   * caller's data reaches is compiled in the end.
   */
  public synchronized void lose(long nanos) {
    lost += nanos;
    if (lanes && lost > ALLOWANCE_NANOS << relapses) {
      lanes = false;
      reason = "the JVM discarded compiled lane code, which will be compiled again";
      dueAt = work + (FIRST_WAIT_NANOS << relapses);
      relapses = Math.min(relapses + 1, MOST_DOUBLINGS);
    }
  }
}
