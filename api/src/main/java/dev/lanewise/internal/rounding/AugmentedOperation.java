package dev.lanewise.internal.rounding;

import dev.lanewise.internal.arithmetic.ErrorFree;

/**
 * The augmented operations of IEEE 754-2019. The fast path is an error-free step, whose ties are
 * then moved toward zero.
 */
public final class AugmentedOperation {
  /** A normal double times this is its neighbour toward zero. */
  private static final double INWARD = 1 - 0x1p-53;

  private static final RoundingPlan PLAN =
      new RoundingPlan(
          Grid.DOUBLES, RoundingRule.TIES_TOWARD_ZERO, RoundingPlan.Subnormals.KEPT, false, 0, 0);

  private final ExactRound handler = new ExactRound(PLAN);

  /** The latest rounded result. */
  public double head;

  /** Its error. */
  public double tail;

  public AugmentedOperation() {}

  /** Sets {@link #head} and {@link #tail}, and returns the flags. */
  public int apply(ExactOperation step, double x, double y) {
    return step == ExactOperation.MULTIPLY
        ? multiply(x, y)
        : add(x, step == ExactOperation.ADD ? y : -y);
  }

  private int add(double x, double y) {
    double sum = x + y;
    double error = ErrorFree.sumError(x, y, sum);
    if (Double.isFinite(error)) {
      return tiesTowardZero(sum, error);
    }
    head = handler.apply(ExactOperation.ADD, x, y, 0, 0);
    boolean ordered = Math.abs(x) >= Math.abs(y);
    return finish(ErrorFree.orderedSumError(ordered ? x : y, ordered ? y : x, head), 0);
  }

  private int multiply(double x, double y) {
    double product = x * y;
    if (ToOdd.isSafe(x, y, product)) {
      return tiesTowardZero(product, ErrorFree.productError(x, y, product));
    }
    head = handler.apply(ExactOperation.MULTIPLY, x, y, 0, 0);
    if (!Double.isFinite(head)) {
      return finish(head, 0);
    }
    double error = handler.apply(ExactOperation.FMA, x, y, -head, 0);
    return finish(error, handler.flags);
  }

  private int tiesTowardZero(double nearest, double error) {
    head = head(nearest, error);
    tail = tail(nearest, error);
    return 0;
  }

  /** Returns the head of an exact sum of the nearest double and its error. */
  static double head(double nearest, double error) {
    return isTie(nearest, error) ? nearest * INWARD : nearest;
  }

  static double tail(double nearest, double error) {
    return error == 0 ? nearest * 0 : isTie(nearest, error) ? -error : error;
  }

  private static boolean isTie(double nearest, double error) {
    return error + error == nearest * INWARD - nearest;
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
