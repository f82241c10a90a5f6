package dev.lanewise.internal.rounding;

import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Driver;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.flags.FlagSink;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * A rounder's operations. It counts their roundings, so that each gets fresh random numbers.
 * Operands are arrays or buffers.
 */
public final class Roundings {
  private final RoundingPlan forDoubles;
  private final RoundingPlan forFloats;
  private final ScalarRound scalar;
  private final SingleResult single = new SingleResult();
  private final ProductOperands factors = new ProductOperands();
  private long position;

  /** Takes the plans for results that are held in doubles and in floats. */
  public Roundings(RoundingPlan forDoubles, RoundingPlan forFloats) {
    this.forDoubles = forDoubles;
    this.forFloats = forFloats;
    scalar = new ScalarRound(forDoubles);
  }

  /** Returns a new instance, which goes on from this one's place in the random numbers. */
  public Roundings copy() {
    Roundings copy = new Roundings(forDoubles, forFloats);
    copy.position = position;
    return copy;
  }

  /** Describes a step on each element. */
  public Operation describe(ExactOperation step) {
    return RoundingKernel.describe(step, forDoubles, forFloats);
  }

  /** Describes the matrix product. */
  public Operation describeProduct() {
    return MatrixProduct.describe(forDoubles, factors)
        .sampledAs(MatrixProduct.describe(forDoubles, ProductOperands.SAMPLE));
  }

  /** Rounds one operation. */
  public double one(ExactOperation step, double x, double y, double z) {
    return scalar.apply(step, x, y, z, position++);
  }

  /** Rounds one number. */
  public double one(double x, Flags flags) {
    FlagSink sink = FlagAccess.open(flags, 1);
    double result = one(ExactOperation.ROUND, x, 0, 0);
    return single.finish(result, scalar.flags, sink);
  }

  /** Runs a call that has its arguments, and that rounds each element {@code times} times. */
  public void run(Driver call, long times, Flags flags) {
    int count = call.check(flags);
    call.parameter((double) position).weight(times);
    position += times * count;
    call.solve();
  }

  /** Multiplies the m x n matrix x by the n x p matrix y, in a call that has just begun. */
  public void product(
      Driver call, int m, int n, int p, Object x, Object y, Object out, Flags flags) {
    try {
      factors.point(m, n, p, x, y, out);
      run(call.with(out), 2L * n, flags);
    } finally {
      factors.clear();
    }
  }

  /** Adds up x, or the rounded products of x and y, from the left and starting from zero. */
  public double sum(boolean products, Object x, Object y, Flags flags) {
    try {
      int length = factors.point(x, y);
      FlagSink sink = FlagAccess.open(flags, 1);
      double sum = 0;
      int raised = 0;
      for (int i = 0; i < length; i++) {
        if (i % ElementBlock.CAPACITY == 0) {
          Interrupts.check();
        }
        double term = factors.x.get(i, 0);
        if (products) {
          term = one(ExactOperation.MULTIPLY, term, factors.y.get(i, 0), 0);
          raised |= scalar.flags;
        }
        sum = one(ExactOperation.ADD, sum, term, 0);
        raised |= scalar.flags;
      }
      return single.finish(sum, raised, sink);
    } finally {
      factors.clear();
    }
  }
}
