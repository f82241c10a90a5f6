package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;

import dev.lanewise.engine.lanes.LaneErrorFree;
import dev.lanewise.internal.rounding.Block;
import dev.lanewise.internal.rounding.Compensated;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code Compensated}'s inner loop. */
final class LaneCompensated {
  private LaneCompensated() {}

  static void sum(Block block, double[] sums, double[] errors, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      add(i, load(block.x.array, block.x.offset + i), all(0), sums, errors);
    }
  }

  static void dot(Block block, double[] sums, double[] errors, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(block.x.array, block.x.offset + i);
      DoubleVector y = load(block.y.array, block.y.offset + i);
      DoubleVector product = x.mul(y);
      add(i, product, LaneErrorFree.productError(x, y, product), sums, errors);
    }
  }

  private static void add(
      int i, DoubleVector term, DoubleVector termError, double[] sums, double[] errors) {
    int stripe = i & (Compensated.STRIPES - 1);
    DoubleVector before = load(sums, stripe);
    DoubleVector sum = before.add(term);
    load(errors, stripe)
        .add(LaneErrorFree.sumError(before, term, sum).add(termError))
        .intoArray(errors, stripe);
    sum.intoArray(sums, stripe);
  }
}
