package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.rounding.Plan;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@code BitFlips}. */
final class LaneBitFlips {
  private LaneBitFlips() {}

  static void apply(Plan plan, Slot out, int count, long position) {
    for (int i = 0; i < count; i += WIDTH) {
      LongVector draw = LaneDraws.bits(plan.flipKey, position + i);
      DoubleVector x = load(out.array, out.offset + i);
      DoubleVector a = x.abs();
      LongVector place =
          LaneDraws.mix(draw).lanewise(LSHR, 32).mul(plan.grid.precision() - 1).lanewise(LSHR, 32);
      DoubleVector lift = all(0).blend(plan.flipLift, a.lt(plan.flipLift));
      LongVector bit = LongVector.broadcast(LONGS, 1L << 51).lanewise(LSHR, place);
      DoubleVector flipped =
          a.add(lift).reinterpretAsLongs().lanewise(XOR, bit).reinterpretAsDoubles().sub(lift);
      VectorMask<Double> flips =
          LaneDraws.uniform(draw)
              .lt(plan.flipProbability)
              .and(a.compare(GE, plan.leastFlipped))
              .and(flipped.compare(LE, plan.grid.largest()));
      x.blend(copySign(flipped, x).add(plan.zero), flips).intoArray(out.array, out.offset + i);
    }
  }
}
