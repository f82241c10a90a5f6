package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomnessTest {
  private static final int COUNT = 40_000;
  private static final Rounding STOCHASTIC = Rounding.to(Format.FP16).withMode(Mode.STOCHASTIC);

  private static double[] copies(double x) {
    return DoubleStream.generate(() -> x).limit(COUNT).toArray();
  }

  /** Requires results that are one of two values, the second within four standard deviations. */
  private static void assertShare(double share, double first, double second, double[] results) {
    long seconds = Arrays.stream(results).filter(r -> r == second).count();
    assertEquals(COUNT - seconds, Arrays.stream(results).filter(r -> r == first).count());
    assertEquals(share, (double) seconds / COUNT, 4 * Math.sqrt(share * (1 - share) / COUNT));
  }

  @Test
  void stochasticRoundingHasNoBiasAndLeavesExactValuesAlone() {
    Rounder proportional = Rounder.create(STOCHASTIC);
    Rounder equal = Rounder.create(STOCHASTIC.withMode(Mode.STOCHASTIC_EQUAL));
    Rounder wide = Rounder.create(Rounding.to(Format.FP64).withMode(Mode.STOCHASTIC));
    for (double share : new double[] {0, 0.01, 0.3, 0.5, 0.9}) {
      for (double[] pair : new double[][] {{1, 1 + 0x1p-10}, {-2047, -2048}, {0, 0x1p-24}}) {
        double[] x = copies(pair[0] + share * (pair[1] - pair[0]));
        assertShare(share, pair[0], pair[1], proportional.round(x));
        assertShare(share == 0 ? 0 : 0.5, pair[0], pair[1], equal.round(x));
      }
      double[] sums = copies(1);
      wide.add(sums, copies(-share * 0x1p-53), sums, Flags.allocate(COUNT));
      assertShare(share, 1, Math.nextDown(1.0), sums);
    }
  }

  @Test
  void successiveDrawsAndNearbySeedsAreIndependent() {
    double[] x = copies(2049);
    Rounder rounder = Rounder.create(STOCHASTIC);
    double[] first = rounder.round(x);
    List<double[]> others = new ArrayList<>();
    others.add(rounder.round(x));
    others.add(Rounder.create(STOCHASTIC.withSeed(1)).round(x));
    for (int lag : new int[] {1, 2, 8}) {
      others.add(IntStream.range(0, COUNT).mapToDouble(i -> first[(i + lag) % COUNT]).toArray());
    }
    for (double[] other : others) {
      Arrays.setAll(other, i -> Math.abs(other[i] - first[i]));
      assertShare(0.5, 0, 2, other);
    }
  }

  @Test
  void resultsDoNotDependOnHowTheDataIsCutIntoCalls() {
    Rounding options = STOCHASTIC.withBitFlips(0.3).withSeed(9);
    double[] x = new SplittableRandom(1).doubles(1300).toArray();
    Rounder oneByOne = Rounder.create(options);
    oneByOne.warmUp(RoundedOperation.ROUND);
    assertArrayEquals(
        Rounder.create(options).round(x), Arrays.stream(x).map(oneByOne::round).toArray());
  }

  @Test
  void stochasticSumsDoNotStagnate() {
    Flags flags = Flags.allocate(1);
    assertEquals(2048, Rounder.create(Rounding.to(Format.FP16)).sum(copies(1), flags));
    assertEquals(COUNT, Rounder.create(STOCHASTIC).sum(copies(1), flags), 0.1 * COUNT);
  }

  @Test
  void flipsHitEachStoredBitEquallyOften() {
    Rounding options = Rounding.to(Format.FP16).withBitFlips(0.25);
    for (double gap : new double[] {0x1p-24, -0x1p-10}) {
      int significand = gap > 0 ? 0x155 : 0x555;
      int[] hits = new int[10];
      for (double r : Rounder.create(options).round(copies(significand * gap))) {
        int change = (int) (r / gap) ^ significand;
        assertTrue(r % gap == 0 && Integer.bitCount(change) <= 1);
        if (change != 0) {
          hits[Integer.numberOfTrailingZeros(change)]++;
        }
      }
      Arrays.stream(hits).forEach(n -> assertEquals(COUNT / 40.0, n, 4 * Math.sqrt(COUNT / 40.0)));
    }
  }

  @Test
  void withoutTheExponentLimitZeroIsNeverFlipped() {
    for (Format format : Format.standard()) {
      Rounder rounder =
          Rounder.create(Rounding.to(format).withExponentLimit(false).withBitFlips(1));
      assertEquals(-0.0, rounder.round(-0.0));
      assertArrayEquals(new float[1], rounder.round(new float[1]));
    }
  }

  @Test
  void flipsStayWithinTheFormat() {
    SplittableRandom random = new SplittableRandom(2);
    double[] x = DoubleStream.generate(() -> ExactRounding.operand(random)).limit(2000).toArray();
    for (Format format : Format.standard()) {
      Rounding plain = Rounding.to(format).withSaturation(true);
      for (Rounding options :
          List.of(plain, plain.withSubnormals(false), plain.withExponentLimit(false))) {
        double[] flipped = Rounder.create(options.withBitFlips(1)).round(x);
        assertArrayEquals(flipped, Rounder.create(options).round(flipped));
        assertFalse(Arrays.equals(flipped, Rounder.create(options).round(x)));
      }
    }
    double[] special = {Double.NaN, Double.NEGATIVE_INFINITY};
    assertArrayEquals(special, Rounder.create(STOCHASTIC.withBitFlips(1)).round(special));
  }
}
