package dev.lanewise.engine.dqds;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.DqdsKernels;
import dev.lanewise.internal.dqds.Form;
import dev.lanewise.internal.dqds.PivotCounts;
import dev.lanewise.internal.runtime.Interrupts;

/** The lane kernels of dqds. */
public final class LaneDqdsKernels implements DqdsKernels {
  private final LaneFastPath path = new LaneFastPath();

  @Override
  public void fastPath(Form form, Chunk chunk) {
    for (int first = 0; first < chunk.count; first += Group.SIZE) {
      Interrupts.check();
      path.solve(form, chunk, first);
    }
  }

  @Override
  public PivotCounts pivotCounts() {
    return new LanePivotCounts();
  }
}
