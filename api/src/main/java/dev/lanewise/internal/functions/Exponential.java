package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.runtime.Interrupts;

/** Matrix exponentials: the fast path in lanes or in scalar code, and then the handler. */
public final class Exponential implements BatchKernel {
  private final LaneRoute route = new LaneRoute();
  private final ScalingAndSquaring scalar = new ScalingAndSquaring();
  private final ExtendedExponential handler = new ExtendedExponential();

  @Override
  public int fewestForLanes() {
    return LaneRoute.FEWEST_PROBLEMS;
  }

  @Override
  public void solve(Chunk chunk) {
    int first = 0;
    while (first < chunk.count) {
      Interrupts.check();
      int group = route.group(chunk, first);
      if (group > 0) {
        int left = route.kernels().exponentials(chunk, first, group);
        for (; left != 0; left &= left - 1) {
          handler.solve(chunk, first + Integer.numberOfTrailingZeros(left));
        }
      } else if (!scalar.solve(chunk, first)) {
        handler.solve(chunk, first);
      }
      first += Math.max(group, 1);
    }
  }
}
