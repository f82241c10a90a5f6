package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.lanes.LaneErrorFree.sumError;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.load;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Bits;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The lane twin of {@code SinhCosh}. */
final class LaneSinhCosh {
  final LaneDoubled sinh = new LaneDoubled();
  final LaneDoubled cosh = new LaneDoubled();
  private final LaneExpSeries series = new LaneExpSeries();

  void of(Row x, Passes passes) {
    series.of(x, passes);
    combine(x, passes);
  }

  private void combine(Row x, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector given = read(x, i);
            DoubleVector power = LaneExpSeries.power(given);
            DoubleVector up = power.mul(0.5);
            DoubleVector down = LaneBits.halfReciprocal(power);
            DoubleVector s = up.sub(down);
            DoubleVector c = up.add(down);
            DoubleVector cLow = sumError(up, down, c);
            DoubleVector sLow = copySign(cLow, given).neg();
            LongVector sign = given.viewAsIntegralLanes().and(Bits.SIGN);
            DoubleVector r = load(series.r, i);
            DoubleVector even = load(series.even, i);
            DoubleVector odd = load(series.odd, i);

            DoubleVector linear = c.fma(r, s);
            DoubleVector tail =
                s.fma(even, c.fma(odd, c.fma(r, s.sub(linear)).add(cLow.fma(r, sLow))));
            DoubleVector sum = linear.add(tail);
            sum.viewAsIntegralLanes().or(sign).viewAsFloatingLanes().intoArray(sinh.high, i);
            tail.sub(sum.sub(linear)).intoArray(sinh.low, i);

            linear = s.fma(r, c);
            tail = c.fma(even, s.fma(odd, s.fma(r, c.sub(linear)).add(sLow.fma(r, cLow))));
            sum = linear.add(tail);
            sum.intoArray(cosh.high, i);
            tail.sub(sum.sub(linear)).intoArray(cosh.low, i);
          }
        });
  }
}
