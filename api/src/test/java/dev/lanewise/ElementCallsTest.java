package dev.lanewise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.complex.ComplexArray;
import dev.lanewise.complex.ComplexMath;
import dev.lanewise.rounding.Augmented;
import dev.lanewise.rounding.Format;
import dev.lanewise.rounding.Mode;
import dev.lanewise.rounding.Rounder;
import dev.lanewise.rounding.Rounding;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What elementwise calls get from the driver: threads and strided views. */
class ElementCallsTest {
  private static final int SIDE = 521;
  private static final int N = SIDE * SIDE;

  private final double[] x = new SplittableRandom(1).doubles(N, -1e5, 1e5).toArray();
  private final double[] y = new SplittableRandom(2).doubles(N, -1, 1).toArray();
  private final double[][] out = new double[4][N];
  private final Flags one = Flags.allocate(N);
  private final Flags many = Flags.allocate(N);
  private final AtomicInteger tasks = new AtomicInteger();

  private void start(Runnable task) {
    tasks.incrementAndGet();
    new Thread(task).start();
  }

  private void assertThreadsChangedNothing() {
    assertTrue(tasks.getAndSet(0) > 0);
    assertArrayEquals(out[0], out[2]);
    assertArrayEquals(out[1], out[3]);
    assertArrayEquals(one.toByteArray(), many.toByteArray());
  }

  @Test
  void threadsUseTheRandomNumbersOfOneThread() {
    Rounder alone = Rounder.create(Rounding.to(Format.FP16).withMode(Mode.STOCHASTIC));
    alone.round(0.1);
    Rounder team = alone.withExecutor(this::start, 3);
    alone.add(x, y, out[0], one);
    team.add(x, y, out[2], many);
    assertThreadsChangedNothing();
    double[] factor = new SplittableRandom(3).doubles(2 * SIDE).toArray();
    alone.matrixProduct(SIDE, 2, SIDE, factor, factor, out[0], one);
    team.matrixProduct(SIDE, 2, SIDE, factor, factor, out[2], many);
    assertThreadsChangedNothing();
  }

  @Test
  void threadsChangeNoComplexOrAugmentedResult() {
    ComplexArray z = ComplexArray.split(y, x);
    ComplexMath math = ComplexMath.create();
    math.sqrt(z, ComplexArray.split(out[0], out[1]), one);
    math.withExecutor(this::start, 3).sqrt(z, ComplexArray.split(out[2], out[3]), many);
    assertThreadsChangedNothing();
    Augmented.create().multiply(x, y, out[0], out[1], one);
    Augmented.create().withExecutor(this::start, 3).multiply(x, y, out[2], out[3], many);
    assertThreadsChangedNothing();
  }

  @Test
  void complexFieldsOfRecordsMayBeOverwrittenInPlace() {
    int count = 1000;
    double[] before = x.clone();
    ComplexArray fields = fields(x, 1, count);
    ComplexMath math = ComplexMath.create();
    Flags flags = Flags.allocate(count);
    assertThrows(
        IllegalArgumentException.class, () -> math.log(fields, fields(x, 6, count), flags));
    math.log(fields, fields, flags);
    for (int i = 0; i < count; i++) {
      assertEquals(fields(before, 1, count).get(i).log(), fields.get(i));
      assertEquals(before[5 * i + 2], x[5 * i + 2]);
    }
  }

  @Test
  void aSubstitutionMayCallTheSameFunctionOfTheSameInstance() {
    ComplexMath math = ComplexMath.create();
    double[] fallback = {1, 0};
    Substitution logOfOne =
        (index, part, value, raised) -> {
          double[] log = new double[2];
          math.log(
              ComplexArray.interleaved(fallback), ComplexArray.interleaved(log), Flags.allocate(1));
          return log[part];
        };
    double[] z = {0, 0, -1, 0, 0, 0};
    ComplexArray all = ComplexArray.interleaved(z);
    math.log(all, all, Flags.allocate(3).substitute(logOfOne, Flag.DIVIDE_BY_ZERO));
    assertArrayEquals(new double[] {0, 0, 0, Math.PI, 0, 0}, z);
  }

  private static ComplexArray fields(double[] records, int offset, int count) {
    return ComplexArray.of(
        ArrayView.strided(records, offset, new int[] {count, 2}, new int[] {5, 2}));
  }
}
