package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.batch.Extent.ELEMENT;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Operation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds, subtracts or multiplies each element into a head and a tail. */
public final class AugmentKernel implements BatchKernel {
  private final ExactOperation step;
  private final AugmentedOperation scalar = new AugmentedOperation();
  private @Nullable ElementBlock block;

  private AugmentKernel(ExactOperation step) {
    this.step = step;
  }

  /** Describes the augmented form of a step. */
  public static Operation describe(ExactOperation step) {
    return Operation.of("augmented ".concat(step.name()), () -> new AugmentKernel(step))
        .in("x", ELEMENT)
        .in("y", ELEMENT)
        .out("head", ELEMENT)
        .out("tail", ELEMENT)
        .elementwise(ElementBlock.CAPACITY, ElementBlock.NANOS_EACH);
  }

  @Override
  public void solve(Chunk chunk) {
    block = block == null ? new ElementBlock(chunk) : block;
    block.begin(chunk.count, chunk.lanes);
    RoundingLoops loops = block.loops();
    Arrays.fill(block.flags, 0, block.count, (byte) 0);
    boolean unfinished =
        step == ExactOperation.MULTIPLY
            ? loops.augmentedMultiply(block, block.count)
            : loops.augmentedAdd(block, step == ExactOperation.ADD ? 1 : -1, block.count);
    for (int i = 0; unfinished && i < block.count; i++) {
      if (!Double.isFinite(block.tail.array[block.tail.offset + i])) {
        inScalar(block, i);
      }
    }
  }

  private void inScalar(ElementBlock rows, int i) {
    double x = rows.x.array[rows.x.offset + i];
    rows.flags[i] = (byte) scalar.apply(step, x, rows.y.array[rows.y.offset + i]);
    rows.out.array[rows.out.offset + i] = scalar.head;
    rows.tail.array[rows.tail.offset + i] = scalar.tail;
  }
}
