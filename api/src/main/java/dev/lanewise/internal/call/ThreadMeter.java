package dev.lanewise.internal.call;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** What the current thread has used. Virtual threads and some JVMs do not count it. */
final class ThreadMeter {
  private static final @Nullable ThreadMXBean BEAN =
      ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
              && bean.isCurrentThreadCpuTimeSupported()
          ? bean
          : null;

  private ThreadMeter() {}

  /** Returns the bytes allocated so far, or always -1. */
  static long bytes() {
    return BEAN == null ? -1 : BEAN.getCurrentThreadAllocatedBytes();
  }

  /** Returns processor time, which a busy machine does not use up, or else the time of day. */
  static long nanos() {
    long nanos = BEAN == null ? -1 : BEAN.getCurrentThreadCpuTime();
    return nanos < 0 ? System.nanoTime() : nanos;
  }
}
