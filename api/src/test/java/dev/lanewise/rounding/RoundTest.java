package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flag;
import dev.lanewise.Flags;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RoundTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Rounder rounder(Format format, Mode mode) {
    return Rounder.create(Rounding.to(format).withMode(mode));
  }

  private static double nearest(Format format, double x) {
    return Rounder.create(Rounding.to(format)).round(x);
  }

  @Test
  void everyNumberMidpointAndNeighbourOfTheSmallFormatsIsRight() {
    for (Format format : Format.standard().stream().filter(f -> f.bits() <= 16).toList()) {
      double[] x = criticalPoints(format);
      double[] out = new double[x.length];
      Flags flags = Flags.allocate(x.length);
      for (Mode mode : ExactRounding.DETERMINISTIC) {
        Rounder rounder = rounder(format, mode);
        rounder.round(x, out, flags);
        for (int i = 0; i < x.length; i++) {
          double input = x[i];
          assertEquals(
              ExactRounding.of(input).round(rounder.rounding(), mode),
              new ExactRounding.Result(out[i], flags.bits(i)),
              () -> format + " " + mode + " " + Double.toHexString(input));
        }
      }
    }
  }

  /** Walks through the format's numbers and midpoints, to one gap beyond the largest. */
  private static double[] criticalPoints(Format format) {
    DoubleStream.Builder points = DoubleStream.builder();
    double x = 0;
    while (x < format.largest() * (1 + format.epsilon())) {
      x += Math.scalb(format.unitRoundoff(), Math.max(Math.getExponent(x), format.minExponent()));
      points.add(Math.nextDown(x)).add(x).add(Math.nextUp(x));
    }
    return points.add(Double.MIN_VALUE).build().flatMap(p -> DoubleStream.of(p, -p)).toArray();
  }

  @Test
  void highamsExamplesReproduce() {
    assertEquals(INF, nearest(Format.FP16, 70000));
    assertEquals(70144, nearest(Format.BFLOAT16, 70000));
    assertEquals(70016, nearest(Format.custom(11, 127), 70000));
    assertEquals(2.4414e-4, 1 - 3 * nearest(Format.FP16, 1.0 / 3), 1e-8);
    assertEquals(-1.9531e-3, 1 - 3 * nearest(Format.BFLOAT16, 1.0 / 3), 1e-7);
    assertEquals(2.4414e-4, 1 - 3 * nearest(Format.TF32, 1.0 / 3), 1e-8);
    double[] errors = {-2.4414e-5, 3.6621e-5, -2.4414e-5, -2.4414e-5};
    for (int k = 0; k < errors.length; k++) {
      assertEquals(errors[k], rounder(Format.FP16, Mode.values()[k]).round(0.1) - 0.1, 1e-9);
    }
  }

  @Test
  void nothingIsRoundedTwice() {
    assertEquals(63328, nearest(Format.FP16, 63343.99805));
    assertEquals(16908288, nearest(Format.BFLOAT16, 16842753));
    assertEquals(0x1p-24, nearest(Format.FP16, Math.nextUp(0x1p-25)));
    assertEquals(0x1.ffcp-3, rounder(Format.FP16, Mode.TOWARD_ZERO).round(0x1.fffffffffffffp-3));
  }

  @Test
  void zerosInfinitiesAndNaNAreKeptAndRaiseNothing() {
    for (Format format : Format.standard()) {
      double[] x = {
        0.0, format.hasNegativeZero() ? -0.0 : 0, format.hasNaN() ? Double.NaN : 0, INF, -INF
      };
      x = Arrays.copyOf(x, format.hasInfinity() ? 5 : 3);
      for (Mode mode : Mode.values()) {
        Rounding plain = Rounding.to(format).withMode(mode);
        for (Rounding options : List.of(plain, plain.withSubnormals(false))) {
          double[] out = new double[x.length];
          Flags flags = Flags.allocate(x.length);
          Rounder.create(options).round(x, out, flags);
          assertArrayEquals(x, out);
          assertFalse(flags.any());
        }
      }
    }
  }

  @Test
  void e4m3HasNoInfinity() {
    double[] x = {464, 465, -1e9, INF};
    double[] out = new double[4];
    Flags flags = Flags.allocate(4);
    Rounder.create(Rounding.to(Format.E4M3)).round(x, out, flags);
    assertArrayEquals(new double[] {448, Double.NaN, Double.NaN, Double.NaN}, out);
    assertArrayEquals(new byte[] {16, 20, 20, 1}, flags.toByteArray());
    Rounder.create(Rounding.to(Format.E4M3).withSaturation(true)).round(x, out, flags);
    assertArrayEquals(new double[] {448, 448, -448, 448}, out);
    assertArrayEquals(new byte[] {16, 20, 20, 16}, flags.toByteArray());
  }

  private static void assertRounds(Rounding options, double x, double expected, int bits) {
    Flags flags = Flags.allocate(1);
    double[] out = new double[1];
    Rounder.create(options).round(new double[] {x}, out, flags);
    assertEquals(
        new ExactRounding.Result(expected, bits),
        new ExactRounding.Result(out[0], flags.bits(0)),
        options + " " + x);
  }

  @Test
  void saturationTakesInfinitiesToTheLargestNumber() {
    assertRounds(Rounding.to(Format.E5M2).withSaturation(true), INF, 57344, 16);
    for (Format format : Format.standard()) {
      assertRounds(Rounding.to(format).withSaturation(true), -INF, -format.largest(), 16);
    }
  }

  @Test
  void specialValuesThatAFormatLacksAreReplaced() {
    assertRounds(Rounding.to(Format.E2M1), 7, 6, 16 + 4);
    assertRounds(Rounding.to(Format.E2M3), -INF, -7.5, 16);
    assertRounds(Rounding.to(Format.E3M2), Double.NaN, Double.NaN, 1);
    assertRounds(Rounding.to(Format.E4M3FNUZ), 248, Double.NaN, 16 + 4);
    assertRounds(Rounding.to(Format.E4M3FNUZ), -0.0, 0, 0);
    assertRounds(Rounding.to(Format.E5M2FNUZ), -1e-300, 0, 16 + 8);
    assertRounds(Rounding.to(Format.FP64.withNegativeZero(false)), -0.0, 0, 0);
    assertRounds(Rounding.to(Format.FP64.withInfinity(false)), INF, Double.NaN, 1);
    assertRounds(Rounding.to(Format.custom(53, 0, 1023)), 0x1p-60, 0, 16 + 8);
  }

  @Test
  void chopsUnderflowChoosesBetweenZeroAndTheLeastNormalNumber() {
    Rounding chop = Rounding.to(Format.FP16).withUnderflow(Underflow.CHOP);
    assertRounds(chop.withMode(Mode.UP), 1e-9, 0x1p-14, 24);
    assertRounds(chop.withMode(Mode.UP), -6e-5, -0.0, 24);
    assertRounds(chop.withMode(Mode.DOWN), -1e-9, -0x1p-14, 24);
    assertRounds(chop.withMode(Mode.TOWARD_ZERO), 6e-5, 0, 24);
    assertRounds(chop.withMode(Mode.STOCHASTIC), 6e-5, 0, 24);
    assertRounds(chop, 0x1p-15, 0x1p-14, 24);
    assertRounds(chop, 0x1p-15 - 0x1p-26, 0x1p-14, 24);
    assertRounds(chop, 0x1p-15 - 0x1p-24, 0, 24);
    assertRounds(chop.withMode(Mode.UP).withSubnormals(false), 1e-9, 0, 24);
  }

  @Test
  void floatsRoundAsDoublesDoButWithinTheirOwnRange() {
    SplittableRandom random = new SplittableRandom(1);
    float[] x = new float[1500];
    for (int i = 0; i < x.length; i++) {
      x[i] = Float.intBitsToFloat(random.nextInt());
    }
    for (Format format : Format.standard()) {
      float[] out = rounder(format, Mode.STOCHASTIC).round(x);
      Rounder doubles = rounder(format, Mode.STOCHASTIC);
      for (int i = 0; i < x.length; i++) {
        assertEquals(doubles.round(x[i]), out[i]);
      }
    }
    float[] edge = {7, Float.MAX_VALUE, 7};
    Flags flags = Flags.allocate(1);
    Rounder.create(Rounding.to(Format.FP16).withExponentLimit(false))
        .round(FloatBuffer.wrap(edge, 1, 1), FloatBuffer.wrap(edge, 2, 1), flags);
    assertArrayEquals(new float[] {7, Float.MAX_VALUE, Float.POSITIVE_INFINITY}, edge);
    assertTrue(flags.any(Flag.OVERFLOW));
  }

  @Test
  void withoutTheExponentLimitFloatsUnderflowBelowTheirOwnLeastNormal() {
    float[] x = {0x1.00001p-128f, 0x1p-140f, 0x1.00001p-126f};
    Flags flags = Flags.allocate(3);
    Rounder.create(Rounding.to(Format.FP16).withExponentLimit(false)).round(x, x, flags);
    assertArrayEquals(new float[] {0x1p-128f, 0x1p-140f, 0x1p-126f}, x);
    assertArrayEquals(new byte[] {16 + 8, 0, 16}, flags.toByteArray());
  }

  @Test
  void formatsKnowTheirNumbers() {
    assertNumbers(Format.FP16, 0x1p-10, 65504, 0x1p-14, 0x1p-24);
    assertNumbers(Format.BFLOAT16, 0x1p-7, 0x1.fep127, 0x1p-126, 0x1p-133);
    assertNumbers(Format.TF32, 0x1p-10, 0x1.ffcp127, 0x1p-126, 0x1p-136);
    assertNumbers(Format.FP32, Math.ulp(1f), Float.MAX_VALUE, Float.MIN_NORMAL, Float.MIN_VALUE);
    assertNumbers(
        Format.FP64, Math.ulp(1.0), Double.MAX_VALUE, Double.MIN_NORMAL, Double.MIN_VALUE);
    assertNumbers(Format.E4M3, 0x1p-3, 448, 0x1p-6, 0x1p-9);
    assertNumbers(Format.E5M2, 0x1p-2, 57344, 0x1p-14, 0x1p-16);
    assertNumbers(Format.E4M3FNUZ, 0x1p-3, 240, 0x1p-7, 0x1p-10);
    assertNumbers(Format.E5M2FNUZ, 0x1p-2, 57344, 0x1p-15, 0x1p-17);
    assertNumbers(Format.E2M1, 0.5, 6, 1, 0.5);
    assertNumbers(Format.E2M3, 0.125, 7.5, 1, 0.125);
    assertNumbers(Format.E3M2, 0.25, 28, 0.25, 0.0625);
    assertEquals(Format.FP16, Format.named("half"));
    assertEquals(Format.BFLOAT16, Format.named("BF16"));
    assertNotEquals(Format.FP16, Format.FP16.withNaN(false));
    assertEquals(
        "custom(5, -2, 7), no -0", Format.custom(5, -2, 7).withNegativeZero(false).toString());
    assertEquals(Format.TF32, Format.custom(11, 127));
    assertEquals(Format.E4M3, Format.named("E4M3"));
    assertEquals(Mode.TOWARD_ZERO, Mode.named("zero"));
    assertEquals(Rounding.to(Format.FP16), Rounding.to(Format.custom(11, 15)).withSeed(0));
    assertNotEquals(Rounding.to(Format.FP16), Rounding.to(Format.FP16).withSeed(1));
  }

  private static void assertNumbers(Format f, double... expected) {
    assertArrayEquals(
        expected, new double[] {f.epsilon(), f.largest(), f.leastNormal(), f.leastSubnormal()});
    assertEquals(expected[0] / 2, f.unitRoundoff());
  }

  @Test
  void impossibleOptionsAreRefused() {
    Class<IllegalArgumentException> bad = IllegalArgumentException.class;
    for (int[] p : new int[][] {{1, 15}, {54, 15}, {11, 0}, {11, 1024}}) {
      assertThrows(bad, () -> Format.custom(p[0], p[1]));
    }
    assertThrows(bad, () -> Format.custom(4, 3, 2));
    assertThrows(bad, () -> Format.custom(4, -1023, 2));
    for (double largest : new double[] {-448, 128, 450, 512, Double.NaN}) {
      assertThrows(bad, () -> Format.E4M3.withLargest(largest));
    }
    assertTrue(assertThrows(bad, () -> Format.named("fp12")).getMessage().contains("bfloat16"));
    assertTrue(assertThrows(bad, () -> Mode.named("sideways")).getMessage().contains("ties-away"));
    for (double p : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThrows(bad, () -> Rounding.to(Format.FP16).withBitFlips(p));
    }
  }
}
