package dev.lanewise.engine.rounding;

import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanewise.internal.rounding.Draws;
import dev.lanewise.internal.rounding.Rule;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The lane twin of {@code Draws}. */
final class LaneDraws {
  private static final long[] STEPS =
      LongStream.rangeClosed(1, WIDTH).map(i -> i * Draws.GAMMA).toArray();

  private LaneDraws() {}

  /** Draws the thresholds of {@link Rule#STOCHASTIC}. */
  static void uniforms(long key, long position, double[] out, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      uniform(bits(key, position + i)).intoArray(out, i);
    }
  }

  /** Draws the thresholds of {@link Rule#STOCHASTIC_EQUAL}. */
  static void coins(long key, long position, double[] out, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      LongVector.zero(LONGS)
          .sub(bits(key, position + i).lanewise(LSHR, 63))
          .and(Draws.ONE)
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
  }

  static LongVector bits(long key, long position) {
    return mix(LongVector.fromArray(LONGS, STEPS, 0).add(key + position * Draws.GAMMA));
  }

  static LongVector mix(LongVector state) {
    LongVector z = state.lanewise(XOR, state.lanewise(LSHR, 30)).mul(Draws.FIRST_MULTIPLIER);
    return z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(Draws.SECOND_MULTIPLIER);
  }

  static DoubleVector uniform(LongVector bits) {
    return bits.lanewise(LSHR, 12).or(Draws.ONE).reinterpretAsDoubles().sub(1);
  }
}
