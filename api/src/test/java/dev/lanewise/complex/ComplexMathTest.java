package dev.lanewise.complex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexMathTest {
  private final ComplexMath math = ComplexMath.create(Backend.scalar());

  @ParameterizedTest
  @EnumSource
  void operatorsAgreeOnArraysAndSingleValues(ComplexOperator operator) throws Exception {
    String name = operator.name().toLowerCase(Locale.ROOT);
    int count = 50;
    ComplexArray z = ComplexArray.interleaved(ComplexPoints.hard(1, count));
    ComplexArray w = ComplexArray.interleaved(ComplexPoints.hard(2, count));
    Complex one = new Complex(0.3, -2);
    ComplexArray lone = ComplexArray.split(new double[] {0.3}, new double[] {-2});
    for (Object[] pair : new Object[][] {{z, w}, {z, one}, {one, w}, {z, lone}, {lone, w}}) {
      ComplexArray out = ComplexArray.split(new double[count], new double[count]);
      ComplexMath.class
          .getMethod(name, pair[0].getClass(), pair[1].getClass(), ComplexArray.class, Flags.class)
          .invoke(math, pair[0], pair[1], out, Flags.allocate(count));
      for (int i = 0; i < count; i++) {
        Complex first = pair[0] == z ? z.get(i) : one;
        Complex second = pair[1] == w ? w.get(i) : one;
        assertEquals(
            Complex.class.getMethod(name, Complex.class).invoke(first, second), out.get(i));
      }
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> math.apply(operator, z, w.range(0, 2), z, Flags.allocate(count)));
  }

  @Test
  void aSingleValueIsCopiedButAViewOfOneMayNotOverlapTheOutput() {
    float[] parts = new float[1200];
    Arrays.fill(parts, 3);
    ComplexArray z = ComplexArray.interleaved(parts);
    Flags flags = Flags.allocate(z.size());
    assertThrows(IllegalArgumentException.class, () -> math.divide(z, z.range(0, 1), z, flags));
    math.divide(z, z.get(0), z, flags);
    assertEquals(new Complex(1, 0), z.get(599));
  }

  @Test
  void polarFormsTakeASingleModulusOrAngle() {
    ComplexArray out = ComplexArray.interleaved(new double[4]);
    math.fromPolar(new double[] {2}, new double[] {0.5, 1e22}, out, Flags.allocate(2));
    assertEquals(Complex.fromPolar(2, 1e22), out.get(1));
    math.fromPolar(new float[] {2, 3}, new float[] {0.5f}, out, Flags.allocate(2));
    assertEquals(Complex.fromPolar(3, 0.5), out.get(1));
  }

  @ParameterizedTest
  @EnumSource
  void namedMethodsAndSingleValuesAgreeWithApply(ComplexFunction function) throws Exception {
    String name = function.name().toLowerCase(Locale.ROOT);
    int count = 50;
    ComplexArray in = ComplexArray.interleaved(ComplexPoints.hard(1, count));
    ComplexArray applied = ComplexArray.interleaved(new double[2 * count]);
    math.apply(function, in, applied, Flags.allocate(count));
    double[] re = new double[count];
    ComplexArray named = ComplexArray.split(re, new double[count]);
    Object out = function.isReal() ? re : named;
    ComplexMath.class
        .getMethod(name, ComplexArray.class, out.getClass(), Flags.class)
        .invoke(math, in, out, Flags.allocate(count));
    for (int i = 0; i < count; i++) {
      Object single = Complex.class.getMethod(name).invoke(in.get(i));
      assertEquals(applied.get(i), named.get(i));
      assertEquals(applied.get(i), single instanceof Double real ? new Complex(real, 0) : single);
    }
  }

  @Test
  void realResultsGoToEveryKindOfMemory() {
    ComplexArray in = ComplexArray.interleaved(new float[] {3, 4, -1, 0});
    Flags flags = Flags.allocate(2);
    double[] doubles = {7, 7, 7, 7};
    float[] floats = new float[2];
    DoubleBuffer range = DoubleBuffer.wrap(doubles, 1, 2);
    FloatBuffer direct = ByteBuffer.allocateDirect(8).asFloatBuffer();
    math.abs(in, range, flags);
    math.abs(in, floats, flags);
    math.abs(in, direct, flags);
    assertArrayEquals(new double[] {7, 5, 1, 7}, doubles);
    assertArrayEquals(new float[] {5, 1}, floats);
    assertEquals(FloatBuffer.wrap(floats), direct);
    math.arg(in, range, flags);
    math.arg(in, floats, flags);
    math.arg(in, direct, flags);
    assertEquals(Math.PI, doubles[2]);
    assertEquals((float) Math.PI, floats[1]);
    assertEquals(FloatBuffer.wrap(floats), direct);
    assertEquals(1, range.position());
  }

  @Test
  void aViewIgnoresLaterMovesOfItsBuffer() {
    DoubleBuffer buffer = ByteBuffer.allocateDirect(48).asDoubleBuffer();
    buffer.put(new double[] {1, 2, 3, 4, 5, 6}).position(2);
    ComplexArray view = ComplexArray.interleaved(buffer);
    buffer.limit(0);
    assertEquals(new Complex(5, 6), view.range(1, 2).get(0));
    assertThrows(IndexOutOfBoundsException.class, () -> view.range(0, 1).get(1));
    assertThrows(IndexOutOfBoundsException.class, () -> view.range(1, 3));
  }

  @Test
  void quietFlagsAreForEachElementAndStickInTheSummary() {
    Flags flags = Flags.allocate(4);
    ComplexArray z = ComplexArray.interleaved(new double[] {0, 0, 800, 1, -800, 1, 1, 1 / 0.0});
    math.exp(z, z, flags);
    assertArrayEquals(new byte[] {0, 4, 8, 1}, flags.toByteArray());
    math.log(z, z, flags);
    assertArrayEquals(new byte[] {0, 0, 2, 0}, flags.toByteArray());
    assertEquals(
        Set.of(Flag.INVALID, Flag.DIVIDE_BY_ZERO, Flag.OVERFLOW, Flag.UNDERFLOW), flags.summary());
  }

  @Test
  void aTrapNamesTheFirstElementAfterAllAreWritten() {
    ComplexArray z = ComplexArray.interleaved(new double[] {2, 0, 0, 0, 1, 0});
    Flags flags = Flags.allocate(3).trap(Flag.DIVIDE_BY_ZERO);
    assertEquals(1, assertThrows(FlagException.class, () -> math.log(z, z, flags)).index());
    assertEquals(new Complex(0, 0), z.get(2));
  }

  @Test
  void aSubstitutionReplacesEachPartOfFlaggedElements() {
    Flags flags =
        Flags.allocate(2)
            .substitute((index, part, value, raised) -> 10 * index + part, Flag.OVERFLOW);
    float[] parts = {0, 0, 100, 1};
    math.exp(ComplexArray.interleaved(parts), ComplexArray.interleaved(parts), flags);
    assertArrayEquals(new float[] {1, 0, 10, 11}, parts);
    double[] moduli = new double[2];
    math.abs(ComplexArray.interleaved(new double[] {3, 4, 1.7e308, 1.7e308}), moduli, flags);
    assertArrayEquals(new double[] {5, 10}, moduli);
  }

  @Test
  void anExactSubnormalModulusRaisesNothing() {
    double least = Double.MIN_VALUE;
    Flags flags = Flags.allocate(2);
    double[] moduli = new double[2];
    math.abs(
        ComplexArray.interleaved(new double[] {3 * least, 4 * least, least, least}), moduli, flags);
    assertArrayEquals(new double[] {5 * least, least}, moduli);
    assertArrayEquals(new int[] {1}, flags.indicesOf(Flag.UNDERFLOW));
  }

  @Test
  void squareRootsOnTheAxesAreCorrectlyRoundedOrSymmetric() {
    for (double x : new SplittableRandom(2).doubles(2000, 0, 100).toArray()) {
      assertEquals(new Complex(Math.sqrt(x), 0), new Complex(x, 0).sqrt());
      assertEquals(new Complex(0, Math.sqrt(x)), new Complex(-x, 0).sqrt());
      assertEquals(new Complex(Math.sqrt(x / 2), Math.sqrt(x / 2)), new Complex(-0.0, x).sqrt());
    }
  }

  @Test
  void badArgumentsThrowBeforeAnythingIsWritten() {
    double[] re = {1, 2, 3};
    double[] im = {4, 5, 6};
    ComplexArray all = ComplexArray.split(re, im);
    ComplexArray in = all.range(0, 2);
    Flags flags = Flags.allocate(2);
    double[] other = new double[2];
    for (ComplexArray out :
        List.of(
            all,
            all.range(1, 3),
            ComplexArray.split(other, other),
            ComplexArray.interleaved(new float[4]),
            ComplexArray.interleaved(DoubleBuffer.allocate(4).asReadOnlyBuffer()))) {
      assertThrows(IllegalArgumentException.class, () -> math.exp(in, out, flags));
    }
    assertThrows(IllegalArgumentException.class, () -> math.exp(all, all, flags));
    assertThrows(IllegalArgumentException.class, () -> math.abs(in, re, flags));
    assertThrows(IllegalArgumentException.class, () -> ComplexArray.split(re, other));
    assertThrows(IllegalArgumentException.class, () -> ComplexArray.interleaved(re));
    assertThrows(NullPointerException.class, () -> math.exp(in, in, null));
    assertThrows(NullPointerException.class, () -> math.exp(in, null, flags));
    assertArrayEquals(new double[] {1, 2, 3}, re);
    assertArrayEquals(new double[] {4, 5, 6}, im);
    assertArrayEquals(new double[2], other);
  }

  @Test
  void anEmptyCallDoesNothing() {
    ComplexArray empty = ComplexArray.interleaved(new double[0]);
    Flags flags = Flags.allocate(0);
    math.log(empty, empty, flags);
    assertFalse(flags.any());
  }

  @Test
  void anInterruptCancelsACall() {
    ComplexArray z = ComplexArray.interleaved(new double[2000]);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> math.sin(z, z, Flags.allocate(1000)));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void threadsMayShareValuesAndInputs() {
    ComplexArray in = ComplexArray.interleaved(ComplexPoints.hard(3, 5000));
    assertEquals(
        IntStream.range(0, in.size()).mapToObj(i -> in.get(i).asin().tan()).toList(),
        IntStream.range(0, in.size()).parallel().mapToObj(i -> in.get(i).asin().tan()).toList());
  }

  @Test
  void aValuePrintsWithTheSignOfItsImaginaryPart() {
    assertEquals("1.0-0.0i", new Complex(1, -0.0).toString());
    assertEquals("-1.5+2.0i", new Complex(-1.5, 2).toString());
  }
}
