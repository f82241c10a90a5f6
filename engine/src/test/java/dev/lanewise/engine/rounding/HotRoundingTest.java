package dev.lanewise.engine.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.rounding.Augmented;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import dev.lanewise.testmatrices.internal.Allocation;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HotRoundingTest {
  private final Workload workload = new Workload(5003);

  @Test
  void compiledLanesAllocateNothingAndGiveTheScalarBits() {
    for (Mode mode : Mode.values()) {
      for (Rounding base : Workload.OPTIONS) {
        Rounding options = base.withMode(mode);
        Rounder lanes = Rounder.create(options, Backend.vector());
        assertEquals(0, Allocation.whenWarm(() -> workload.run(lanes)), options::toString);
        assertEquals(
            workload.run(Rounder.create(options, Backend.scalar())),
            workload.run(Rounder.create(options, Backend.vector())),
            options::toString);
      }
    }
  }

  @Test
  void compiledAugmentedLanesAllocateNothingAndGiveTheScalarBits() {
    Augmented lanes = Augmented.create(Backend.vector());
    lanes.warmUp();
    assertEquals(0, Allocation.whenWarm(() -> workload.run(lanes)));
    assertEquals(workload.run(Augmented.create(Backend.scalar())), workload.run(lanes));
  }

  @Test
  void lanesAgreeAtEveryNumberMidpointAndNeighbourOfTheSmallFormats() {
    for (Format format : List.of(Format.E4M3, Format.E5M2, Format.FP16, Format.BFLOAT16)) {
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
