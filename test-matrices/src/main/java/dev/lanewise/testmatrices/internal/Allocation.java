package dev.lanewise.testmatrices.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what a call allocates once the JIT has compiled it. Threads may share this class. */
public final class Allocation {
  private static final int CALLS = 20;

  /** Bounds the wait for allocation to fall. A busy machine needs it long, an emulator longer. */
  private static final long LIMIT_NANOS =
      1_000_000_000L * Long.getLong("lanewise.compile.seconds", 90);

  private Allocation() {}

  /** Repeats a call until twenty in a row allocate nothing, and returns the last twenty's bytes. */
  public static long whenWarm(Runnable call) {
    ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long fell = System.nanoTime();
    long least = Long.MAX_VALUE;
    long bytes;
    do {
      long before = bean.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < CALLS; i++) {
        call.run();
      }
      bytes = bean.getCurrentThreadAllocatedBytes() - before;
      fell = bytes < least ? System.nanoTime() : fell;
      least = Math.min(least, bytes);
    } while (bytes > 0 && System.nanoTime() - fell < LIMIT_NANOS);
    return bytes;
  }
}
