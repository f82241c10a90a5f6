package dev.lanewise.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.ArrayView;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.SampleData;
import dev.lanewise.internal.call.Shape;
import dev.lanewise.matrix.Storage.Kind;
import dev.lanewise.testmatrices.internal.Allocation;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrix operations on views: layout changes no bit, floats keep their range, and checks. */
class ViewCallsTest {
  private final SpectralSolver solver = SpectralSolver.create();
  private final MatrixFunctions functions = MatrixFunctions.create();

  /** A call, on views of all its arguments. */
  private interface Call {
    Runnable prepare(ArrayView[] views, Flags flags);
  }

  /**
   * The arguments are spelled by a letter each, in lower case for inputs: d for k values, e for k -
   * 1, a for m by n, s for symmetric, u for m by k and v for k by n.
   */
  private record Case(String arguments, Call call) {}

  private static <B> Call on(Function<ArrayView[], B> batch, Solve<B> solve) {
    return (views, flags) -> {
      B made = batch.apply(views);
      return () -> solve.run(made, views, flags);
    };
  }

  private interface Solve<B> {
    void run(B batch, ArrayView[] views, Flags flags);
  }

  private Case named(String name) {
    Function<ArrayView[], SymmetricBatch> symmetric = v -> SymmetricBatch.of(v[0]);
    Function<ArrayView[], MatrixBatch> matrix = v -> MatrixBatch.of(v[0]);
    Function<ArrayView[], TridiagonalBatch> tri = v -> TridiagonalBatch.of(v[0], v[1]);
    Function<ArrayView[], BidiagonalBatch> bi = v -> BidiagonalBatch.of(v[0], v[1]);
    return switch (name) {
      case "eigvals" -> new Case("sD", on(symmetric, (b, v, f) -> solver.eigenvalues(b, v[1], f)));
      case "eigh" ->
          new Case("sDU", on(symmetric, (b, v, f) -> solver.eigenpairs(b, v[1], v[2], f)));
      case "svdvals" -> new Case("aD", on(matrix, (b, v, f) -> solver.singularValues(b, v[1], f)));
      case "svd" -> new Case("aUDV", on(matrix, (b, v, f) -> solver.svd(b, v[1], v[2], v[3], f)));
      case "tri" -> new Case("deDU", on(tri, (b, v, f) -> solver.eigenpairs(b, v[2], v[3], f)));
      case "bi" -> new Case("deUDV", on(bi, (b, v, f) -> solver.svd(b, v[2], v[3], v[4], f)));
      case "qd" ->
          new Case(
              "deD", on(v -> QdBatch.of(v[0], v[1]), (b, v, f) -> solver.eigenvalues(b, v[2], f)));
      case "expm" -> new Case("aA", on(matrix, (b, v, f) -> functions.expm(b, v[1], f)));
      default -> new Case("sS", on(symmetric, (b, v, f) -> functions.sqrtm(b, v[1], f)));
    };
  }

  /** One call's memory and flags, after it has run. */
  private static final class Outcome {
    final Storage[] storage;
    final Flags flags;
    final Runnable call;

    /** Each argument takes the next kind. The inputs are floats, whatever holds them. */
    Outcome(Case test, Shape shape, int kind, int step, boolean floatsIn, boolean floatsOut) {
      int count = shape.count();
      int k = Math.min(shape.rows(), shape.columns());
      storage = new Storage[test.arguments.length()];
      for (int i = 0; i < storage.length; i++) {
        boolean input = Character.isLowerCase(test.arguments.charAt(i));
        char letter = Character.toLowerCase(test.arguments.charAt(i));
        int[] lengths =
            switch (letter) {
              case 'd' -> new int[] {count, k};
              case 'e' -> new int[] {count, k - 1};
              case 'u' -> new int[] {count, shape.rows(), k};
              case 'v' -> new int[] {count, k, shape.columns()};
              default -> new int[] {count, shape.rows(), shape.columns()};
            };
        Kind layout = Kind.values()[(kind + i * step) % Kind.values().length];
        storage[i] = new Storage(layout, input ? floatsIn : floatsOut, letter == 's', lengths);
        if (input) {
          storage[i].fill(
              narrowed(
                  lengths.length == 2
                      ? SampleData.bands(count, lengths[1], true)
                      : SampleData.matrices(shape, true)));
        }
      }
      flags = Flags.allocate(count);
      call =
          test.call.prepare(
              Arrays.stream(storage).map(s -> s.view).toArray(ArrayView[]::new), flags);
      call.run();
    }
  }

  private static double[] narrowed(double[] numbers) {
    return Arrays.stream(numbers).map(x -> (float) x).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eigvals", "eigh", "svdvals", "svd", "tri", "bi", "qd", "expm", "sqrtm"})
  void everyLayoutGivesTheBitsOfRowMajorArrays(String name) {
    Case test = named(name);
    for (int n = 1; n <= 5; n++) {
      Shape shape = new Shape(name.startsWith("svd") && n == 5 ? 2 : n, n, n == 3 ? 141 : 35);
      for (int precision = 0; precision < 4; precision++) {
        boolean in = precision % 2 == 1;
        boolean out = precision > 1;
        Outcome plain = new Outcome(test, shape, 0, 0, in, out);
        for (int kind = 0; kind < Kind.values().length; kind++) {
          Outcome other = new Outcome(test, shape, kind, 1 + precision, in, out);
          assertArrayEquals(plain.flags.toByteArray(), other.flags.toByteArray());
          for (int i = 0; i < plain.storage.length; i++) {
            // A packed input has lost its upper triangle.
            if (test.arguments.charAt(i) != 's') {
              assertArrayEquals(plain.storage[i].numbers(), other.storage[i].numbers());
            }
            assertTrue(other.storage[i].isOtherwiseUntouched());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"eigvals", "eigh", "svdvals", "svd", "tri", "bi", "qd", "expm"})
  void widenedFloatsGiveTheResultsOfDoublesRoundedOnce(String name) {
    Case test = named(name);
    for (int n : new int[] {3, 6}) {
      Shape shape = new Shape(n, n, 23);
      Outcome doubles = new Outcome(test, shape, 0, 0, false, false);
      Outcome widened = new Outcome(test, shape, 0, 0, true, false);
      Outcome rounded = new Outcome(test, shape, 0, 0, n > 4, true);
      for (int i = 0; i < doubles.storage.length; i++) {
        assertArrayEquals(doubles.storage[i].numbers(), widened.storage[i].numbers());
        assertArrayEquals(narrowed(doubles.storage[i].numbers()), rounded.storage[i].numbers());
      }
    }
  }

  @Test
  void noLayoutAllocatesWhenWarm() {
    for (int kind = 0; kind < Kind.values().length; kind++) {
      for (int n : new int[] {3, 5}) {
        boolean floats = (kind + n / 4) % 2 == 0;
        Outcome outcome = new Outcome(named("eigh"), new Shape(n, n, 12), kind, 1, floats, floats);
        assertEquals(0, Allocation.whenWarm(outcome.call));
      }
    }
  }

  /** The matrix of ones, times x, has the eigenvalues 0 and nx. */
  @Test
  void floatsOverflowAndUnderflowAtTheirOwnLimits() {
    for (int n = 2; n <= 6; n++) {
      int size = n * n;
      for (int exponent = -149; exponent <= 127; exponent++) {
        float x = Math.scalb(1.25f, exponent);
        float[] a = new float[size];
        Arrays.fill(a, x);
        double exact = (double) n * x;
        Set<Flag> expected =
            exact > Float.MAX_VALUE
                ? Set.of(Flag.OVERFLOW)
                : exact < Float.MIN_NORMAL ? Set.of(Flag.UNDERFLOW) : Set.of();
        double bound = 15 * n * 0x1p-24 * exact + Float.MIN_VALUE;
        double largest = exact > Float.MAX_VALUE ? Double.POSITIVE_INFINITY : exact;
        ArrayView in = ArrayView.of(a, 1, n, n);
        ArrayView w = ArrayView.of(new float[n], 1, n);
        ArrayView u = ArrayView.of(new float[size], 1, n, n);
        Flags flags = Flags.allocate(1);
        solver.eigenpairs(SymmetricBatch.of(in), w, u, flags);
        assertEquals(expected, flags.get(0));
        assertEquals(largest, w.get(0, n - 1), bound);
        assertEquals(0, w.get(0, 0), bound);
        assertEquals(1 / Math.sqrt(n), u.get(0, 0, n - 1), 15 * n * 0x1p-24);
        solver.svd(MatrixBatch.of(in), u, w, ArrayView.of(new float[size], 1, n, n), flags);
        assertEquals(expected, flags.get(0));
        assertEquals(largest, w.get(0, 0), bound);
      }
    }
  }

  @Test
  void oneTinyValueUnderflowsOnlyWhereValuesAreRelativelyAccurate() {
    ArrayView d = ArrayView.of(new float[] {1e-30f, 1e-30f, 0, 1}, 2, 2);
    ArrayView e = ArrayView.of(new float[] {1, 1}, 2, 1);
    ArrayView w = ArrayView.of(new float[4], 2, 2);
    Flags flags = Flags.allocate(2);
    solver.singularValues(BidiagonalBatch.of(d, e), w, flags);
    assertArrayEquals(new int[] {0}, flags.indicesOf(Flag.UNDERFLOW));
    ArrayView graded = ArrayView.of(new float[] {1, 1e-42f, 0, 0}, 2, 2);
    solver.eigenvalues(TridiagonalBatch.of(graded, ArrayView.of(new float[2], 2, 1)), w, flags);
    assertArrayEquals(new byte[2], flags.toByteArray());
  }

  @Test
  void exponentialsOfFloatsLeaveTheirRangeWithAFlag() {
    float[] exponents = {88, 89, -87, -88, -200};
    for (int n = 1; n <= 5; n++) {
      float[] a = new float[exponents.length * n * n];
      for (int k = 0; k < exponents.length * n; k++) {
        a[k * n + k % n] = exponents[k / n];
      }
      ArrayView results = ArrayView.of(new float[a.length], exponents.length, n, n);
      Flags flags = Flags.allocate(exponents.length);
      functions.expm(MatrixBatch.of(ArrayView.of(a, exponents.length, n, n)), results, flags);
      assertArrayEquals(new byte[] {0, 4, 0, 8, 8}, flags.toByteArray());
      assertEquals(1, results.get(0, 0, 0) / Math.exp(88), 88 * 15 * 0x1p-24);
      assertEquals(Double.POSITIVE_INFINITY, results.get(1, 0, 0));
    }
  }

  @Test
  void fieldsOfTheSameRecordsMayBeInputAndOutput() {
    int count = 200;
    double[] records = new SplittableRandom(1).doubles(18 * count).toArray();
    ArrayView a = field(records, 0, count, 6).voigt();
    SymmetricBatch batch = SymmetricBatch.of(a);
    Eigenpairs expected = solver.eigenpairs(batch);
    ArrayView v = field(records, 9, count, 9).reshape(count, 3, 3);
    solver.eigenpairs(batch, field(records, 6, count, 3), v, Flags.allocate(count));
    for (int p = 0; p < count; p++) {
      assertArrayEquals(expected.values(p), Arrays.copyOfRange(records, 18 * p + 6, 18 * p + 9));
      assertEquals(expected.vector(p, 2)[1], records[18 * p + 9 + 5]);
    }
  }

  private static ArrayView field(double[] records, int offset, int count, int length) {
    return ArrayView.strided(records, offset, new int[] {count, length}, new int[] {18, 1});
  }

  @Test
  void badArgumentsAreRefusedBeforeAnythingIsWritten() {
    double[] memory = IntStream.range(0, 72).asDoubleStream().toArray();
    double[] other = new double[36];
    SymmetricBatch batch = SymmetricBatch.of(field(memory, 0, 4, 6).voigt());
    ArrayView w = field(memory, 6, 4, 3);
    ArrayView v = ArrayView.of(other, 4, 3, 3);
    Flags flags = Flags.allocate(4);
    double[] column = new double[4];
    List<ArrayView> badValues =
        List.of(
            field(memory, 5, 4, 3),
            field(memory, 6, 3, 3),
            field(memory, 6, 4, 2),
            ArrayView.of(new double[12], 12),
            ArrayView.of(new double[12], 3, 4),
            ArrayView.of(other, 4, 3),
            ArrayView.of(DoubleBuffer.allocate(12).asReadOnlyBuffer(), 4, 3),
            ArrayView.strided(new double[12], 0, new int[] {4, 3}, new int[] {2, 1}),
            ArrayView.components(column, new double[4], column));
    for (ArrayView bad : badValues) {
      assertThrows(IllegalArgumentException.class, () -> solver.eigenpairs(batch, bad, v, flags));
    }
    List<Executable> calls =
        List.of(
            () -> solver.eigenpairs(batch, w, ArrayView.of(other, 4, 6).voigt(), flags),
            () -> solver.eigenpairs(batch, w, v, Flags.allocate(3)),
            () -> SymmetricBatch.of(ArrayView.of(other, 4, 2, 3)),
            () -> SymmetricBatch.of(ArrayView.of(other, 3, 3)),
            () -> MatrixBatch.of(ArrayView.of(other, 4, 0, 3)),
            () -> MatrixBatch.ragged(new int[] {6}, v),
            () -> TridiagonalBatch.of(w, w),
            () -> functions.expm(MatrixBatch.of(ArrayView.of(memory, 4, 2, 3)), v, flags));
    calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
    assertThrows(NullPointerException.class, () -> solver.eigenpairs(batch, w, null, flags));
    assertArrayEquals(IntStream.range(0, 72).asDoubleStream().toArray(), memory);
    assertArrayEquals(new double[36], other);
    solver.eigenpairs(batch, w, v, flags);
    assertEquals(solver.eigenvalues(batch)[0], memory[6]);
  }

  @Test
  void aSubstitutionSeesEachPackedEntryOnce() {
    float[] roots = new float[6];
    Flags flags = Flags.allocate(2);
    flags.substitute((index, part, value, raised) -> Double.isNaN(value) ? part : -1, Flag.INVALID);
    ArrayView a = ArrayView.of(new float[] {4, 9, 0, -1, -1, 0}, 2, 3).voigt();
    functions.sqrtm(SymmetricBatch.of(a), ArrayView.of(roots, 2, 3).voigt(), flags);
    assertArrayEquals(new float[] {2, 3, 0, 0, 3, 2}, roots, 1e-6f);
  }

  @Test
  void raggedFloatsGiveWhatEachOrderGivesAlone() {
    int[] orders = new SplittableRandom(2).ints(90, 0, 7).toArray();
    float[] a = new float[IntStream.of(orders).map(n -> n * n).sum()];
    SplittableRandom random = new SplittableRandom(3);
    IntStream.range(0, a.length).forEach(i -> a[i] = random.nextFloat());
    float[] w = new float[IntStream.of(orders).sum()];
    SymmetricBatch batch = SymmetricBatch.ragged(orders, ArrayView.of(a, a.length));
    solver.eigenvalues(batch, ArrayView.of(w, w.length), Flags.allocate(orders.length));
    for (int p = 0, at = 0, to = 0; p < orders.length; p++) {
      int n = orders[p];
      float[] alone = new float[n];
      ArrayView one = ArrayView.of(Arrays.copyOfRange(a, at, at + n * n), 1, n, n);
      solver.eigenvalues(SymmetricBatch.of(one), ArrayView.of(alone, 1, n), Flags.allocate(1));
      assertArrayEquals(alone, Arrays.copyOfRange(w, to, to + n));
      at += n * n;
      to += n;
    }
  }

  @Test
  void resultsKnowTheirShape() {
    Eigenpairs pairs =
        solver.eigenpairs(SymmetricBatch.ragged(new int[] {1, 2}, new double[] {7, 5, 0, 0, 3}));
    assertEquals(List.of(2, 1, 2), List.of(pairs.count(), pairs.order(0), pairs.size(1)));
    assertEquals(5, pairs.value(1, 1));
    assertArrayEquals(new double[] {0, 1}, pairs.vector(1, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> pairs.value(0, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> pairs.vector(2, 0));
    Svd svd = solver.svd(MatrixBatch.wrap(2, 3, new double[] {0, 0, 1, -2, 0, 0}));
    assertEquals(List.of(2, 3, 2), List.of(svd.rows(0), svd.columns(0), svd.size(0)));
    assertArrayEquals(new double[] {2, 1}, svd.values(0), 1e-15);
    assertArrayEquals(new double[] {0, -1}, svd.leftVector(0, 0), 1e-15);
    assertArrayEquals(new double[] {0, 0, 1}, svd.rightVector(0, 1), 1e-15);
    Svd some =
        SubsetSolver.create().svd(new double[] {1, 3, 2}, new double[2], Selection.indices(1, 2));
    assertEquals(List.of(3, 3, 1), List.of(some.rows(0), some.columns(0), some.size(0)));
    assertArrayEquals(new double[] {0, 0, 1}, some.rightVector(0, 0));
  }
}
