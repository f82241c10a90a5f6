package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.lanes.LaneErrorFree.orderedSumError;
import static dev.lanewise.engine.lanes.LaneErrorFree.productError;
import static dev.lanewise.engine.lanes.LaneErrorFree.sumError;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;
import static dev.lanewise.internal.complex.Coefficients.ATANH_0;
import static dev.lanewise.internal.complex.Coefficients.ATANH_1;
import static dev.lanewise.internal.complex.Coefficients.ATANH_2;
import static dev.lanewise.internal.complex.Coefficients.ATANH_3;
import static dev.lanewise.internal.complex.Coefficients.ATANH_4;
import static dev.lanewise.internal.complex.Coefficients.ATANH_5;
import static dev.lanewise.internal.complex.Coefficients.ATANH_6;
import static dev.lanewise.internal.complex.Coefficients.LN2_0;
import static dev.lanewise.internal.complex.Coefficients.LN2_1;
import static dev.lanewise.internal.complex.ComplexKernels.ROW;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Bits;
import dev.lanewise.internal.complex.HalfLog;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code HalfLog}. */
final class LaneHalfLog {
  /** Takes the place of the exponent, so that an integer in the fraction counts from here. */
  private static final double UNIT_STEPS = 0x1p52;

  private final double[] power = new double[ROW];
  private final LaneDoubled excess = new LaneDoubled();

  void ofOnePlus(LaneDoubled x, Row out, Passes passes) {
    splitOnePlus(x, passes);
    series(out, passes);
  }

  void ofSquares(Row x, Row y, Row out, Passes passes) {
    splitSquares(x, y, passes);
    series(out, passes);
  }

  private void splitOnePlus(LaneDoubled x, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector high = load(x.high, i);
            DoubleVector nearest = nearestPower(high.add(1));
            DoubleVector offset = all(1).sub(nearest);
            DoubleVector w = high.add(offset);
            nearest.intoArray(power, i);
            w.intoArray(excess.high, i);
            sumError(high, offset, w).add(load(x.low, i)).intoArray(excess.low, i);
          }
        });
  }

  private void splitSquares(Row x, Row y, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector a = read(x, i);
            DoubleVector b = read(y, i);
            DoubleVector xx = a.mul(a);
            DoubleVector yy = b.mul(b);
            DoubleVector sum = xx.add(yy);
            DoubleVector nearest = nearestPower(sum);
            DoubleVector xError = productError(a, a, xx);
            DoubleVector yError = productError(b, b, yy);
            DoubleVector errors = xError.add(yError);
            DoubleVector rough = sum.sub(nearest);
            DoubleVector lost = sumError(xx, yy, sum);
            DoubleVector restored = rough.add(lost);
            DoubleVector w = restored.add(errors);
            nearest.intoArray(power, i);
            w.intoArray(excess.high, i);
            sumError(xError, yError, errors)
                .add(orderedSumError(rough, lost, restored))
                .add(orderedSumError(restored, errors, w))
                .intoArray(excess.low, i);
          }
        });
  }

  private static DoubleVector nearestPower(DoubleVector s) {
    return s.mul(HalfLog.SQRT2).viewAsIntegralLanes().and(Bits.EXPONENT).viewAsFloatingLanes();
  }

  private void series(Row out, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector nearest = load(power, i);
            DoubleVector w = load(excess.high, i);
            DoubleVector wLow = load(excess.low, i);
            DoubleVector k = exponent(nearest);
            DoubleVector twice = nearest.add(nearest);
            DoubleVector divisor = twice.add(w);
            DoubleVector divisorLow = orderedSumError(twice, w, divisor).add(wLow);
            DoubleVector reciprocal = all(1).div(divisor);
            DoubleVector r = w.mul(reciprocal);
            DoubleVector negated = r.neg();
            DoubleVector rLow =
                negated.fma(divisorLow, negated.fma(divisor, w).add(wLow)).mul(reciprocal);
            DoubleVector z = r.mul(r);
            DoubleVector p =
                z.fma(ATANH_6, ATANH_5).fma(z, z.broadcast(ATANH_4)).fma(z, z.broadcast(ATANH_3));
            p =
                p.fma(z, z.broadcast(ATANH_2))
                    .fma(z, z.broadcast(ATANH_1))
                    .fma(z, z.broadcast(ATANH_0));
            DoubleVector base = k.mul(LN2_0 / 2);
            DoubleVector sum = base.add(r);
            DoubleVector low = k.fma(z.broadcast(LN2_1 / 2), r.sub(sum.sub(base)).add(rLow));
            sum.add(r.mul(z).fma(p, low)).intoArray(out.array(), out.offset() + i);
          }
        });
  }

  /** Does without a cast from long, which is fast only with AVX-512. */
  private static DoubleVector exponent(DoubleVector power) {
    return power
        .viewAsIntegralLanes()
        .lanewise(LSHR, Bits.FRACTION_WIDTH)
        .or(all(UNIT_STEPS).viewAsIntegralLanes())
        .viewAsFloatingLanes()
        .sub(UNIT_STEPS + Double.MAX_EXPONENT);
  }
}
