package dev.lanewise.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FusedTest {
  private static void check(double a, double b, double c) {
    assertEquals(Math.fma(a, b, c), Fused.emulate(a, b, c), () -> a + " * " + b + " + " + c);
    check((float) a, (float) b, (float) c);
  }

  private static void check(float a, float b, float c) {
    assertEquals(Math.fma(a, b, c), Fused.emulate(a, b, c), () -> a + " * " + b + " + " + c);
  }

  /** Each sum lies just off a tie of floats, and would land on it if rounded to a double first. */
  @Test
  void floatsAreRoundedOnce() {
    for (int odd = 1; odd < 4000; odd += 2) {
      check(1 + 0x1p-12f, 1 + odd * 0x1p-12f, 0x1p-80f);
      check(1 + 0x1p-12f, 1 + odd * 0x1p-12f, -0x1p-80f);
    }
  }

  @Test
  void specialValues() {
    double[] values =
        DoubleStream.of(
                0,
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                0x1p-537,
                0.5,
                1,
                1 + 0x1p-52,
                2,
                3,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.NaN)
            .flatMap(x -> DoubleStream.of(x, -x))
            .toArray();
    for (double a : values) {
      for (double b : values) {
        for (double c : values) {
          check(a, b, c);
        }
      }
    }
  }

  /** Short significands make ties, and an addend near the product makes cancellation. */
  @Test
  void tiesCancellationAndAllExponents() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 400_000; i++) {
      double a = draw(random, random.nextInt(-600, 600));
      double b = draw(random, random.nextInt(-600, 600));
      check(a, b, draw(random, Math.getExponent(a * b) + random.nextInt(-120, 120)));
      check(a, b, draw(random, random.nextInt(-1074, 1024)));
      check(a, b, -a * b);
    }
  }

  private static double draw(SplittableRandom random, int exponent) {
    long significand = (random.nextLong() >> 10 & -1L << random.nextInt(53)) + random.nextInt(2);
    return Math.scalb((double) significand, exponent - 52);
  }
}
