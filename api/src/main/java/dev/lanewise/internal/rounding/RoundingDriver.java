package dev.lanewise.internal.rounding;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.flags.FlagSink;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * Runs a rounder's calls, and counts its roundings so that each gets fresh random numbers. Operands
 * are arrays or buffers, and a call with fewer than a method takes repeats the first.
 */
public final class RoundingDriver {
  private final Arguments arguments = new Arguments(false);
  private final BlockRound doubles;
  private final BlockRound floats;
  private final Map<Step, Route> routes = new EnumMap<>(Step.class);
  private final Single single = new Single();
  private final MatrixProduct product;
  private long position;

  /** Takes the plans for results that are held in doubles and in floats. */
  public RoundingDriver(Backend backend, Plan forDoubles, Plan forFloats) {
    doubles = new BlockRound(forDoubles);
    floats = new BlockRound(forFloats);
    for (Step step : Step.values()) {
      routes.put(step, new Route(backend));
    }
    product = new MatrixProduct(arguments, doubles);
  }

  /** Lets all later calls of a step use lanes. */
  public void open(Step step) {
    route(step).open();
  }

  /** Rounds one operation. */
  public double one(Step step, double x, double y, double z) {
    return doubles.scalar.apply(step, x, y, z, position++);
  }

  /** Rounds one number. */
  public double one(double x, Flags flags) {
    FlagSink sink = FlagAccess.open(flags, 1);
    double result = one(Step.ROUND, x, 0, 0);
    return single.finish(result, doubles.scalar.flags, sink);
  }

  /** Rounds a step on each element of the operands. */
  public void elementwise(Step step, Object x, Object y, Object z, Object out, Flags flags) {
    try {
      arguments.inputs(x, y, z);
      arguments.out.set(out);
      arguments.requireElementwise(step);
      elementwise(step, FlagAccess.open(flags, arguments.length()));
    } finally {
      arguments.release();
    }
  }

  private void elementwise(Step step, FlagSink flags) {
    int length = arguments.length();
    BlockRound round = arguments.out.run.holdsFloats() ? floats : doubles;
    RoundingKernels lanes = route(step).choose(length);
    for (int from = 0; from < length; from += arguments.block.count) {
      arguments.load(step.operands, from);
      arguments.reserve(from);
      round.apply(step, arguments.block, position, lanes);
      position += arguments.block.count;
      arguments.store(from, flags);
    }
    flags.finish(arguments);
  }

  /** Adds up x, or the rounded products of x and y, from the left and starting from zero. */
  public double sum(boolean products, Object x, Object y, Flags flags) {
    try {
      arguments.inputs(x, y, x);
      arguments.y.requireLength(arguments.length());
      return sum(products, FlagAccess.open(flags, 1));
    } finally {
      arguments.release();
    }
  }

  private double sum(boolean products, FlagSink flags) {
    Block block = arguments.block;
    double sum = 0;
    int raised = 0;
    for (int from = 0; from < arguments.length(); from += block.count) {
      arguments.load(products ? 2 : 1, from);
      for (int i = 0; i < block.count; i++) {
        double term = block.x.array[block.x.offset + i];
        if (products) {
          term = one(Step.MULTIPLY, term, block.y.array[block.y.offset + i], 0);
          raised |= doubles.scalar.flags;
        }
        sum = one(Step.ADD, sum, term, 0);
        raised |= doubles.scalar.flags;
      }
    }
    return single.finish(sum, raised, flags);
  }

  /** Multiplies the m x n matrix x by the n x p matrix y. */
  public void matrixProduct(int m, int n, int p, Object x, Object y, Object out, Flags flags) {
    try {
      arguments.inputs(x, y, x);
      arguments.out.set(out);
      product.requireShape(m, n, p);
      FlagSink sink = FlagAccess.open(flags, m * p);
      long products = (long) m * p * n;
      RoundingKernels lanes = m * p < Route.FEW ? null : route(Step.ADD).choose(products);
      long start = position;
      position += 2 * products;
      product.multiply(n, p, start, lanes, sink.bytes());
      sink.finish(arguments);
    } finally {
      arguments.release();
    }
  }

  private Route route(Step step) {
    return Objects.requireNonNull(routes.get(step));
  }
}
