package dev.lanewise.internal.rounding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rounds a block: whole vectors in lanes, and what those leave in scalar code. */
final class BlockRound {
  final ScalarRound scalar;
  private final RoundingPlan plan;

  /** Whether every double is its own rounding. */
  private final boolean keepsAll;

  BlockRound(RoundingPlan plan) {
    this.plan = plan;
    scalar = new ScalarRound(plan);
    keepsAll =
        plan.grid.largest() == Double.MAX_VALUE
            && plan.grid.leastNormal() == Double.MIN_NORMAL
            && plan.grid.specials().equals(Grid.Specials.ALL)
            && plan.infinity > Double.MAX_VALUE
            && !plan.limitsSmall
            && plan.flipProbability == 0;
  }

  /** Element i uses the random numbers at {@code position + i}. */
  void apply(
      ExactOperation step, ElementBlock block, long position, @Nullable RoundingKernels lanes) {
    if (keepsAll && step == ExactOperation.ROUND) {
      System.arraycopy(
          block.x.array, block.x.offset, block.out.array, block.out.offset, block.count);
      Arrays.fill(block.flags, 0, block.count, (byte) 0);
      return;
    }
    int whole = 0;
    if (lanes != null && plan.fast) {
      whole = block.count & -lanes.lanes();
      inLanes(step, block, whole, position, lanes);
    }
    for (int i = whole; i < block.count; i++) {
      inScalar(step, block, i, position);
    }
    if (plan.flipProbability > 0) {
      for (int i = whole; i < block.count; i++) {
        int at = block.out.offset + i;
        block.out.array[at] =
            BitFlips.apply(plan, block.out.array[at], RandomDraws.bits(plan.flipKey, position + i));
      }
    }
  }

  private void inLanes(
      ExactOperation step, ElementBlock block, int count, long position, RoundingKernels lanes) {
    if (lanes.round(plan, step, block, count, position)) {
      for (int i = block.nextMarked(0, count); i < count; i = block.nextMarked(i + 1, count)) {
        inScalar(step, block, i, position);
      }
    }
    if (plan.flipProbability > 0) {
      lanes.flip(count);
    }
  }

  private void inScalar(ExactOperation step, ElementBlock block, int i, long position) {
    double x = block.x.array[block.x.offset + i];
    double y = step.operands > 1 ? block.y.array[block.y.offset + i] : 0;
    double z = step.operands > 2 ? block.z.array[block.z.offset + i] : 0;
    block.out.array[block.out.offset + i] = scalar.round(step, x, y, z, position + i);
    block.flags[i] = (byte) scalar.flags;
  }
}
