package dev.lanewise.internal.complex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.complex.ComplexOperator;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OperatorAccuracyTest {
  @ParameterizedTest
  @EnumSource
  void hardOperandsMeetTheBoundAndRaiseTheRightFlags(ComplexOperator operator) {
    check(Judge.DOUBLE, operator, 1, 2000);
    check(Judge.FLOAT, operator, 2, 500);
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void sweep(ComplexOperator operator) {
    int count = Integer.getInteger("points", 100_000);
    System.out.printf(
        "%s: double %.2f, float %.2f%n",
        operator, check(Judge.DOUBLE, operator, 3, count), check(Judge.FLOAT, operator, 4, count));
  }

  /** Aims every other w at cancellation, or for a power at a result near or within the range. */
  private static double check(Judge judge, ComplexOperator operator, long seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] z = ComplexPoints.hard(seed, count);
    double[] w = ComplexPoints.hard(~seed, count);
    for (int i = 0; i < z.length; i += 4) {
      Complex aimed;
      if (operator == ComplexOperator.POW) {
        double phase = Math.scalb(random.nextDouble(-1, 1), random.nextInt(i % 8 == 0 ? 36 : 13));
        aimed =
            new Complex(random.nextDouble(-750, 720), phase)
                .divide(new Complex(z[i], z[i + 1]).log());
      } else {
        double slope = random.nextBoolean() ? z[i] / z[i + 1] : z[i + 1] / z[i];
        aimed = new Complex(w[i], w[i] * (random.nextBoolean() ? slope : -slope));
      }
      if (Double.isFinite(aimed.abs())) {
        w[i] = aimed.re();
        w[i + 1] = aimed.im();
      }
    }
    return judge.check(operator, z, w);
  }

  @ParameterizedTest
  @EnumSource(names = {"MULTIPLY", "DIVIDE"})
  void everyMixOfTheRangesEndsMeetsTheBound(ComplexOperator operator) {
    double[] sizes = {
      0, Double.MIN_VALUE, -0x1.8p-1022, 0x1.3p-540, 3, 0x1.7p512, -0x1p1023, Double.MAX_VALUE
    };
    int count = 1 << 12;
    double[] z = new double[2 * count];
    double[] w = new double[2 * count];
    for (int i = 0; i < count; i++) {
      z[2 * i] = sizes[i % 8];
      z[2 * i + 1] = sizes[i / 8 % 8];
      w[2 * i] = sizes[i / 64 % 8];
      w[2 * i + 1] = sizes[i / 512];
    }
    Judge.DOUBLE.check(operator, z, w);
  }

  @Test
  void onlyARoundedSubnormalComponentUnderflows() {
    ComplexMath math = ComplexMath.create(Backend.scalar());
    Flags flags = Flags.allocate(1);
    ComplexArray z = ComplexArray.interleaved(new double[] {0x1.0000000000001p-1010, 0x1p-1040});
    math.multiply(z, new Complex(1.5, 0), z, flags);
    assertEquals(Set.of(), flags.get(0));
    ComplexArray tiny = ComplexArray.interleaved(new float[] {0x1p-133f, 0x1p-134f});
    math.multiply(tiny, ComplexArray.interleaved(new float[] {0x1p-74f, -1}), tiny, flags);
    assertEquals(Set.of(Flag.UNDERFLOW), flags.get(0));
  }

  @Test
  void productsCommuteAndQuotientsOfEqualNumbersAreOne() {
    double[] parts = ComplexPoints.hard(5, 1000);
    for (int i = 2; i < parts.length; i += 2) {
      Complex z = new Complex(parts[i], parts[i + 1]);
      Complex w = new Complex(parts[i - 2], parts[i - 1]);
      assertEquals(z.multiply(w), w.multiply(z));
      assertEquals(0, z.multiply(z.conjugate()).im(), 0);
      if (z.abs() > 0) {
        assertEquals(new Complex(1, 0), z.divide(z).add(new Complex(0, 0)), z::toString);
      }
    }
  }

  @Test
  void smallPowersOfGaussianIntegersAreExact() {
    Complex zero = new Complex(0, 0);
    for (long a = -12; a <= 12; a++) {
      for (long b = -12; b <= 12; b++) {
        long re = 1;
        long im = 0;
        for (int n = 0; n <= 8; n++) {
          Complex power = new Complex((double) a, (double) b).pow(new Complex(n, 0));
          assertEquals(
              new Complex((double) re, (double) im), power.add(zero), a + " " + b + " " + n);
          long next = re * a - im * b;
          im = re * b + im * a;
          re = next;
        }
      }
    }
  }
}
