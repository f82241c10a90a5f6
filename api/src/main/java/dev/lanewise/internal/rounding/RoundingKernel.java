package dev.lanewise.internal.rounding;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import org.jspecify.annotations.Nullable;

/** Rounds one step on each element. A call's parameter is the place of its first random number. */
final class RoundingKernel implements BatchKernel {
  private static final String[] OPERANDS = {"x", "y", "z"};

  private final ExactOperation step;
  private final BlockRound doubles;
  private final BlockRound floats;
  private @Nullable ElementBlock block;

  private RoundingKernel(ExactOperation step, RoundingPlan forDoubles, RoundingPlan forFloats) {
    this.step = step;
    doubles = new BlockRound(forDoubles);
    floats = new BlockRound(forFloats);
  }

  /** Takes the plans for results that are held in doubles and in floats. */
  static Operation describe(ExactOperation step, RoundingPlan forDoubles, RoundingPlan forFloats) {
    Operation operation =
        Operation.of(
            name(step.name(), forDoubles), () -> new RoundingKernel(step, forDoubles, forFloats));
    for (int k = 0; k < step.operands; k++) {
      operation.in(OPERANDS[k], Extent.ELEMENT);
    }
    return operation
        .out("out", Extent.ELEMENT)
        .elementwise(ElementBlock.CAPACITY, ElementBlock.NANOS_EACH);
  }

  /** Names an operation by all that chooses its lane code. */
  static String name(String operation, RoundingPlan plan) {
    return String.join(" ", "round", operation, plan.rule.name())
        .concat(plan.fast ? "" : " in scalar code")
        .concat(plan.flipProbability > 0 ? " with bit flips" : "");
  }

  @Override
  public void solve(Chunk chunk) {
    block = block == null ? new ElementBlock(chunk) : block;
    block.begin(chunk.count, chunk.lanes);
    long position = (long) chunk.parameter + chunk.first;
    (chunk.floatResults ? floats : doubles).apply(step, block, position, block.lanes);
  }
}
