package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.FlaggedResults;
import dev.lanewise.internal.memory.Overlaps;
import java.util.Arrays;

/** The arguments of the call in progress, their checks, and the results that substitutions see. */
final class Call implements FlaggedResults {
  private static final byte[] NO_FLAGS = {};

  final Operation operation;

  /** The inputs, and then the outputs. */
  final Argument[] arguments;

  final Argument[] inputs;
  final Argument[] outputs;
  private final BatchShapes elements = BatchShapes.uniform(1, 1, 0);
  private final Overlaps overlaps = new Overlaps();

  BatchShapes layout = elements;
  byte[] flags = NO_FLAGS;
  double parameter;
  long weight = 1;

  /** Whether any input holds floats, and whether every argument does. */
  boolean floatInput;

  boolean allFloats;
  private int bound;

  Call(Operation operation) {
    this.operation = operation;
    int count = operation.inputs.size();
    arguments = new Argument[count + operation.outputs.size()];
    for (int k = 0; k < arguments.length; k++) {
      boolean output = k >= count;
      arguments[k] =
          new Argument(output ? operation.outputs.get(k - count) : operation.inputs.get(k), output);
    }
    inputs = Arrays.copyOf(arguments, count);
    outputs = Arrays.copyOfRange(arguments, count, arguments.length);
  }

  /** Takes the next argument. */
  void bind(Object source) {
    arguments[bound++].bind(source);
  }

  /** Takes the next inputs from a batch. The first batch gives the call its layout. */
  void bind(Problems batch) {
    Argument argument = arguments[bound];
    BatchShapes other = batch.layout();
    layout = bound == 0 ? other : layout;
    bind(batch.entries());
    if (batch.offDiagonal() != null) {
      bind(batch.offDiagonal());
    }
    argument.shared = argument.mayBeOne && other.count() == 1 && layout.count() != 1;
    if (!argument.shared && other.count() != layout.count()) {
      throw new IllegalArgumentException(
          argument.name
              + " has "
              + other.count()
              + " problems, but needs "
              + (argument.mayBeOne ? "1 or " : "")
              + layout.count());
    }
    if (other != layout && layout.count() > 0 && !layout.hasShapesOf(other)) {
      throw new IllegalArgumentException(
          "the matrices of " + argument.name + " and " + inputs[0].name + " differ in shape");
    }
  }

  /** Throws unless the arguments fit each other. */
  void check() {
    if (bound != arguments.length) {
      throw new IllegalStateException(operation.name + " got " + bound + " arguments");
    }
    if (operation.isElementwise()) {
      checkElements();
    } else if (operation.square && layout.count() > 0 && layout.rows(0) != layout.columns(0)) {
      throw new IllegalArgumentException(
          "the matrices must be square, but are " + layout.rows(0) + " by " + layout.columns(0));
    }
    floatInput = false;
    allFloats = true;
    for (Argument argument : arguments) {
      floatInput |= !argument.output && argument.view.holdsFloats();
      allFloats &= argument.view.holdsFloats();
    }
    for (int k = 0; k < outputs.length; k++) {
      checkOutput(outputs[k], inputs.length + k);
    }
  }

  /** The first argument that is not a single value gives the count. */
  private void checkElements() {
    int first = 0;
    while (arguments[first].mayBeOne && arguments[first].view.count() == 1) {
      first++;
    }
    layout = elements.recount(arguments[first].view.count());
    for (Argument input : inputs) {
      input.shared = input.mayBeOne && input.view.count() == 1 && layout.count() != 1;
      if (!input.shared) {
        Argument.requireShape(input.view, layout, input.extent, input.name);
      }
    }
  }

  private void checkOutput(Argument output, int earlier) {
    Argument.requireShape(output.view, layout, output.extent, output.name);
    refuseIf(output.view.isReadOnly(), output, "is read-only", "");
    refuseIf(
        output.view.isPacked() && output.extent != Extent.SYMMETRIC,
        output,
        "is packed, but the result is not symmetric",
        "");
    refuseIf(
        operation.isElementwise() && output.view.holdsFloats() && !floatInput,
        output,
        "holds floats, but the input holds doubles",
        "");
    refuseIf(overlaps.within(output.view), output, "overlaps itself", "");
    for (int k = 0; k < earlier; k++) {
      Argument other = arguments[k];
      if (overlaps.between(output.view, other.view)) {
        refuseIf(other.output || !operation.isElementwise(), output, "overlaps ", other.name);
        refuseIf(
            overlaps.acrossProblems(output.view, other.view),
            output,
            "is not element for element the same as, and yet overlaps, ",
            other.name);
        output.inPlace = true;
      }
    }
  }

  private static void refuseIf(boolean wrong, Argument argument, String fault, String other) {
    if (wrong) {
      throw new IllegalArgumentException(argument.name + " " + fault + other);
    }
  }

  /** Returns the rough scalar time of one problem. */
  long nanos(int rows, int columns) {
    return Math.max(1, Math.min(operation.nanos(rows, columns) * weight, Operation.MOST_NANOS));
  }

  /** Lets go of the caller's memory. */
  void release() {
    for (int k = 0; k < bound; k++) {
      arguments[k].release();
    }
    bound = 0;
    weight = 1;
    layout = elements;
    flags = NO_FLAGS;
  }

  /** A matrix has the numbers of its first output, and an element those of all its outputs. */
  @Override
  public int parts(int index) {
    int size = (int) outputs[0].extent.size(layout.rows(index), layout.columns(index));
    return operation.isElementwise() ? size * outputs.length : size;
  }

  @Override
  public double get(int index, int part) {
    return hasPartsApart()
        ? outputs[part].get(layout, index, 0)
        : outputs[0].get(layout, index, part);
  }

  @Override
  public void set(int index, int part, double value) {
    if (hasPartsApart()) {
      outputs[part].put(layout, index, 0, value);
    } else {
      outputs[0].put(layout, index, part, value);
    }
  }

  private boolean hasPartsApart() {
    return outputs[0].extent == Extent.ELEMENT;
  }
}
