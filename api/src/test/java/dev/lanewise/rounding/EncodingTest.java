package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EncodingTest {
  private static final double NAN = Double.NaN;

  /** The textbook value of a sign, an exponent field of e bits and a fraction of m bits. */
  private static double finite(int pattern, int e, int m, int bias) {
    int field = pattern >> m & (1 << e) - 1;
    double fraction = (pattern & (1 << m) - 1) / Math.pow(2, m);
    double size = (field == 0 ? 2 * fraction : 1 + fraction) * Math.pow(2, field - bias);
    return pattern >> e + m == 0 ? size : -size;
  }

  private static double ieee(int pattern, int e, int m) {
    double value = finite(pattern, e, m, (1 << e - 1) - 1);
    if ((pattern >> m & (1 << e) - 1) != (1 << e) - 1) {
      return value;
    }
    return (pattern & (1 << m) - 1) == 0 ? value * Double.POSITIVE_INFINITY : NAN;
  }

  @Test
  void everyPatternOfEveryNamedFormatIsRight() {
    assertPatterns(Format.FP16, 16, 0x7e00, p -> ieee(p, 5, 10));
    assertPatterns(Format.BFLOAT16, 16, 0x7fc0, p -> Float.intBitsToFloat(p << 16));
    assertPatterns(Format.E5M2, 8, 0x7e, p -> ieee(p, 5, 2));
    assertPatterns(Format.E4M3, 8, 0x7f, p -> (p & 0x7f) == 0x7f ? NAN : finite(p, 4, 3, 7));
    assertPatterns(Format.E4M3FNUZ, 8, 0x80, p -> p == 0x80 ? NAN : finite(p, 4, 3, 8));
    assertPatterns(Format.E5M2FNUZ, 8, 0x80, p -> p == 0x80 ? NAN : finite(p, 5, 2, 16));
    assertPatterns(Format.E2M1, 4, -1, p -> finite(p, 2, 1, 1));
    assertPatterns(Format.E2M3, 6, -1, p -> finite(p, 2, 3, 1));
    assertPatterns(Format.E3M2, 6, -1, p -> finite(p, 3, 2, 3));
  }

  @Test
  void everyPatternOfEveryIeeeLayoutIsRight() {
    for (int e = 2; e <= 11; e++) {
      for (int m = 1; e + m < 16; m++) {
        int exponentBits = e;
        int fractionBits = m;
        int quiet = (1 << e + 1) - 1 << m - 1;
        Format format = Format.custom(m + 1, (1 << e - 1) - 1);
        assertPatterns(format, 1 + e + m, quiet, p -> ieee(p, exponentBits, fractionBits));
      }
    }
  }

  @Test
  void specialValuesTakeThePatternsThatAreLeft() {
    Format oneZero = Format.custom(4, -7, 7).withLargest(224).withNegativeZero(false);
    assertPatterns(
        oneZero,
        8,
        0x80,
        p -> p == 0x80 ? NAN : finite(p, 4, 3, 8) * ((p & 0x7f) == 0x7f ? 1 / 0.0 : 1));
    assertPatterns(Format.E2M1.withNaN(true), 5, 15, p -> (p & 8) != 0 ? NAN : finite(p, 3, 1, 1));
  }

  private static void assertPatterns(Format format, int bits, int nan, IntToDoubleFunction value) {
    assertEquals(bits, format.bits(), format::toString);
    int count = 1 << bits;
    short[] patterns = new short[count];
    short[] canonical = new short[count];
    double[] expected = new double[count];
    for (int p = 0; p < count; p++) {
      patterns[p] = (short) p;
      expected[p] = value.applyAsDouble(p);
      canonical[p] = (short) (Double.isNaN(expected[p]) ? nan : p);
    }
    double[] decoded = new double[count];
    format.decode(patterns, decoded);
    assertArrayEquals(expected, decoded, format::toString);
    format.encode(decoded, patterns);
    assertArrayEquals(canonical, patterns, format::toString);
    if (bits <= 8) {
      byte[] bytes = new byte[count];
      format.encode(expected, bytes);
      format.decode(bytes, decoded);
      assertArrayEquals(expected, decoded, format::toString);
    }
  }

  @Test
  void floatsTakeTheSamePatterns() {
    float[] x = {-448, 0x1p-9f};
    float[] back = new float[2];
    byte[] bytes = new byte[2];
    Format.E4M3.encode(x, bytes);
    assertArrayEquals(new byte[] {(byte) 0xfe, 1}, bytes);
    Format.E4M3.decode(bytes, back);
    assertArrayEquals(x, back);
    short[] shorts = new short[2];
    Format.FP16.encode(x, shorts);
    assertArrayEquals(new short[] {(short) 0xdf00, 0x1800}, shorts);
    back = new float[2];
    Format.FP16.decode(shorts, back);
    assertArrayEquals(x, back);
  }

  @Test
  void whatHasNoPatternIsRefused() {
    List<Executable> calls =
        List.of(
            () -> Format.FP16.encode(0.1),
            () -> Format.FP16.encode(0x1p-25),
            () -> Format.E4M3.encode(480),
            () -> Format.E4M3.encode(Double.POSITIVE_INFINITY),
            () -> Format.E2M1.encode(NAN),
            () -> Format.TF32.encode(1),
            () -> Format.E2M1.decode(16),
            () -> Format.FP16.decode(-1),
            () -> Format.FP16.encode(new double[1], new byte[1]),
            () -> Format.FP16.encode(new double[1], new short[2]),
            () -> Format.custom(5, 1023).decode(new short[1], new float[1]));
    calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
  }
}
