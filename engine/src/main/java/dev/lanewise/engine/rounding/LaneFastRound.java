package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.allBits;
import static dev.lanewise.engine.lanes.Lanes.load;
import static dev.lanewise.engine.rounding.LaneFlags.literal;
import static dev.lanewise.internal.flags.FlagBits.INEXACT;
import static dev.lanewise.internal.flags.FlagBits.OVERFLOW;
import static dev.lanewise.internal.flags.FlagBits.UNDERFLOW;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.rounding.ElementBlock;
import dev.lanewise.internal.rounding.FastRound;
import dev.lanewise.internal.rounding.RoundingPlan;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * The lane twin of {@code FastRound}, and of what {@code ScalarRound} does with its result. Each
 * rule has a loop of its own, since every operation that is saved shows in the time. They are
 * written by hand because they narrow their flags to 16 bits as they go, which the generator
 * cannot.
 */
final class LaneFastRound {
  private LaneFastRound() {}

  static void nearestEven(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      store(x, shift(x, binade(plan, x), plan.shifter), out, flags, i);
    }
  }

  static void tiesAway(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      DoubleVector nudged = x.reinterpretAsLongs().or(allBits(1)).reinterpretAsDoubles();
      store(x, shift(nudged, binade(plan, x), plan.shifter), out, flags, i);
    }
  }

  static void up(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      DoubleVector binade = binade(plan, x);
      DoubleVector nearest = shift(x, binade, plan.shifter);
      DoubleVector above = binade.fma(all(plan.epsilon), nearest);
      store(x, nearest.blend(above, nearest.lt(x)), out, flags, i);
    }
  }

  static void down(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      store(x, floor(plan, x), out, flags, i);
    }
  }

  static void towardZero(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      store(x, floor(plan, x.abs()), out, flags, i);
    }
  }

  static void odd(RoundingPlan plan, Slot source, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      DoubleVector binade = binade(plan, x);
      DoubleVector even = shift(x, binade, 2 * plan.shifter);
      DoubleVector odd = copySign(binade, x.sub(even)).fma(all(plan.epsilon), even);
      store(x, odd.blend(x, even.eq(x)), out, flags, i);
    }
  }

  static void stochastic(
      RoundingPlan plan, Slot source, double[] thresholds, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(source.array, source.offset + i);
      DoubleVector binade = binade(plan, x);
      DoubleVector nearest = shift(x, binade, plan.shifter);
      DoubleVector gap = binade.mul(plan.epsilon);
      DoubleVector rest = x.sub(nearest);
      DoubleVector other = nearest.add(copySign(gap, rest));
      store(x, nearest.blend(other, load(thresholds, i).mul(gap).lt(rest.abs())), out, flags, i);
    }
  }

  /**
   * Finishes the results that overflow or are flushed, and marks those that are too large to trust.
   */
  static void limit(RoundingPlan plan, Slot out, LaneFlags flags, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = load(out.array, out.offset + i);
      DoubleVector a = x.abs();
      VectorMask<Double> overflows = a.compare(GT, plan.grid.largest());
      VectorMask<Double> flushed = a.lt(plan.leastKept).and(a.compare(GT, 0));
      DoubleVector beyond = all(plan.positiveOverflow).blend(plan.negativeOverflow, x.lt(0));
      DoubleVector threshold = all(plan.positiveThreshold).blend(plan.negativeThreshold, x.lt(0));
      DoubleVector small = copySign(all(plan.leastKept).blend(0, a.lt(threshold)), x);
      x.blend(beyond, overflows)
          .blend(small, flushed)
          .add(plan.zero)
          .intoArray(out.array, out.offset + i);
      DoubleVector raised =
          literal(0)
              .blend(literal(INEXACT | OVERFLOW), overflows)
              .blend(literal(INEXACT | UNDERFLOW), flushed);
      flags.noteLiterals(
          i,
          literal(ElementBlock.UNFINISHED).blend(raised, a.compare(LE, 1 / RoundingPlan.SAFE_MIN)));
    }
  }

  /** Takes the maximum of ints, since AVX2 has none of longs. Both low halves are zero. */
  private static DoubleVector binade(RoundingPlan plan, DoubleVector x) {
    IntVector exponent =
        x.reinterpretAsLongs().and(allBits(FastRound.EXPONENT)).reinterpretAsInts();
    return exponent.max(all(plan.leastBinade).reinterpretAsInts()).reinterpretAsDoubles();
  }

  /** The magnitude must have the wanted sign already, or none. */
  private static DoubleVector copySign(DoubleVector magnitude, DoubleVector sign) {
    return sign.reinterpretAsLongs()
        .and(allBits(Long.MIN_VALUE))
        .or(magnitude.reinterpretAsLongs())
        .reinterpretAsDoubles();
  }

  private static DoubleVector shift(DoubleVector x, DoubleVector binade, double shifter) {
    return binade.fma(all(-shifter), binade.fma(all(shifter), x));
  }

  private static DoubleVector floor(RoundingPlan plan, DoubleVector x) {
    DoubleVector binade = binade(plan, x);
    DoubleVector nearest = shift(x, binade, plan.shifter);
    return nearest.blend(binade.fma(all(-plan.epsilon), nearest), x.lt(nearest));
  }

  private static void store(
      DoubleVector x, DoubleVector rounded, Slot out, LaneFlags flags, int i) {
    DoubleVector result = copySign(rounded, x);
    result.intoArray(out.array, out.offset + i);
    flags.noteRounding(i, x, result);
  }
}
