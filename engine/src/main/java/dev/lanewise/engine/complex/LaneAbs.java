package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.complex.LaneRows.write;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@code Abs}. */
final class LaneAbs implements LaneElementary {
  @Override
  public void enable(Row x, Row y, Row re, Row im, Passes passes) {
    passes.add(
        count -> {
          for (int i = LaneRows.last(count); i >= 0; i -= WIDTH) {
            DoubleVector a = read(x, i);
            DoubleVector b = read(y, i);
            DoubleVector sum = a.mul(a).add(b.mul(b));
            DoubleVector root = sum.sqrt();
            write(
                re,
                i,
                root.add(LaneDoubled.rootLow(sum, LaneDoubled.squaresError(a, b, sum), root)));
          }
        });
  }
}
