package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.load;

import dev.lanewise.engine.lanes.LaneErrorFree;
import dev.lanewise.internal.rounding.Augment;
import dev.lanewise.internal.rounding.Block;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@code Augment}'s fast path. */
final class LaneAugment {
  private LaneAugment() {}

  static void add(Block block, double ySign, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(block.x.array, block.x.offset + i);
      DoubleVector y = load(block.y.array, block.y.offset + i).mul(ySign);
      DoubleVector sum = x.add(y);
      DoubleVector error = LaneErrorFree.sumError(x, y, sum);
      tiesTowardZero(sum, error, block, i);
      markUnless(error.abs().lt(Double.POSITIVE_INFINITY), flags, i);
    }
  }

  static void multiply(Block block, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(block.x.array, block.x.offset + i);
      DoubleVector y = load(block.y.array, block.y.offset + i);
      DoubleVector product = x.mul(y);
      tiesTowardZero(product, LaneErrorFree.productError(x, y, product), block, i);
      markUnless(LaneToOdd.isSafe(x, y, product), flags, i);
    }
  }

  private static void tiesTowardZero(DoubleVector nearest, DoubleVector error, Block block, int i) {
    DoubleVector inward = nearest.mul(Augment.INWARD);
    VectorMask<Double> tie = error.add(error).eq(inward.sub(nearest));
    nearest.blend(inward, tie).intoArray(block.out.array, block.out.offset + i);
    error
        .blend(error.neg(), tie)
        .blend(nearest.mul(0), error.eq(0))
        .intoArray(block.tail.array, block.tail.offset + i);
  }

  private static void markUnless(VectorMask<Double> safe, LaneFlags flags, int i) {
    flags.noteLiterals(i, LaneFlags.literal(Block.UNFINISHED).blend(0, safe));
  }
}
