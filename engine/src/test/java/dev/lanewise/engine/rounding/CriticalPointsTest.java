package dev.lanewise.engine.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CriticalPointsTest {
  @Test
  void lanesAgreeAtEveryNumberMidpointAndNeighbourOfTheSmallFormats() {
    for (Format format :
        List.of(
            Format.E2M1, Format.E4M3FNUZ, Format.E4M3, Format.E5M2, Format.FP16, Format.BFLOAT16)) {
      assertLanesAgree(Rounding.to(format));
    }
  }

  @Test
  void lanesAgreeAtBothEndsOfTheFastPathsRange() {
    assertLanesAgree(Rounding.to(Format.custom(2, 900)).withSubnormals(false));
    assertLanesAgree(Rounding.to(Format.custom(2, 910)));
  }

  private static void assertLanesAgree(Rounding base) {
    double[] x = criticalPoints(base.format());
    double[] expected = new double[x.length];
    double[] out = new double[x.length];
    Flags expectedFlags = Flags.allocate(x.length);
    Flags flags = Flags.allocate(x.length);
    for (Mode mode : Mode.values()) {
      Rounding options = base.withMode(mode);
      Rounder.create(options, Backend.scalar()).round(x, expected, expectedFlags);
      Rounder.create(options, Backend.vector()).round(x, out, flags);
      assertArrayEquals(expected, out, options::toString);
      assertArrayEquals(expectedFlags.toByteArray(), flags.toByteArray(), options::toString);
    }
  }

  /** The doubles with one bit more than a format include all its numbers and midpoints. */
  private static double[] criticalPoints(Format format) {
    long step = 1L << (52 - format.precision());
    long first = Double.doubleToLongBits(format.leastSubnormal() / 4);
    long last = Double.doubleToLongBits(2 * format.largest());
    return LongStream.iterate(first, bits -> bits <= last, bits -> bits + step)
        .flatMap(bits -> LongStream.of(bits - 1, bits, bits + 1))
        .mapToDouble(Double::longBitsToDouble)
        .flatMap(point -> DoubleStream.of(point, -point))
        .toArray();
  }
}
