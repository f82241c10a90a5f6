package dev.lanewise.internal.rounding;

import dev.lanewise.Backend;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/** Chooses between lanes and scalar code for one kind of call. Both give the same bits. */
final class Route {
  /** Shorter calls end sooner in scalar code than the lanes' passes are set up. */
  static final int FEW = 16;

  /** About what scalar code takes for an element. */
  private static final int NANOS_EACH = 4;

  private final LaneGate gate;
  private @Nullable RoundingKernels kernels;

  Route(Backend backend) {
    gate = new LaneGate(backend);
  }

  /** Lets all later calls use lanes, if the backend has them. */
  void open() {
    gate.open();
  }

  /** Returns the lane kernels, or null if a call of this many elements should not use them. */
  @Nullable RoundingKernels choose(long elements) {
    if (elements < FEW || !gate.admits(elements * NANOS_EACH)) {
      return null;
    }
    if (kernels == null) {
      kernels = Engines.kernel(RoundingKernels.class);
    }
    return kernels;
  }
}
