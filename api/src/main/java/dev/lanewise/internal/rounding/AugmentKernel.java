package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.batch.Extent.ELEMENT;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Operation;
import org.jspecify.annotations.Nullable;

/** Adds, subtracts or multiplies each element into a head and a tail. */
public final class AugmentKernel implements BatchKernel {
  private final Step step;
  private final Augment scalar = new Augment();
  private @Nullable Block block;

  private AugmentKernel(Step step) {
    this.step = step;
  }

  /** Describes the augmented form of a step. */
  public static Operation describe(Step step) {
    return Operation.of("augmented ".concat(step.name()), () -> new AugmentKernel(step))
        .in("x", ELEMENT)
        .in("y", ELEMENT)
        .out("head", ELEMENT)
        .out("tail", ELEMENT)
        .elementwise(Block.CAPACITY, Block.NANOS_EACH);
  }

  @Override
  public void solve(Chunk chunk) {
    block = block == null ? new Block(chunk) : block;
    block.begin(chunk.count, chunk.lanes);
    int whole = 0;
    if (block.lanes != null) {
      whole = block.count & -block.lanes.lanes();
      block.lanes.augment(step, block, whole);
    }
    for (int i = block.nextMarked(0, whole); i < whole; i = block.nextMarked(i + 1, whole)) {
      inScalar(block, i);
    }
    for (int i = whole; i < block.count; i++) {
      inScalar(block, i);
    }
  }

  private void inScalar(Block rows, int i) {
    double x = rows.x.array[rows.x.offset + i];
    rows.flags[i] = (byte) scalar.apply(step, x, rows.y.array[rows.y.offset + i]);
    rows.out.array[rows.out.offset + i] = scalar.head;
    rows.tail.array[rows.tail.offset + i] = scalar.tail;
  }
}
