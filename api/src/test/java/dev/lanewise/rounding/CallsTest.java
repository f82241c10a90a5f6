package dev.lanewise.rounding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flag;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a caller may pass, and what is refused. */
class CallsTest {
  private static final int N = 1100;
  private static final Class<IllegalArgumentException> BAD = IllegalArgumentException.class;

  private final Rounder rounder = Rounder.create(Rounding.to(Format.FP16));
  private final Augmented augmented = Augmented.create();
  private final double[] x = new SplittableRandom(1).doubles(N, 0, 9).toArray();
  private final double[] y = new SplittableRandom(2).doubles(N, -9, 9).toArray();
  private final double[] out = new double[N];
  private final Flags flags = Flags.allocate(N);

  private static DoubleBuffer direct(double[] values) {
    DoubleBuffer buffer = ByteBuffer.allocateDirect(8 * (values.length + 3)).asDoubleBuffer();
    return buffer.put(3, values).position(3);
  }

  private static DoubleBuffer range(double[] values) {
    return DoubleBuffer.wrap(new double[values.length + 9], 5, values.length).put(5, values);
  }

  private void assertSame(Runnable onArrays, Consumer<DoubleBuffer> onBuffers) {
    onArrays.run();
    for (DoubleBuffer target : List.of(direct(new double[N]), range(new double[N]))) {
      onBuffers.accept(target);
      assertEquals(DoubleBuffer.wrap(out), target);
    }
  }

  @Test
  void buffersAndRangesGiveWhatArraysGive() {
    DoubleBuffer a = direct(x).asReadOnlyBuffer();
    DoubleBuffer b = range(y);
    assertSame(() -> rounder.round(x, out, flags), o -> rounder.round(a, o, flags));
    assertSame(() -> rounder.add(x, y, out, flags), o -> rounder.add(a, b, o, flags));
    assertSame(() -> rounder.subtract(x, y, out, flags), o -> rounder.subtract(a, b, o, flags));
    assertSame(() -> rounder.multiply(x, y, out, flags), o -> rounder.multiply(a, b, o, flags));
    assertSame(() -> rounder.divide(x, y, out, flags), o -> rounder.divide(a, b, o, flags));
    assertSame(() -> rounder.sqrt(x, out, flags), o -> rounder.sqrt(a, o, flags));
    assertSame(() -> rounder.fma(x, x, y, out, flags), o -> rounder.fma(a, a, b, o, flags));
    assertSame(
        () -> rounder.matrixProduct(N, 1, 1, x, new double[] {3}, out, flags),
        o -> rounder.matrixProduct(N, 1, 1, a, direct(new double[] {3}), o, flags));
    double[] head = new double[N];
    DoubleBuffer h = direct(head);
    assertSame(() -> augmented.add(x, y, head, out, flags), o -> augmented.add(a, b, h, o, flags));
    assertSame(
        () -> augmented.subtract(x, y, out, head, flags),
        o -> augmented.subtract(a, b, o, h, flags));
    assertSame(
        () -> augmented.multiply(x, y, head, out, flags),
        o -> augmented.multiply(a, b, h, o, flags));
    Flags one = Flags.allocate(1);
    assertEquals(rounder.sum(x, one), rounder.sum(a, one));
    assertEquals(rounder.dot(x, y, one), rounder.dot(a, b, one));
    assertEquals(augmented.sum(x, one), augmented.sum(a, one));
    assertEquals(augmented.dot(x, y, one), augmented.dot(a, b, one));
  }

  @Test
  void aDirectBufferOfFloatsIsRoundedInPlace() {
    float[] floats = new float[N];
    Arrays.fill(floats, 2049.5f);
    FloatBuffer direct =
        ByteBuffer.allocateDirect(4 * (N + 1)).asFloatBuffer().put(1, floats).position(1);
    rounder.round(direct, direct, flags);
    Arrays.fill(floats, 2050);
    assertEquals(FloatBuffer.wrap(floats), direct);
    assertThrows(BAD, () -> rounder.round(direct, direct.asReadOnlyBuffer(), flags));
  }

  @Test
  void anOutputMayBeAnInputButMayNotOtherwiseOverlap() {
    assertSame(
        () -> rounder.round(x, out, flags), o -> rounder.round(o.put(o.position(), x), o, flags));
    double[] shared = new double[N + 1];
    assertThrows(
        BAD,
        () ->
            rounder.round(DoubleBuffer.wrap(shared, 0, N), DoubleBuffer.wrap(shared, 1, N), flags));
    float[] floats = new float[N + 1];
    assertThrows(
        BAD,
        () -> rounder.round(FloatBuffer.wrap(floats, 1, N), FloatBuffer.wrap(floats, 0, N), flags));
    assertThrows(BAD, () -> augmented.add(x, y, out, out, flags));
    assertThrows(BAD, () -> rounder.matrixProduct(N, 1, 1, x, new double[1], x, flags));
  }

  @Test
  void wrongArgumentsAreRefusedBeforeAnythingIsWritten() {
    assertThrows(BAD, () -> rounder.add(x, new double[1], out, flags));
    assertThrows(BAD, () -> rounder.round(x, new double[1], flags));
    assertThrows(BAD, () -> rounder.round(new float[N], new float[N + 1], flags));
    assertThrows(BAD, () -> rounder.round(x, out, Flags.allocate(1)));
    assertThrows(BAD, () -> rounder.round(range(x), range(y).asReadOnlyBuffer(), flags));
    assertThrows(BAD, () -> rounder.dot(x, new double[1], Flags.allocate(1)));
    assertThrows(BAD, () -> rounder.matrixProduct(-N, -1, -1, x, new double[1], out, flags));
    assertThrows(BAD, () -> augmented.add(x, y, out, new double[1], flags));
    assertThrows(NullPointerException.class, () -> rounder.add(x, null, out, flags));
    assertArrayEquals(new double[N], out);
  }

  @Test
  void substitutionsAndTrapsSeeTheResults() {
    x[700] = 1e6;
    flags.substitute((i, part, value, raised) -> i + part, Flag.OVERFLOW).trap(Flag.OVERFLOW);
    assertEquals(
        700, assertThrows(FlagException.class, () -> rounder.round(x, out, flags)).index());
    assertEquals(700, out[700]);
    Flags one = Flags.allocate(1).substitute((i, part, value, raised) -> part - 1, Flag.OVERFLOW);
    assertEquals(-1, rounder.round(1e6, one));
    float[] floats = {1e6f, 0};
    rounder.round(FloatBuffer.wrap(floats, 0, 1), FloatBuffer.wrap(floats, 1, 1), one);
    assertEquals(-1, floats[1]);
    double[] head = {Double.MAX_VALUE};
    double[] tail = {Double.MAX_VALUE};
    augmented.add(head, tail, head, tail, one);
    assertArrayEquals(new double[] {-1, 0}, new double[] {head[0], tail[0]});
  }

  @Test
  void anInterruptEndsACall() {
    List<Runnable> calls =
        List.of(
            () -> rounder.round(x),
            () -> rounder.round(new float[N]),
            () -> rounder.sum(x, Flags.allocate(1)),
            () -> rounder.matrixProduct(1, N, 1, x, y, new double[1], Flags.allocate(1)),
            () -> augmented.dot(x, y, Flags.allocate(1)));
    Thread.currentThread().interrupt();
    try {
      calls.forEach(call -> assertThrows(CancellationException.class, call::run));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void threadsMayShareOptions() {
    Rounding options = Rounding.to(Format.BFLOAT16).withMode(Mode.STOCHASTIC).withBitFlips(0.5);
    double[] expected = Rounder.create(options).round(x);
    IntStream.range(0, 64)
        .parallel()
        .forEach(i -> assertArrayEquals(expected, Rounder.create(options).round(x)));
  }
}
