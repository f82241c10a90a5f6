package dev.lanewise.internal.rounding;

import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.batch.Slot;

/** Brings one argument of a call to a block: in place if it can, else through a staging array. */
final class Port {
  private static final double[] NOTHING = {};

  final Run run = new Run();
  private final String name;
  private final Slot slot;
  private double[] stage = NOTHING;

  /** Whether the block works on the staging array. */
  private boolean staged;

  Port(String name, Slot slot) {
    this.name = name;
    this.slot = slot;
  }

  /** Takes an array or a buffer, of doubles or floats. */
  void set(Object source) {
    staged = run.set(source, name).doublesOr(NOTHING) == NOTHING;
  }

  void requireLength(long length) {
    run.requireLength(length, name);
  }

  /** Checks an output. */
  void requireWritable(long length) {
    requireLength(length);
    if (run.isReadOnly()) {
      throw new IllegalArgumentException(name + " is read-only");
    }
  }

  void requireApart(Port other) {
    if (run.overlaps(other.run)) {
      throw new IllegalArgumentException(name + " overlaps " + other.name);
    }
  }

  /** Lets this output be the very same range as an input, whose values the handler still needs. */
  void allowInPlace(Port input) {
    if (run.straddles(input.run)) {
      requireApart(input);
    }
    staged |= run.overlaps(input.run);
  }

  /** Points the slot at the elements from {@code from} on, or at room for them. */
  void seek(int from) {
    if (staged) {
      stage();
    } else {
      slot.set(run.doublesOr(NOTHING), run.offset() + from, 1);
    }
  }

  /** Points the slot at some elements of this input. */
  void load(int from, int count) {
    seek(from);
    if (staged) {
      run.read(from, stage, 0, count);
    }
  }

  /** Delivers the elements of this output that were last sought. */
  void store(int from, int count) {
    if (staged) {
      run.write(from, stage, count);
    }
  }

  /** Points the slot at the staging array, and returns that. */
  double[] stage() {
    if (stage.length == 0) {
      stage = new double[Block.CAPACITY];
    }
    slot.set(stage, 0, 1);
    return stage;
  }

  /** Lets go of the caller's memory. */
  void release() {
    run.clear();
    slot.array = NOTHING;
  }
}
