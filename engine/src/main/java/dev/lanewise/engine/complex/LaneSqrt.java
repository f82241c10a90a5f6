package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneBits.roughReciprocal;
import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.complex.LaneRows.write;
import static dev.lanewise.engine.lanes.LaneErrorFree.orderedSumError;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.load;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@code Sqrt}. */
final class LaneSqrt implements LaneElementary {
  private final LaneDoubled square = new LaneDoubled();

  @Override
  public void enable(Row x, Row y, Row re, Row im, Passes passes) {
    squareOfLarger(x, y, passes);
    components(x, y, re, im, passes);
  }

  private void squareOfLarger(Row x, Row y, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector a = read(x, i).abs();
            DoubleVector b = read(y, i);
            DoubleVector norm = a.mul(a).add(b.mul(b));
            DoubleVector modulus = norm.sqrt();
            DoubleVector low =
                LaneDoubled.rootLow(norm, LaneDoubled.squaresError(a, b, norm), modulus);
            DoubleVector sum = modulus.add(a);
            sum.mul(0.5).intoArray(square.high, i);
            orderedSumError(modulus, a, sum).add(low).mul(0.5).intoArray(square.low, i);
          }
        });
  }

  private void components(Row x, Row y, Row re, Row im, Passes passes) {
    passes.add(
        count -> {
          for (int i = LaneRows.last(count); i >= 0; i -= WIDTH) {
            DoubleVector real = read(x, i);
            DoubleVector imaginary = read(y, i);
            DoubleVector half = imaginary.abs().mul(0.5);
            DoubleVector tt = load(square.high, i);
            DoubleVector t = tt.sqrt();
            DoubleVector tLow = LaneDoubled.rootLow(tt, load(square.low, i), t);
            DoubleVector large = t.add(tLow);
            DoubleVector quotient = half.div(t);
            DoubleVector negated = quotient.neg();
            DoubleVector residual = negated.fma(tLow, negated.fma(t, half));
            DoubleVector small =
                residual.fma(roughReciprocal(t), quotient).blend(large, real.eq(0));
            VectorMask<Double> left = real.lt(0);
            write(re, i, large.blend(small, left));
            write(im, i, copySign(small.blend(large, left), imaginary));
          }
        });
  }
}
