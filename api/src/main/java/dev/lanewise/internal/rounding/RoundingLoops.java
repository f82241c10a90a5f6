package dev.lanewise.internal.rounding;

import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.kernel.Kernel;

/** The loops over a block whose lane code is generated. */
public class RoundingLoops {
  /**
   * Writes each sum or difference, rounded to odd. The next four do the same for their operations.
   */
  @Kernel
  public void add(ElementBlock block, double ySign, double zeroSign, double[] odd, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      odd[lane] = ToOdd.add(at(block.x, lane), at(block.y, lane), ySign, zeroSign);
    }
  }

  @Kernel
  public void multiply(ElementBlock block, double[] odd, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      odd[lane] = ToOdd.multiply(at(block.x, lane), at(block.y, lane));
    }
  }

  @Kernel
  public void divide(ElementBlock block, double[] odd, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      odd[lane] = ToOdd.divide(at(block.x, lane), at(block.y, lane));
    }
  }

  @Kernel
  public void sqrt(ElementBlock block, double[] odd, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      odd[lane] = ToOdd.sqrt(at(block.x, lane));
    }
  }

  @Kernel(pass = 28, block = 256)
  public void fma(ElementBlock block, double zeroSign, double[] odd, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      odd[lane] = ToOdd.fma(at(block.x, lane), at(block.y, lane), at(block.z, lane), zeroSign);
    }
  }

  /**
   * Draws the thresholds of {@link RoundingRule#STOCHASTIC}, given a state and {@link
   * RandomDraws#steps}.
   */
  @Kernel
  public void uniforms(long state, long[] steps, double[] thresholds, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      thresholds[lane] = RandomDraws.uniform(RandomDraws.mix(state + steps[lane]));
    }
  }

  /** Draws those of {@link RoundingRule#STOCHASTIC_EQUAL}. */
  @Kernel
  public void coins(long state, long[] steps, double[] thresholds, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      thresholds[lane] = RandomDraws.coin(RandomDraws.mix(state + steps[lane]));
    }
  }

  @Kernel
  public void flip(RoundingPlan plan, long state, long[] steps, Slot out, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      out.array[out.offset + lane] =
          BitFlips.apply(plan, at(out, lane), RandomDraws.mix(state + steps[lane]));
    }
  }

  /** Writes heads and tails, and tells whether any tail is not finite, and so needs the handler. */
  @Kernel
  public boolean augmentedAdd(ElementBlock block, double ySign, int count) {
    boolean unfinished = false;
    for (int lane = 0; lane < count; lane += WIDTH) {
      double x = at(block.x, lane);
      double y = at(block.y, lane) * ySign;
      double error = ErrorFree.sumError(x, y, x + y);
      store(block, lane, x + y, error);
      unfinished |= any(!Double.isFinite(error));
    }
    return unfinished;
  }

  /** As {@link #augmentedAdd}, for products. */
  @Kernel
  public boolean augmentedMultiply(ElementBlock block, int count) {
    boolean unfinished = false;
    for (int lane = 0; lane < count; lane += WIDTH) {
      double x = at(block.x, lane);
      double y = at(block.y, lane);
      double error = ToOdd.isSafe(x, y, x * y) ? ErrorFree.productError(x, y, x * y) : Double.NaN;
      store(block, lane, x * y, error);
      unfinished |= any(Double.isNaN(error));
    }
    return unfinished;
  }

  /** Adds the terms to the stripes of a compensated sum. */
  @Kernel
  public void sum(ElementBlock block, double[] sums, double[] errors, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      Compensated.add(sums, errors, lane & (Compensated.STRIPES - 1), at(block.x, lane), 0);
    }
  }

  /** As {@link #sum}, for products. */
  @Kernel
  public void dot(ElementBlock block, double[] sums, double[] errors, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      double x = at(block.x, lane);
      double y = at(block.y, lane);
      Compensated.add(
          sums,
          errors,
          lane & (Compensated.STRIPES - 1),
          x * y,
          ErrorFree.productError(x, y, x * y));
    }
  }

  private static void store(ElementBlock block, int lane, double nearest, double error) {
    block.out.array[block.out.offset + lane] = AugmentedOperation.head(nearest, error);
    block.tail.array[block.tail.offset + lane] = AugmentedOperation.tail(nearest, error);
  }

  private static double at(Slot row, int lane) {
    return row.array[row.offset + lane];
  }
}
