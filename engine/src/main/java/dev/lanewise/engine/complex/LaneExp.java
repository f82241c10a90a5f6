package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.complex.LaneRows.write;
import static dev.lanewise.engine.lanes.LaneErrorFree.orderedSumError;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.engine.lanes.Lanes.all;
import static dev.lanewise.engine.lanes.Lanes.load;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code Exp}. */
final class LaneExp implements LaneElementary {
  private final LaneExpSeries series = new LaneExpSeries();
  private final LaneSinCos angle = new LaneSinCos();

  @Override
  public void enable(Row x, Row y, Row re, Row im, Passes passes) {
    series.of(x, passes);
    angle.of(y, passes);
    rotate(x, re, im, passes);
  }

  private void rotate(Row x, Row re, Row im, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            DoubleVector r = load(series.r, i);
            DoubleVector linear = r.add(1);
            DoubleVector tail =
                orderedSumError(all(1), r, linear)
                    .add(load(series.odd, i))
                    .add(load(series.even, i));
            DoubleVector high = linear.add(tail);
            DoubleVector low = orderedSumError(linear, tail, high);
            DoubleVector power = LaneExpSeries.power(read(x, i));
            DoubleVector cos = load(angle.cos.high, i);
            DoubleVector sin = load(angle.sin.high, i);
            write(re, i, high.fma(cos, high.fma(load(angle.cos.low, i), low.mul(cos))).mul(power));
            DoubleVector product = high.fma(sin, high.fma(load(angle.sin.low, i), low.mul(sin)));
            write(im, i, copySign(product, sin).mul(power));
          }
        });
  }
}
