package dev.lanewise.matrix.decompositions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.decompositions.Field.Solution;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneralizedTest {
  private final SpectralSolver solver = SpectralSolver.create(Backend.scalar());

  /** A problem of moderate size, and the powers of two by which the solver sees it scaled. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pencil(Field field, int n, double[] k, double[] m, double condition) {
    static Pencil of(Field field, double[] spectrum, double condition, long seed) {
      int n = spectrum.length;
      double[] masses = new double[n];
      Arrays.setAll(masses, i -> Math.pow(condition, -i / Math.max(1.0, n - 1)));
      double[] k = field.withEigenvalues(spectrum, seed);
      return new Pencil(field, n, k, field.withEigenvalues(masses, -seed), n > 1 ? condition : 1);
    }
  }

  /** Solves 2^exponent D K D x = λ D M D x, and checks it as K x = λ M x. */
  private void check(NumberType type, Pencil pencil, int exponent, int[] grades) {
    Field field = pencil.field;
    int n = pencil.n;
    double[] givenK = type.round(field.graded(pencil.k, grades), exponent);
    double[] givenM = type.round(field.graded(pencil.m, grades), 0);
    Solution s = field.solve(solver, type, n, givenK, givenM);
    assertEquals(0, s.flags());
    field.requireConventions(type, s);
    int[] back = Arrays.stream(grades).map(e -> -e).toArray();
    double[] k = field.embed(n, NumberType.DOUBLE.round(field.graded(givenK, back), -exponent));
    double[] m = field.embed(n, field.graded(givenM, back));
    double[] values = field.repeat(NumberType.DOUBLE.round(s.values(), -exponent));
    int size = field.parts * n;
    double[] x = field.embed(n, s.vectors());
    Arrays.setAll(x, i -> Math.scalb(x[i], grades[i / size % n]));
    double[] rows = ExactProducts.transpose(size, x);
    double[] kx = ExactProducts.product(size, rows, k);
    double[] mx = ExactProducts.product(size, rows, m);
    double norm = Math.max(ExactProducts.norm(size, k), Double.MIN_NORMAL) * pencil.condition;
    for (int j = 0; j < n; j++) {
      int column = j;
      double[] r = new double[size];
      Arrays.setAll(
          r, i -> Math.fma(-values[column], mx[column * size + i], kx[column * size + i]));
      double length = ExactProducts.norm(1, Arrays.copyOfRange(rows, j * size, (j + 1) * size));
      type.requireSmall(
          ExactProducts.norm(1, r) / length / norm, n, field + " residual at order " + n);
    }
    double loss =
        ExactProducts.distance(ExactProducts.product(size, mx, x), ExactProducts.identity(size));
    type.requireSmall(loss / pencil.condition, n, field + " orthogonality at order " + n);
    double apart = Math.scalb(ExactProducts.distance(s.values(), s.valuesAlone()), -exponent);
    type.requireSmall(apart / norm, n, "values alone");
  }

  private void checkAll(NumberType type, int n, long seed) {
    int far = type.extreme * 3 / 4;
    int[] none = new int[n];
    for (Field field : Field.values()) {
      for (double[] spectrum : Field.spectra(n)) {
        check(type, Pencil.of(field, spectrum, 1, seed), 0, none);
        check(type, Pencil.of(field, spectrum, 0.01 / Math.sqrt(type.roundoff), seed), 0, none);
        check(type, Pencil.of(field, spectrum, 1e-3 / n / type.roundoff, seed), 0, none);
      }
      Pencil mild = Pencil.of(field, Field.spectra(n).get(0), 3, seed);
      check(type, mild, far, none);
      check(type, mild, -far, none);
      check(type, mild, 0, new Random(seed).ints(n, -far / 2, far / 2).toArray());
      check(type, mild, -far, IntStream.range(0, n).map(i -> far / 2).toArray());
      check(type, mild, far, IntStream.range(0, n).map(i -> -far / 2).toArray());
    }
  }

  @ParameterizedTest
  @EnumSource
  void hardPencilsKeepTheBounds(NumberType type) {
    for (int n : new int[] {1, 2, 3, 4, 5, 9}) {
      checkAll(type, n, n);
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void manyMoreDo(NumberType type) {
    for (int n : new int[] {1, 2, 3, 4, 5, 8, 16, 33, 66}) {
      for (int seed = 0; seed <= 1000 / (n * n * n); seed++) {
        checkAll(type, n, 100 + seed);
      }
    }
  }

  /** Linear elements for a string have K = (-1, 2, -1) and M = (1, 4, 1). */
  @ParameterizedTest
  @EnumSource
  void aStringHasItsKnownFrequencies(Field field) {
    for (int n : new int[] {2, 3, 4, 10, 65}) {
      double[] k = new double[n * n];
      double[] m = new double[n * n];
      Arrays.setAll(k, i -> i / n == i % n ? 2 : Math.abs(i / n - i % n) == 1 ? -1 : 0);
      Arrays.setAll(m, i -> k[i] * k[i]);
      double[] expected = new double[n];
      Arrays.setAll(expected, j -> 3 / (2 + Math.cos((j + 1) * Math.PI / (n + 1))) - 1);
      Solution s = field.solve(solver, NumberType.DOUBLE, n, field.lift(k), field.lift(m));
      assertArrayEquals(expected, s.values(), 30 * n * 0x1p-53);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMassThatIsNotDefiniteIsInvalid(NumberType type) {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + trial % 7;
      // B Bᵀ is exactly singular, though rounding leaves many of its last pivots positive.
      double[] b = random.ints(n * (n - 1), -9, 10).asDoubleStream().toArray();
      double[] m = ExactProducts.product(n, b, ExactProducts.transpose(n, b));
      if (trial % 5 == 0) {
        m = ExactProducts.identity(n);
        m[n * n - 1] = new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}[trial % 4];
      }
      for (Field field : Field.values()) {
        Solution s =
            field.solve(solver, type, n, field.lift(ExactProducts.identity(n)), field.lift(m));
        assertEquals(FlagBits.INVALID, s.flags(), Arrays.toString(m));
        assertTrue(Arrays.stream(s.vectors()).allMatch(Double::isNaN));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void eigenvaluesOutOfRangeAreFlagged(NumberType type) {
    for (int n : new int[] {2, 5}) {
      double[] large = type.round(ExactProducts.identity(n), type.extreme);
      double[] small = type.round(ExactProducts.identity(n), -type.extreme);
      assertEquals(FlagBits.OVERFLOW, Field.REAL.solve(solver, type, n, large, small).flags());
      assertEquals(FlagBits.UNDERFLOW, Field.REAL.solve(solver, type, n, small, large).flags());
      large[n] = Double.NaN;
      assertEquals(FlagBits.INVALID, Field.REAL.solve(solver, type, n, large, small).flags());
    }
  }

  @Test
  void oneMassServesTheWholeBatch() {
    for (int n : new int[] {3, 6}) {
      int count = 150;
      SymmetricBatch k = SymmetricBatch.wrap(n, DenseMatrices.gaussian(count * n, n, 1));
      double[] m = Pencil.of(Field.REAL, new double[n], 10, 1).m;
      double[] repeated = new double[count * n * n];
      Arrays.setAll(repeated, i -> m[i % m.length]);
      Eigenpairs shared = solver.eigenpairs(k, SymmetricBatch.wrap(n, m));
      Eigenpairs each = solver.eigenpairs(k, SymmetricBatch.wrap(n, repeated));
      assertArrayEquals(each.values(), shared.values());
      assertArrayEquals(each.vectors(), shared.vectors());
      SymmetricBatch two = SymmetricBatch.wrap(n, repeated).range(0, 2);
      assertThrows(IllegalArgumentException.class, () -> solver.eigenvalues(k, two));
      SymmetricBatch smaller = SymmetricBatch.wrap(2, ExactProducts.identity(2));
      assertThrows(IllegalArgumentException.class, () -> solver.eigenvalues(k, smaller));
    }
  }
}
