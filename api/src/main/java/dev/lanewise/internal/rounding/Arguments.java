package dev.lanewise.internal.rounding;

import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.flags.Results;
import dev.lanewise.internal.runtime.Interrupts;

/** The arrays or buffers of the current call, and their passage through a block. */
final class Arguments implements Results {
  final Block block = new Block();
  final Port x = new Port("x", block.x);
  final Port y = new Port("y", block.y);
  final Port z = new Port("z", block.z);
  final Port out;
  final Port tail = new Port("tail", block.tail);
  private final Port[] inputs = {x, y, z};
  private final Port[] outputs;

  /** Makes the arguments of calls that have one output, or else a head and a tail. */
  Arguments(boolean augmented) {
    out = new Port(augmented ? "head" : "out", block.out);
    outputs = augmented ? new Port[] {out, tail} : new Port[] {out};
  }

  /** Sets the inputs, which are arrays or buffers. A call with fewer than three repeats one. */
  void inputs(Object first, Object second, Object third) {
    x.set(first);
    y.set(second);
    z.set(third);
  }

  /** Returns the length of the first input. */
  int length() {
    return x.run.length();
  }

  /** Checks the arguments of an elementwise call. */
  void requireElementwise(Step step) {
    for (int k = 1; k < step.operands; k++) {
      inputs[k].requireLength(length());
    }
    for (Port output : outputs) {
      output.requireWritable(length());
      for (int k = 0; k < step.operands; k++) {
        output.allowInPlace(inputs[k]);
      }
    }
    tail.requireApart(out);
  }

  /** Fills the block with the inputs from element {@code from} on. */
  void load(int operands, int from) {
    Interrupts.check();
    block.count = Math.min(Block.CAPACITY, length() - from);
    for (int k = 0; k < operands; k++) {
      inputs[k].load(from, block.count);
    }
  }

  /** Gives the block room for the outputs from element {@code from} on. */
  void reserve(int from) {
    for (Port output : outputs) {
      output.seek(from);
    }
  }

  /** Delivers the block's outputs and flags. */
  void store(int from, FlagSink flags) {
    for (Port output : outputs) {
      output.store(from, block.count);
    }
    System.arraycopy(block.flags, 0, flags.bytes(), from, block.count);
  }

  /** Lets go of the caller's memory. */
  void release() {
    for (Port input : inputs) {
      input.release();
    }
    for (Port output : outputs) {
      output.release();
    }
  }

  @Override
  public int parts(int index) {
    return outputs.length;
  }

  @Override
  public double get(int index, int part) {
    return outputs[part].run.get(index);
  }

  @Override
  public void set(int index, int part, double value) {
    outputs[part].run.put(index, value);
  }
}
