package dev.lanewise.internal.rounding;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.flags.FlagSink;
import java.util.function.LongPredicate;

/**
 * The augmented operations of IEEE 754-2019, 9.5. The fast path is Boldo, Lauter and Muller's: an
 * error-free step, whose ties are then moved toward zero.
 */
public final class Augment {
  /** A normal double times this is its neighbour toward zero. */
  public static final double INWARD = 1 - 0x1p-53;

  private static final Plan PLAN = new Plan(Grid.DOUBLES, Rule.TIES_TOWARD_ZERO, false, 0, 0);

  private final ExactRound handler = new ExactRound(PLAN);
  private final Arguments arguments;
  private final Route sums;
  private final Route products;
  private double head;
  private double tail;

  /** Takes the gates to the lanes. */
  public Augment(Arguments arguments, LongPredicate sumGate, LongPredicate productGate) {
    this.arguments = arguments;
    sums = new Route(sumGate);
    products = new Route(productGate);
  }

  /** Returns the latest rounded result. */
  public double head() {
    return head;
  }

  /** Returns the latest error. */
  public double tail() {
    return tail;
  }

  /** Adds, subtracts or multiplies each element of the arguments. */
  public void elementwise(Step step, FlagSink flags) {
    arguments.requireElementwise(step);
    Block block = arguments.block;
    RoundingKernels lanes = (step == Step.MULTIPLY ? products : sums).choose(arguments.length());
    for (int from = 0; from < arguments.length(); from += block.count) {
      arguments.load(step.operands, from);
      arguments.reserve(from);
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
      arguments.store(from, flags);
    }
    flags.finish(arguments);
  }

  private void inScalar(Step step, Block block, int i) {
    double x = block.x.array[block.x.offset + i];
    block.flags[i] = (byte) one(step, x, block.y.array[block.y.offset + i]);
    block.out.array[block.out.offset + i] = head;
    block.tail.array[block.tail.offset + i] = tail;
  }

  /** Sets {@link #head} and {@link #tail}, and returns the flags. */
  public int one(Step step, double x, double y) {
    return step == Step.MULTIPLY ? multiply(x, y) : add(x, step == Step.ADD ? y : -y);
  }

  private int add(double x, double y) {
    double sum = x + y;
    double error = ErrorFree.sumError(x, y, sum);
    if (Double.isFinite(error)) {
      return tiesTowardZero(sum, error);
    }
    head = handler.apply(Step.ADD, x, y, 0, 0);
    boolean ordered = Math.abs(x) >= Math.abs(y);
    return finish(ErrorFree.orderedSumError(ordered ? x : y, ordered ? y : x, head), 0);
  }

  private int multiply(double x, double y) {
    double product = x * y;
    if (ToOdd.isSafe(x, y, product)) {
      return tiesTowardZero(product, ErrorFree.productError(x, y, product));
    }
    head = handler.apply(Step.MULTIPLY, x, y, 0, 0);
    if (!Double.isFinite(head)) {
      return finish(head, 0);
    }
    double error = handler.apply(Step.FMA, x, y, -head, 0);
    return finish(error, handler.flags);
  }

  private int tiesTowardZero(double nearest, double error) {
    double inward = nearest * INWARD;
    boolean tie = error + error == inward - nearest;
    head = tie ? inward : nearest;
    tail = error == 0 ? nearest * 0 : tie ? -error : error;
    return 0;
  }

  /** An exact zero tail takes the head's sign, and a head that is not finite is its own tail. */
  private int finish(double error, int errorFlags) {
    if (!Double.isFinite(head)) {
      tail = head;
      return handler.flags;
    }
    tail = error == 0 && errorFlags == 0 ? head * 0 : error;
    return errorFlags;
  }
}
