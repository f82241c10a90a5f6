package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.LaneRows.read;
import static dev.lanewise.engine.complex.LaneRows.write;
import static dev.lanewise.engine.lanes.LaneSigns.copySign;
import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.engine.lanes.Passes;
import dev.lanewise.internal.complex.Bits;
import dev.lanewise.internal.complex.Row;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The lane twin of {@code Bits}. */
final class LaneBits {
  private LaneBits() {}

  static DoubleVector roughReciprocal(DoubleVector x) {
    return subtractBits(Bits.RECIPROCAL, x);
  }

  static DoubleVector halfReciprocal(DoubleVector power) {
    return subtractBits(Bits.HALF_RECIPROCAL, power);
  }

  private static DoubleVector subtractBits(long bits, DoubleVector x) {
    return LongVector.broadcast(LONGS, bits).sub(x.viewAsIntegralLanes()).viewAsFloatingLanes();
  }

  /** A pass that stores {@code factor * copySign(magnitude, sign)}. */
  static void copySigns(Row magnitude, Row sign, double factor, Row out, Passes passes) {
    passes.add(
        count -> {
          for (int i = 0; i < count; i += WIDTH) {
            write(out, i, copySign(read(magnitude, i), read(sign, i)).mul(factor));
          }
        });
  }
}
