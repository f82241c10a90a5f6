package dev.lanewise.internal.mr3;

import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/** Holds the scalar kernels and, once a call allows them, their lane twins. */
final class Backends {
  private final Mr3Kernels scalar = new Mr3Kernels();
  private @Nullable Mr3Kernels vector;
  private Mr3Kernels current = scalar;

  void allowLanes(boolean allowed) {
    if (allowed && vector == null) {
      vector = Engines.kernel(Mr3Kernels.class);
    }
    current = allowed && vector != null ? vector : scalar;
  }

  Mr3Kernels kernels() {
    return current;
  }
}
