package dev.lanewise.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the driver needs to know of an operation: its arguments, its kernels, and roughly its cost.
 * Each method adds to the description and returns it. It must not change once a driver has it.
 */
public final class Operation {
  /**
   * One argument.
   *
   * @param name what errors call it
   * @param mayBeOne whether a single problem may stand for all
   */
  record Parameter(String name, Extent extent, boolean mayBeOne) {}

  /** Estimates of one problem stop here, so that sums of them cannot wrap around. */
  static final long MOST_NANOS = 1_000_000_000;

  final String name;
  final Supplier<BatchKernel> kernels;
  final List<Parameter> inputs = new ArrayList<>();
  final List<Parameter> outputs = new ArrayList<>();
  @Nullable Supplier<TileKernels> tiles;
  Operation sampled = this;
  boolean relative;
  boolean square;

  /** An order beyond those that go one to a lane. Larger ones need no further kernels. */
  int largeOrder = 70;

  /** The most elements in a chunk of an elementwise operation, and 0 for matrices. */
  int block;

  private boolean cubic = true;
  private long nanosEach;

  private Operation(String name, Supplier<BatchKernel> kernels) {
    this.name = name;
    this.kernels = kernels;
  }

  /**
   * Begins a description.
   *
   * @param name tells its kernels from all others in the JVM, since lanes are compiled by name
   * @param kernels makes a kernel for each thread
   */
  public static Operation of(String name, Supplier<BatchKernel> kernels) {
    return new Operation(name, kernels);
  }

  /** Adds an input, which takes the next of {@link Chunk#inputs}. */
  public Operation in(String argument, Extent extent) {
    inputs.add(new Parameter(argument, extent, false));
    return this;
  }

  /** Adds an input that may also be a single problem, which the kernel then sees repeated. */
  public Operation inOrOne(String argument, Extent extent) {
    inputs.add(new Parameter(argument, extent, true));
    return this;
  }

  /** Adds the two inputs of banded problems. */
  public Operation inBands() {
    return in("the diagonal", Extent.DIAGONAL).in("the off-diagonal", Extent.OFF_DIAGONAL);
  }

  /**
   * Adds an output, which takes the next of {@link Chunk#outputs}. The first output of a matrix
   * operation is the one that scales with the input: substitutions see it, and floats underflow by
   * it.
   */
  public Operation out(String argument, Extent extent) {
    outputs.add(new Parameter(argument, extent, false));
    return this;
  }

  /** Adds kernels for fixed shapes. */
  public Operation tiles(Supplier<TileKernels> fixed) {
    tiles = fixed;
    return this;
  }

  /** Says that only square matrices are allowed. */
  public Operation square() {
    square = true;
    return this;
  }

  /**
   * Says that the work grows with the square of the order, rather than the cube.
   *
   * @param large an order beyond which no further kernels are needed
   */
  public Operation quadratic(int large) {
    cubic = false;
    largeOrder = large;
    return this;
  }

  /** Says that each value has a small relative error, so that any one of them can underflow. */
  public Operation relative() {
    relative = true;
    return this;
  }

  /**
   * Says that problems are single elements, which the kernel takes as {@linkplain Chunk rows}.
   *
   * @param blockLength the most elements in a chunk, a multiple of 16
   * @param nanos the rough time of one element in scalar code
   */
  public Operation elementwise(int blockLength, int nanos) {
    block = blockLength;
    nanosEach = nanos;
    return this;
  }

  /** Gives the operation that samples run, if this one's kernels read the state of a call. */
  public Operation sampledAs(Operation other) {
    sampled = other;
    return this;
  }

  boolean isElementwise() {
    return block > 0;
  }

  /** Returns a rough scalar time for one problem, which is good enough to size and route work. */
  long nanos(int rows, int columns) {
    if (isElementwise()) {
      return nanosEach;
    }
    double entries = (double) rows * columns;
    return (long)
        Math.min((double) MOST_NANOS, entries * (20 + (cubic ? 2.0 * Math.min(rows, columns) : 0)));
  }
}
