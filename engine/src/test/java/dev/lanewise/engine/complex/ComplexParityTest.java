package dev.lanewise.engine.complex;

import static dev.lanewise.engine.complex.Twins.blank;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.complex.ComplexOperator;
import dev.lanewise.engine.Parity;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("parity")
class ComplexParityTest {
  /** More than one block, and no whole number of vectors. */
  private static final int COUNT = 301;

  private final Twins twins = new Twins();

  @Test
  void everyFunctionAndOperatorGivesThePinnedBits() {
    assertEquals("bca31bee6fac2985", Parity.check(ComplexParityTest::everything));
  }

  private static Parity.Call everything(Backend backend) {
    ComplexMath math = ComplexMath.create(backend);
    ComplexArray z = ComplexArray.interleaved(Twins.points(1, COUNT));
    ComplexArray w = ComplexArray.interleaved(ComplexPoints.hard(2, COUNT));
    double[] x = new SplittableRandom(3).doubles(COUNT, -10, 10).toArray();
    double[] y = new SplittableRandom(4).doubles(COUNT, -10, 10).toArray();
    ComplexArray ordinary = ComplexArray.split(x, y);
    Complex single = new Complex(2, -0.5);
    DoubleBuffer moduli = DoubleBuffer.allocate(COUNT);
    List<BiConsumer<ComplexArray, Flags>> calls = new ArrayList<>();
    for (ComplexFunction function : ComplexFunction.values()) {
      calls.add((out, flags) -> math.apply(function, z, out, flags));
      calls.add((out, flags) -> math.apply(function, ordinary, out, flags));
    }
    for (ComplexOperator operator : ComplexOperator.values()) {
      calls.add((out, flags) -> math.apply(operator, z, w, out, flags));
      calls.add((out, flags) -> math.apply(operator, ordinary, single, out, flags));
    }
    calls.add((out, flags) -> math.fromPolar(x, y, out, flags));
    calls.add((out, flags) -> math.abs(z, moduli, flags));
    double[] parts = new double[2 * COUNT * calls.size()];
    byte[] raised = new byte[COUNT * calls.size()];
    ComplexArray[] outs = new ComplexArray[calls.size()];
    Arrays.setAll(outs, k -> ComplexArray.interleaved(parts).range(k * COUNT, (k + 1) * COUNT));
    Flags flags = Flags.allocate(COUNT);
    Runnable run =
        () -> {
          for (int k = 0; k < outs.length; k++) {
            calls.get(k).accept(outs[k], flags);
            for (int i = 0; i < COUNT; i++) {
              raised[k * COUNT + i] = (byte) flags.bits(i);
            }
          }
        };
    return new Parity.Call(run, List.of(parts, raised, moduli.array()));
  }

  @Test
  void theTableOfSpecialValuesHoldsForEveryFinitePartner() {
    double[] sizes = {
      0, Double.MIN_VALUE, 1e-300, 0.5, 1, 2, 4, 5, 1e22, Double.MAX_VALUE, 1 / 0.0, Double.NaN
    };
    double[] signed = Arrays.stream(sizes).flatMap(size -> DoubleStream.of(size, -size)).toArray();
    double[] parts =
        Arrays.stream(signed)
            .flatMap(
                x ->
                    DoubleStream.of(0, 1 / 0.0, -1 / 0.0, Double.NaN, Math.copySign(Double.NaN, -1))
                        .flatMap(y -> DoubleStream.of(x, y, y, x)))
            .toArray();
    ComplexArray in = ComplexArray.interleaved(parts);
    for (ComplexFunction function : ComplexFunction.values()) {
      ComplexArray out = blank(in.size());
      twins.assertAgree(function, in, out, blank(in.size()));
      for (int i = 0; i < in.size(); i++) {
        assertEquals(in.get(i).apply(function), out.get(i), function + " " + in.get(i));
      }
    }
  }

  @Test
  void everyLayoutOfDoublesFeedsEveryOther() {
    for (int from = 0; from < doubles().size(); from++) {
      ComplexArray in = doubles().get(from);
      for (ComplexArray out : doubles()) {
        twins.assertAgree(ComplexFunction.SQRT, in, out, blank(COUNT));
      }
      twins.assertAgree(ComplexFunction.SQRT, in, in, blank(COUNT));
      twins.assertAgree(ComplexFunction.ABS, in, in, blank(COUNT));
    }
  }

  @Test
  void floatsAreWidenedAndFlaggedInTheirOwnRange() {
    double[] doubles = Twins.points(2, COUNT);
    float[] parts = new float[2 * COUNT];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (float) doubles[i];
    }
    FloatBuffer direct = ByteBuffer.allocateDirect(4 * parts.length).asFloatBuffer().put(0, parts);
    ComplexArray split =
        ComplexArray.split(
            Arrays.copyOf(parts, COUNT), Arrays.copyOfRange(parts, COUNT, 2 * COUNT));
    for (ComplexArray in :
        List.of(ComplexArray.interleaved(parts), ComplexArray.interleaved(direct), split)) {
      twins.assertAgree(ComplexFunction.EXP, in, blank(COUNT), blank(COUNT));
      twins.assertAgree(
          ComplexFunction.EXP, in, in, ComplexArray.interleaved(new float[2 * COUNT]));
      twins.assertAgree(
          ComplexFunction.ABS, in, in, ComplexArray.interleaved(new float[2 * COUNT]));
    }
  }

  @Test
  void aRangeLeavesItsNeighboursAlone() {
    for (int count = 0; count <= 20; count++) {
      double[] parts = new double[60];
      Arrays.fill(parts, 3);
      ComplexArray range = ComplexArray.interleaved(parts).range(1, 1 + count);
      twins.assertAgree(ComplexFunction.SQRT, range, range, blank(count));
      double[] moduli = new double[30];
      twins.lanes.abs(range, DoubleBuffer.wrap(moduli, 1, count), Flags.allocate(count));
      assertEquals(60 - 2 * count, Arrays.stream(parts).filter(part -> part == 3).count());
      assertEquals(count, Arrays.stream(moduli).filter(modulus -> modulus != 0).count());
    }
  }

  @Test
  void anOutputMayExchangeThePartsOfItsInput() {
    double[] parts = Twins.points(4, COUNT);
    double[] re = Arrays.copyOf(parts, COUNT);
    double[] im = Arrays.copyOfRange(parts, COUNT, 2 * COUNT);
    twins.assertAgree(
        ComplexFunction.COS, ComplexArray.split(re, im), ComplexArray.split(im, re), blank(COUNT));
  }

  @Test
  void aRangeIsSubstitutedAndThenTrappedByItsOwnIndices() {
    int overflowing = COUNT - 2;
    int underflowing = COUNT - 1;
    float[] re = new float[1 + COUNT];
    re[1 + overflowing] = 100;
    re[1 + underflowing] = -200;
    ComplexArray z = ComplexArray.split(re, new float[1 + COUNT]).range(1, 1 + COUNT);
    Flags flags =
        Flags.allocate(COUNT)
            .substitute((index, part, value, raised) -> index + part, Flag.OVERFLOW)
            .trap(Flag.UNDERFLOW);
    FlagException trap = assertThrows(FlagException.class, () -> twins.lanes.exp(z, z, flags));
    assertEquals(underflowing, trap.index());
    assertEquals(0, re[0]);
    assertEquals(new Complex(1, 0), z.get(overflowing - 1));
    assertEquals(new Complex(overflowing, overflowing + 1), z.get(overflowing));
    assertEquals(new Complex(0, 0), z.get(underflowing));
  }

  /** Faults that other libraries shipped, and the fringe that the paper leaves. */
  @ParameterizedTest
  @CsvSource({
    "ABS, 1e200, 0, 1e200, 0, 0",
    "EXP, 1001, 0, Infinity, 0, 4",
    "SQRT, 0, 4.9e-324, 1.5717277847026288e-162, 1.5717277847026288e-162, 0",
    "SIN, 5, 1e-40, -0.9589242746631385, 2.8366218546322623e-41, 0",
    "TANH, 1000, 0, 1, 0, 0",
    "EXP, 710, 0.8, 1.556439142231316e+308, 1.6025697525437586e+308, 0",
    "SIN, 0.8, 710.7, 1.6135895890477161e+308, 1.5671417683407406e+308, 0"
  })
  void aKnownPitfallIsRightAtEveryPosition(
      ComplexFunction function, double x, double y, double re, double im, byte raised) {
    int count = 19;
    for (int position = 0; position < count; position++) {
      double[] parts = new double[2 * count];
      Arrays.fill(parts, 0.75);
      parts[2 * position] = x;
      parts[2 * position + 1] = y;
      ComplexArray z = ComplexArray.interleaved(parts);
      byte[] expected = new byte[count];
      expected[position] = raised;
      assertArrayEquals(expected, twins.assertAgree(function, z, z, blank(count)).toByteArray());
      assertEquals(re, z.get(position).re(), tolerance(re));
      assertEquals(im, z.get(position).im(), tolerance(im));
    }
  }

  private static double tolerance(double expected) {
    return Double.isFinite(expected) && expected != 0 ? Math.ulp(expected) : 0;
  }

  /** Returns ranges that lie inside larger arrays and buffers. */
  private static List<ComplexArray> doubles() {
    int size = COUNT + 4;
    double[] parts = Twins.points(3, size);
    DoubleBuffer direct = ByteBuffer.allocateDirect(16 * parts.length).asDoubleBuffer();
    direct.put(parts).put(parts);
    return List.of(
            ComplexArray.interleaved(parts),
            ComplexArray.split(
                Arrays.copyOf(parts, size), Arrays.copyOfRange(parts, size, 2 * size)),
            ComplexArray.interleaved(direct.slice(0, 2 * size)),
            ComplexArray.split(direct.slice(2 * size, size), direct.slice(3 * size, size)))
        .stream()
        .map(all -> all.range(3, 3 + COUNT))
        .toList();
  }
}
