package dev.lanewise.internal.dqds;

import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/** A class of kernels in scalar code, and in lanes once those are first asked for. */
public final class KernelChoice<K> {
  private final Class<K> type;
  private final K scalar;
  private @Nullable K inLanes;

  /** Takes the class and its scalar instance. */
  public KernelChoice(Class<K> type, K scalar) {
    this.type = type;
    this.scalar = scalar;
  }

  /** Returns the kernels in lanes or in scalar code. */
  public K get(boolean lanes) {
    if (!lanes) {
      return scalar;
    }
    if (inLanes == null) {
      inLanes = Engines.kernel(type);
    }
    return inLanes;
  }
}
