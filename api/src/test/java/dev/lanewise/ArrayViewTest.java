package dev.lanewise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.internal.memory.Overlaps;
import dev.lanewise.internal.memory.View;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ArrayViewTest {
  /** Each element is its own index. */
  private final double[] data = IntStream.range(0, 400).asDoubleStream().toArray();

  private static double[] matrix(ArrayView view, int problem) {
    int columns = view.shape()[2];
    return IntStream.range(0, view.shape()[1] * columns)
        .mapToDouble(k -> view.get(problem, k / columns, k % columns))
        .toArray();
  }

  private static int[] ints(int... values) {
    return values;
  }

  @Test
  void packedOrdersPlaceEachComponent() {
    ArrayView six = ArrayView.of(data, 2, 6);
    assertArrayEquals(new double[] {0, 5, 4, 5, 1, 3, 4, 3, 2}, matrix(six.voigt(), 0));
    assertArrayEquals(new double[] {0, 1, 3, 1, 2, 4, 3, 4, 5}, matrix(six.packedLower(), 0));
    assertArrayEquals(new double[] {0, 1, 2, 1, 3, 4, 2, 4, 5}, matrix(six.packedUpper(), 0));
    assertArrayEquals(new double[] {3, 5, 5, 4}, matrix(ArrayView.of(data, 2, 3).voigt(), 1));
    assertEquals(11, six.voigt().range(1, 2).transposed().get(0, 0, 1));
    assertEquals(8, ArrayView.of(data, 1, 10).packedUpper().get(0, 3, 2));
  }

  @Test
  void stridesAndComponentsComposeWithRangesAndTransposes() {
    ArrayView backward = ArrayView.strided(data, 90, ints(3, 2, 2), ints(-20, 1, -5));
    assertArrayEquals(new double[] {70, 71, 65, 66}, matrix(backward.transposed().range(1, 3), 0));
    ArrayView columns =
        ArrayView.components(
            new float[] {1, 2}, new float[] {3, 4}, new float[] {5, 6}, new float[] {7, 8});
    ArrayView last = columns.reshape(2, 2, 2).transposed().range(1, 2);
    assertArrayEquals(new double[] {2, 6, 4, 8}, matrix(last, 0));
    assertEquals("floats of shape (1, 2, 2)", last.toString());
  }

  @Test
  void aBufferCountsFromWhereItStoodWhenViewed() {
    DoubleBuffer direct = ByteBuffer.allocateDirect(8 * data.length).asDoubleBuffer().put(data);
    for (DoubleBuffer buffer : List.of(direct, DoubleBuffer.wrap(data))) {
      ArrayView view = ArrayView.strided(buffer.position(7).limit(12), 4, ints(3), ints(-2));
      assertThrows(IllegalArgumentException.class, () -> ArrayView.of(buffer, 2, 3));
      buffer.position(0).limit(1);
      assertEquals(7, view.get(2));
    }
  }

  @Test
  void badViewsAreRefused() {
    int max = Integer.MAX_VALUE;
    ArrayView one = ArrayView.of(data, 4);
    List<Executable> views =
        List.of(
            () -> ArrayView.of(data, 45, 3, 3),
            () -> ArrayView.of(data),
            () -> ArrayView.of(data, 1, 1, 1, 1, 1),
            () -> ArrayView.of(data, -1, -1),
            () -> ArrayView.of(data, 1 << 16, 1 << 16),
            () -> ArrayView.of(data, 1, 1 << 16, 1 << 16),
            () -> ArrayView.strided(data, -1, ints(1), ints(1)),
            () -> ArrayView.strided(data, 401, ints(0), ints(1)),
            () -> ArrayView.strided(data, 3, ints(3), ints(-2)),
            () -> ArrayView.strided(data, 0, ints(3), ints(200)),
            () -> ArrayView.strided(data, 0, ints(3), ints(Integer.MIN_VALUE)),
            () -> ArrayView.strided(data, 0, ints(max, max - 8), ints(max, max)),
            () -> ArrayView.strided(data, 0, ints(2, 2), ints(1)),
            () -> ArrayView.components(new double[0][]),
            () -> ArrayView.components(new double[2], new double[3]),
            () -> ArrayView.components(one, ArrayView.of(new float[4], 4)),
            () -> ArrayView.components(one, ArrayView.of(data, 4, 1)),
            () -> ArrayView.of(data, 2, 5).packedLower(),
            () -> ArrayView.of(data, 2, 10).voigt(),
            () -> ArrayView.of(data, 2, 3, 2).voigt(),
            () -> ArrayView.of(data, 2, 6).reshape(2, 2, 2),
            () -> ArrayView.of(data, 2, 6).reshape(1, 3, 2),
            () -> ArrayView.of(data, 2, 6).transposed(),
            () -> one.get(0, 0));
    views.forEach(view -> assertThrows(IllegalArgumentException.class, view));
    assertThrows(IndexOutOfBoundsException.class, () -> one.range(2, 5));
    assertThrows(IndexOutOfBoundsException.class, () -> ArrayView.of(data, 2, 2).get(0, 2));
  }

  @Test
  void overlapsAreThoseThatAListOfElementsShows() {
    SplittableRandom random = new SplittableRandom(1);
    Overlaps overlaps = new Overlaps();
    int[] found = new int[2];
    for (int trial = 0; trial < 20_000; trial++) {
      View a = randomView(random);
      View b = randomView(random);
      boolean meet = !Collections.disjoint(elements(a), elements(b));
      boolean repeats = new HashSet<>(elements(a)).size() < elements(a).size();
      assertEquals(meet, overlaps.between(a, b));
      assertEquals(repeats, overlaps.within(a));
      found[0] += meet ? 1 : 0;
      found[1] += repeats ? 1 : 0;
    }
    assertTrue(IntStream.of(found).allMatch(count -> count > 1000 && count < 19_000));
  }

  private View randomView(SplittableRandom random) {
    int axes = random.nextInt(1, 5);
    int[] shape = random.ints(axes, 1, 5).toArray();
    int[] strides = random.ints(axes, -12, 13).toArray();
    return View.of(data, "data").strided(random.nextInt(180, 220), shape, strides);
  }

  private static List<Double> elements(View view) {
    return IntStream.range(0, view.count() * view.size())
        .mapToObj(k -> view.get(k / view.size(), k % view.size()))
        .toList();
  }
}
