package dev.lanewise.internal.rounding;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.flags.FlagSink;
import org.jspecify.annotations.Nullable;

/** Runs augmented operations, on single numbers or on arrays or buffers. */
public final class AugmentDriver {
  private final Arguments arguments = new Arguments(true);
  private final Augment scalar = new Augment();
  private final Route sums;
  private final Route products;

  /** Makes a driver and its workspace. */
  public AugmentDriver(Backend backend) {
    sums = new Route(backend);
    products = new Route(backend);
  }

  /** Lets all later calls use lanes. */
  public void open() {
    sums.open();
    products.open();
  }

  /** Adds, subtracts or multiplies two numbers, and returns the head. */
  public double one(Step step, double x, double y) {
    scalar.apply(step, x, y);
    return scalar.head;
  }

  /** Returns the tail of the latest {@link #one}. */
  public double tail() {
    return scalar.tail;
  }

  /** Adds, subtracts or multiplies each element of x and y. */
  public void elementwise(Step step, Object x, Object y, Object head, Object tail, Flags flags) {
    try {
      arguments.inputs(x, y, x);
      arguments.out.set(head);
      arguments.tail.set(tail);
      arguments.requireElementwise(step);
      FlagSink sink = FlagAccess.open(flags, arguments.length());
      RoundingKernels lanes = (step == Step.MULTIPLY ? products : sums).choose(arguments.length());
      for (int from = 0; from < arguments.length(); from += arguments.block.count) {
        arguments.load(step.operands, from);
        arguments.reserve(from);
        apply(step, arguments.block, lanes);
        arguments.store(from, sink);
      }
      sink.finish(arguments);
    } finally {
      arguments.release();
    }
  }

  private void apply(Step step, Block block, @Nullable RoundingKernels lanes) {
    int whole = 0;
    if (lanes != null) {
      whole = block.count & -lanes.lanes();
      lanes.augment(step, block, whole);
    }
    for (int i = block.nextMarked(0, whole); i < whole; i = block.nextMarked(i + 1, whole)) {
      inScalar(step, block, i);
    }
    for (int i = whole; i < block.count; i++) {
      inScalar(step, block, i);
    }
  }

  private void inScalar(Step step, Block block, int i) {
    double x = block.x.array[block.x.offset + i];
    block.flags[i] = (byte) scalar.apply(step, x, block.y.array[block.y.offset + i]);
    block.out.array[block.out.offset + i] = scalar.head;
    block.tail.array[block.tail.offset + i] = scalar.tail;
  }
}
