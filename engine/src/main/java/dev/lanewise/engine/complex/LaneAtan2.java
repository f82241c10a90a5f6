package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.lanes.LaneErrorFree.sumError;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;
import static dev.lanewise.internal.complex.Coefficients.ATAN_0;
import static dev.lanewise.internal.complex.Coefficients.ATAN_1;
import static dev.lanewise.internal.complex.Coefficients.ATAN_10;
import static dev.lanewise.internal.complex.Coefficients.ATAN_11;
import static dev.lanewise.internal.complex.Coefficients.ATAN_2;
import static dev.lanewise.internal.complex.Coefficients.ATAN_3;
import static dev.lanewise.internal.complex.Coefficients.ATAN_4;
import static dev.lanewise.internal.complex.Coefficients.ATAN_5;
import static dev.lanewise.internal.complex.Coefficients.ATAN_6;
import static dev.lanewise.internal.complex.Coefficients.ATAN_7;
import static dev.lanewise.internal.complex.Coefficients.ATAN_8;
import static dev.lanewise.internal.complex.Coefficients.ATAN_9;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_0;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_LOW;
import static dev.lanewise.internal.complex.ComplexKernels.ROW;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Bits;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The lane twin of {@code Atan2}. */
final class LaneAtan2 {
  private final double[] octants = new double[ROW];
  private final LaneDoubled slope = new LaneDoubled();

  /** Stores the angles with the signs of another row, which is y itself for the usual atan2. */
  void of(Row y, Row x, Row sign, Row out, Passes passes) {
    turn(y, x, passes);
    series(sign, out, passes);
  }

  private void turn(Row y, Row x, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector given = read(x, i);
            DoubleVector a = given.abs();
            DoubleVector b = read(y, i).abs();
            DoubleVector c = copySign(all(1), given).blend(0, a.add(a).lt(b));
            DoubleVector s = all(0).blend(1, a.lt(b.add(b)));
            DoubleVector along = c.mul(given);
            DoubleVector across = s.mul(b);
            DoubleVector run = along.add(across);
            DoubleVector rise = c.fma(b, s.mul(given).neg());
            DoubleVector reciprocal = all(1).div(run);
            DoubleVector r = rise.mul(reciprocal);
            DoubleVector negated = r.neg();
            c.fma(s.sub(2), all(2)).intoArray(octants, i);
            r.intoArray(slope.high, i);
            negated
                .fma(sumError(along, across, run), negated.fma(run, rise))
                .mul(reciprocal)
                .intoArray(slope.low, i);
          }
        });
  }

  private void series(Row sign, Row out, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector r = load(slope.high, i);
            DoubleVector rLow = load(slope.low, i);
            DoubleVector n = load(octants, i);
            LongVector signBit = read(sign, i).viewAsIntegralLanes().and(Bits.SIGN);
            DoubleVector z = r.mul(r);
            DoubleVector zz = z.mul(z);
            DoubleVector even = zz.fma(ATAN_10, ATAN_8).fma(zz, all(ATAN_6)).fma(zz, all(ATAN_4));
            DoubleVector odd = zz.fma(ATAN_11, ATAN_9).fma(zz, all(ATAN_7)).fma(zz, all(ATAN_5));
            even = even.fma(zz, all(ATAN_2));
            odd = odd.fma(zz, all(ATAN_3)).fma(zz, all(ATAN_1));
            DoubleVector p = even.fma(z, odd).fma(z, all(ATAN_0));
            DoubleVector base = n.mul(HALF_PI_0 / 2);
            DoubleVector sum = base.add(r);
            DoubleVector low = n.fma(z.broadcast(HALF_PI_LOW / 2), r.sub(sum.sub(base)).add(rLow));
            LongVector angle = sum.add(r.fma(p, rLow.neg()).fma(z, low)).viewAsIntegralLanes();
            angle.or(signBit).viewAsFloatingLanes().intoArray(out.array(), out.offset() + i);
          }
        });
  }
}
