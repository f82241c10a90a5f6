package dev.lanewise.internal.batch;

import static dev.lanewise.internal.batch.Extent.SYMMETRIC;
import static dev.lanewise.internal.batch.TileKernel.ROW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.memory.Memory;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Drives an operation that adds symmetric matrices, with tiles at order 3. */
class TileRouteTest {
  private static final int COUNT = 300;

  private final Counters counters = new Counters();
  private final Driver driver =
      new Driver(
          Operation.of("sum", () -> TileRouteTest::addChunk)
              .in("a", SYMMETRIC)
              .inOrOne("b", SYMMETRIC)
              .out("sum", SYMMETRIC)
              .tiles(SumTiles::new),
          Backend.scalar(),
          Threads.of(1),
          counters);

  /** It flags what it solves, so that the test can tell the routes apart. */
  private static void addChunk(Chunk chunk) {
    int n = chunk.rows;
    for (int p = 0; p < chunk.count; p++) {
      for (int k = 0; k < n * n; k++) {
        int lower = Math.max(k / n, k % n) * n + Math.min(k / n, k % n);
        chunk.values.array[chunk.values.at(p) + k] =
            chunk.entries.array[chunk.entries.at(p) + lower]
                + chunk.second.array[chunk.second.at(p) + lower];
      }
      chunk.flag(p, FlagBits.INEXACT);
    }
  }

  /** Marks the problems whose first entry is negative, and spoils their results. */
  private static final class SumTiles implements TileKernels {
    @Override
    public @Nullable TileKernel<double[]> doubles(int rows, int columns, boolean lanes) {
      return rows == 3 ? SumTiles::add : null;
    }

    @Override
    public @Nullable TileKernel<float[]> floats(int rows, int columns, boolean lanes) {
      return rows == 3 ? SumTiles::add : null;
    }

    private static void add(Object tile, int start, int count) {
      for (int at = start; at < start + count; at++) {
        boolean marked = Memory.get(tile, at) < 0;
        for (int row = 0; row < 6; row++) {
          double sum = Memory.get(tile, at + row * ROW) + Memory.get(tile, at + (6 + row) * ROW);
          Memory.put(tile, at + (12 + row) * ROW, marked ? Double.POSITIVE_INFINITY : sum);
        }
        Memory.put(tile, at + 18 * ROW, marked ? -0.0 : 0);
      }
    }
  }

  private static ArrayView integers(boolean floats, int... shape) {
    int length = IntStream.of(shape).reduce(1, (x, y) -> x * y);
    double[] doubles = new SplittableRandom(length).ints(length, -9, 90).asDoubleStream().toArray();
    float[] narrow = new float[length];
    Memory.copy(doubles, 0, narrow, 0, length);
    return floats ? ArrayView.of(narrow, shape) : ArrayView.of(doubles, shape);
  }

  @Test
  void markedProblemsGoToTheOrdinaryKernelInEveryLayout() {
    for (int choice = 0; choice < 64; choice++) {
      int shared = (choice & 1) == 0 ? COUNT : 1;
      boolean packed = (choice & 2) != 0;
      ArrayView a = integers((choice & 4) != 0, COUNT, 3, 3);
      ArrayView b = integers((choice & 8) != 0, shared, 3, 3);
      ArrayView sum =
          packed
              ? integers((choice & 16) != 0, COUNT, 6).voigt()
              : integers((choice & 16) != 0, COUNT, 3, 3);
      a = (choice & 32) == 0 ? a : a.transposed();
      Flags flags = Flags.allocate(COUNT);
      counters.clear();
      driver.begin().with(Problems.dense(SYMMETRIC, a)).with(Problems.dense(SYMMETRIC, b));
      driver.with(sum).run(flags);
      for (int p = 0; p < COUNT; p++) {
        assertEquals(a.get(p, 0, 0) < 0 ? FlagBits.INEXACT : 0, flags.bits(p));
        for (int k = 0; k < 9; k++) {
          int i = Math.max(k / 3, k % 3);
          int j = Math.min(k / 3, k % 3);
          assertEquals(a.get(p, i, j) + b.get(p % shared, i, j), sum.get(p, k / 3, k % 3));
        }
      }
      assertEquals(flags.indicesOf(Flag.INEXACT).length, counters.handled);
    }
  }

  @Test
  void raggedProblemsUseTheTilesOfTheirOrder() {
    int[] orders = new SplittableRandom(1).ints(3 * COUNT, 2, 5).toArray();
    int length = IntStream.of(orders).map(n -> n * n).sum();
    for (boolean floats : new boolean[] {false, true}) {
      ArrayView a = integers(floats, length);
      ArrayView sum = integers(floats, length);
      Problems problems = Problems.dense(SYMMETRIC, orders, a);
      Flags flags = Flags.allocate(orders.length);
      driver.begin().with(problems).with(problems).with(sum).run(flags);
      for (int p = 0, at = 0; p < orders.length; at += orders[p] * orders[p], p++) {
        int n = orders[p];
        assertEquals(n != 3 || a.get(at) < 0, flags.isRaised(p, Flag.INEXACT));
        assertEquals(2 * a.get(at + n), sum.get(at + 1));
        assertEquals(2 * a.get(at + n * n - 1), sum.get(at + n * n - 1));
      }
    }
  }

  @Test
  void aSecondInputMustMatchTheFirst() {
    Problems a = Problems.dense(SYMMETRIC, integers(false, 5, 3, 3));
    for (int[] shape : new int[][] {{4, 3, 3}, {5, 2, 2}, {1, 2, 2}}) {
      Problems b = Problems.dense(SYMMETRIC, integers(false, shape));
      assertThrows(IllegalArgumentException.class, () -> driver.begin().with(a).with(b));
    }
  }
}
