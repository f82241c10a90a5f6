package dev.lanewise.internal.complex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Test
  void scalbRoundsOnceIntoAndOutOfTheSubnormalRange() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      // Few fraction bits make ties, and a long shift makes zero or a subnormal number.
      long bits =
          (random.nextLong() & (-1L << random.nextInt(53))) >>> (i % 2 * random.nextInt(64));
      double x = Double.longBitsToDouble(bits) * (random.nextBoolean() ? 1 : -1);
      for (int n = -2100; n <= 2100; n++) {
        assertEquals(Math.scalb(x, n), Bits.scalb(x, n));
      }
    }
    assertEquals(Double.NEGATIVE_INFINITY, Bits.scalb(Double.NEGATIVE_INFINITY, -3000));
  }
}
