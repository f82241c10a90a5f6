package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flag;
import dev.lanewise.Flags;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double NAN = Double.NaN;

  @Test
  void operationsAgreeWithRationalArithmetic() {
    compareWithRationals(1, 400);
  }

  @Test
  @Tag("sweep")
  void operationsAgreeWithRationalArithmeticAtLength() {
    compareWithRationals(2, 20_000);
  }

  private static void compareWithRationals(long seed, int trials) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int trial = 0; trial < trials; trial++) {
      int[] precisions = {2, 3, 24, 33, 50, 51, 52, 53};
      int[] exponents = {1, 15, 880, 950, 1023, 1023};
      Format format =
          random.nextBoolean()
              ? Format.standard().get(random.nextInt(Format.standard().size()))
              : Format.custom(precisions[random.nextInt(8)], exponents[random.nextInt(6)]);
      if (random.nextInt(4) == 0) {
        int emin = Math.min(format.maxExponent(), new int[] {-1022, -3, 100}[random.nextInt(3)]);
        format =
            Format.custom(format.precision(), emin, format.maxExponent())
                .withInfinity(random.nextBoolean())
                .withNaN(random.nextBoolean())
                .withNegativeZero(random.nextBoolean());
      }
      Rounding options =
          Rounding.to(format)
              .withMode(ExactRounding.DETERMINISTIC.get(random.nextInt(6)))
              .withUnderflow(Underflow.values()[Math.max(0, random.nextInt(-2, 3))])
              .withExponentLimit(random.nextInt(4) > 0)
              .withSaturation(random.nextInt(4) == 0);
      Rounder rounder = Rounder.create(options);
      for (int i = 0; i < 60; i++) {
        double x = ExactRounding.operand(random);
        double y = ExactRounding.operand(random);
        boolean cancels = i % 4 == 0 && Double.isFinite(x * y);
        compare(rounder, x, y, cancels ? -x * y : ExactRounding.operand(random));
      }
      compareNearATie(rounder, random);
    }
  }

  /** Aims each operation at a midpoint or number of the format, where rounding twice would show. */
  private static void compareNearATie(Rounder rounder, SplittableRandom random) {
    Format format = rounder.rounding().format();
    int t = format.precision();
    int[] exponents = {0, format.minExponent(), format.minExponent() - 1, format.maxExponent()};
    long[] halfGaps = {1, (1L << t) - 1, random.nextLong(1L << t)};
    double significand = 1 + Math.scalb((double) halfGaps[random.nextInt(3)], -t);
    double aim = Math.scalb(significand, exponents[random.nextInt(4)]);
    double y = ExactRounding.operand(random);
    for (double x : new double[] {aim - y, aim / y, aim * y, aim * aim, -y}) {
      double z = Math.fma(-x, y, aim);
      if (x != 0 && Double.isFinite(x)) {
        compare(rounder, x, y, Double.isFinite(z) ? z : 1);
      }
    }
  }

  private static void compare(Rounder rounder, double x, double y, double z) {
    double[] a = {x};
    double[] b = {y};
    double[] out = new double[1];
    Flags flags = Flags.allocate(1);
    ExactRounding exact = ExactRounding.of(x);
    Mode mode = rounder.rounding().mode();
    ExactRounding.Result cancelled =
        new ExactRounding.Result(ExactRounding.zero(rounder.rounding(), mode == Mode.DOWN), 0);
    Consumer<ExactRounding> check =
        truth ->
            assertEquals(
                truth.isZero() ? cancelled : truth.round(rounder.rounding(), mode),
                new ExactRounding.Result(out[0], flags.bits(0)),
                () -> "%s %a %a %a".formatted(rounder.rounding(), x, y, z));
    rounder.round(a, out, flags);
    check.accept(exact);
    rounder.add(a, b, out, flags);
    check.accept(exact.plus(ExactRounding.of(y)));
    assertEquals(out[0], rounder.add(x, y));
    rounder.subtract(a, b, out, flags);
    check.accept(exact.plus(ExactRounding.of(-y)));
    assertEquals(out[0], rounder.subtract(x, y));
    rounder.multiply(a, b, out, flags);
    check.accept(exact.times(y));
    assertEquals(out[0], rounder.multiply(x, y));
    rounder.fma(a, b, new double[] {z}, out, flags);
    check.accept(exact.times(y).plus(ExactRounding.of(z)));
    assertEquals(out[0], rounder.fma(x, y, z));
    if (y != 0) {
      rounder.divide(a, b, out, flags);
      check.accept(exact.over(y));
      assertEquals(out[0], rounder.divide(x, y));
    }
    if (x > 0) {
      rounder.sqrt(a, out, flags);
      check.accept(ExactRounding.sqrt(x));
      assertEquals(out[0], rounder.sqrt(x));
    }
  }

  @Test
  void specialOperandsBehaveAsInIeeeArithmetic() {
    double[] values = {0.0, -0.0, 1, -1, INF, -INF, NAN};
    for (Format format : List.of(Format.FP16, Format.FP64)) {
      for (Mode mode : Mode.values()) {
        Rounder rounder = Rounder.create(Rounding.to(format).withMode(mode));
        boolean down = mode == Mode.DOWN;
        for (double x : values) {
          assertEquals(Math.sqrt(x), rounder.sqrt(x));
          for (double y : values) {
            assertEquals(down ? -(-x - y) : x + y, rounder.add(x, y));
            assertEquals(down ? -(y - x) : x - y, rounder.subtract(x, y));
            assertEquals(x * y, rounder.multiply(x, y));
            assertEquals(x / y, rounder.divide(x, y));
            for (double z : values) {
              assertEquals(down ? -(-x * y - z) : x * y + z, rounder.fma(x, y, z));
            }
          }
        }
      }
    }
  }

  @Test
  void invalidAndDivideByZeroAreRaisedWhereIeeeRaisesThem() {
    Rounder rounder = Rounder.create(Rounding.to(Format.FP16));
    double[] x = {0, -1, INF, INF, NAN};
    double[] y = {0, 0, 0, -INF, 0};
    double[] out = new double[5];
    Flags flags = Flags.allocate(5);
    rounder.divide(x, y, out, flags);
    assertArrayEquals(new byte[] {1, 2, 0, 1, 0}, flags.toByteArray());
    rounder.multiply(x, y, out, flags);
    assertArrayEquals(new byte[] {0, 0, 1, 0, 0}, flags.toByteArray());
    rounder.add(x, y, out, flags);
    assertArrayEquals(new byte[] {0, 0, 0, 1, 0}, flags.toByteArray());
    rounder.sqrt(x, out, flags);
    assertArrayEquals(new byte[] {0, 1, 0, 0, 0}, flags.toByteArray());
  }

  @Test
  void sumAndDotAreThoseOfFloatArithmeticInFp32() {
    Rounder rounder = Rounder.create(Rounding.to(Format.FP32));
    double[] x = new SplittableRandom(3).doubles(1200, -1, 1).map(v -> (float) v).toArray();
    double[] y = new SplittableRandom(4).doubles(1200, -1, 1).map(v -> (float) v).toArray();
    float sum = 0;
    float dot = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (float) x[i];
      dot += (float) x[i] * (float) y[i];
    }
    Flags flags = Flags.allocate(1);
    assertEquals(sum, rounder.sum(x, flags));
    assertEquals(dot, rounder.dot(x, y, flags));
    assertEquals(Set.of(Flag.INEXACT), flags.get(0));
    assertEquals(0, rounder.sum(new double[0], flags));
  }

  @Test
  void matrixProductIsHighamsLoopOverOuterProducts() {
    int m = 23;
    int n = 5;
    int p = 29;
    double[] a = new SplittableRandom(5).doubles(m * n, -250, 250).toArray();
    double[] b = new SplittableRandom(6).doubles(n * p, -250, 250).toArray();
    Rounding options = Rounding.to(Format.FP16).withMode(Mode.STOCHASTIC).withBitFlips(0.1);
    Rounder loop = Rounder.create(options);
    double[] expected = new double[m * p];
    byte[] raised = new byte[m * p];
    Flags products = Flags.allocate(m * p);
    Flags flags = Flags.allocate(m * p);
    for (int step = 0; step < n; step++) {
      int k = step;
      double[] left = IntStream.range(0, m * p).mapToDouble(i -> a[i / p * n + k]).toArray();
      double[] right = IntStream.range(0, m * p).mapToDouble(i -> b[k * p + i % p]).toArray();
      loop.multiply(left, right, left, products);
      loop.add(expected, left, expected, flags);
      for (int i = 0; i < raised.length; i++) {
        raised[i] |= (byte) (products.bits(i) | flags.bits(i));
      }
    }
    Rounder rounder = Rounder.create(options);
    double[] out = new double[m * p];
    rounder.matrixProduct(m, n, p, a, b, out, flags);
    assertArrayEquals(expected, out);
    assertArrayEquals(raised, flags.toByteArray());
    assertTrue(flags.any(Flag.OVERFLOW));
    assertArrayEquals(loop.round(a), rounder.round(a));
    rounder.matrixProduct(m, 0, p, new double[0], new double[0], out, flags);
    assertArrayEquals(new double[m * p], out);
  }
}
