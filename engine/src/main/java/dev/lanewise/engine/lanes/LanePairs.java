package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Moves between interleaved and split parts, two vectors at a time. These loops may be inlined
 * anywhere, so they call nothing but the Vector API, which C2 always inlines.
 *
 * <p>They shuffle longs. JDK 17 checks a shuffle at each use, and C2 moves that out of the loop
 * only if the loop stores no element of the shuffle's type.
 */
final class LanePairs {
  private static final int HALF = WIDTH / 2;
  private static final VectorShuffle<Long> EVEN_FIRST = shuffle(i -> 2 * (i % HALF) + i / HALF);
  private static final VectorShuffle<Long> ODD_FIRST = shuffle(i -> 2 * (i % HALF) + 1 - i / HALF);
  private static final VectorShuffle<Long> SWAP_HALVES = shuffle(i -> i ^ HALF);
  private static final VectorShuffle<Long> FRONT_TO_EVEN = shuffle(i -> i / 2 + i % 2 * HALF);
  private static final VectorShuffle<Long> FRONT_TO_ODD = shuffle(i -> i / 2 + (1 - i % 2) * HALF);
  private static final VectorMask<Long> BACK = VectorMask.fromLong(LONGS, -1L << HALF);

  private LanePairs() {}

  static int deinterleave(double[] pairs, int offset, double[] rows, int re, int im, int count) {
    int whole = count & -WIDTH;
    for (int i = 0; i < whole; i += WIDTH) {
      int at = offset + 2 * i;
      LongVector first = DoubleVector.fromArray(DOUBLES, pairs, at).viewAsIntegralLanes();
      LongVector second = DoubleVector.fromArray(DOUBLES, pairs, at + WIDTH).viewAsIntegralLanes();
      first = first.rearrange(EVEN_FIRST);
      second = second.rearrange(ODD_FIRST);
      first.blend(second, BACK).viewAsFloatingLanes().intoArray(rows, re + i);
      second
          .blend(first, BACK)
          .rearrange(SWAP_HALVES)
          .viewAsFloatingLanes()
          .intoArray(rows, im + i);
    }
    return whole;
  }

  static int interleave(double[] rows, int re, int im, double[] pairs, int offset, int count) {
    int whole = count & -WIDTH;
    for (int i = 0; i < whole; i += WIDTH) {
      int at = offset + 2 * i;
      LongVector real = DoubleVector.fromArray(DOUBLES, rows, re + i).viewAsIntegralLanes();
      LongVector imaginary = DoubleVector.fromArray(DOUBLES, rows, im + i).viewAsIntegralLanes();
      imaginary = imaginary.rearrange(SWAP_HALVES);
      LongVector first = real.blend(imaginary, BACK).rearrange(FRONT_TO_EVEN);
      LongVector second = imaginary.blend(real, BACK).rearrange(FRONT_TO_ODD);
      first.viewAsFloatingLanes().intoArray(pairs, at);
      second.viewAsFloatingLanes().intoArray(pairs, at + WIDTH);
    }
    return whole;
  }

  private static VectorShuffle<Long> shuffle(IntUnaryOperator source) {
    return VectorShuffle.fromOp(LONGS, source);
  }
}
