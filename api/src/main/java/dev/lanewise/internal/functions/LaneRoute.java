package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.runtime.Engines;
import org.jspecify.annotations.Nullable;

/** Chooses between a scalar kernel and its lane twin, and loads the twin on first use. */
final class LaneRoute {
  /** A group of lanes costs about as much as this many problems in scalar code. */
  static final int FEWEST_PROBLEMS = 2;

  private @Nullable FunctionKernels kernels;

  /** Returns how many problems from {@code first} on go to lanes next; 0 means one to scalar. */
  int group(Chunk chunk, int first) {
    int left = chunk.count - first;
    return chunk.lanes && chunk.rows <= FunctionKernels.LARGEST_ORDER && left >= FEWEST_PROBLEMS
        ? Math.min(left, kernels().width())
        : 0;
  }

  FunctionKernels kernels() {
    if (kernels == null) {
      kernels = Engines.kernel(FunctionKernels.class);
    }
    return kernels;
  }
}
