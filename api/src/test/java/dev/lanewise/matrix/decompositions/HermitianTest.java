package dev.lanewise.matrix.decompositions;

import static dev.lanewise.matrix.decompositions.Field.COMPLEX;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.decompositions.Field.Solution;
import dev.lanewise.testmatrices.Residuals;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HermitianTest {
  private final SpectralSolver solver = SpectralSolver.create(Backend.scalar());

  private Solution check(NumberType type, int n, double[] matrix, int exponent) {
    double[] a = type.round(matrix, exponent);
    Solution s = COMPLEX.solve(solver, type, n, a, null);
    assertEquals(0, s.flags());
    COMPLEX.requireConventions(type, s);
    double[] x = COMPLEX.embed(n, s.vectors());
    double residual =
        Residuals.eigenpairs(2 * n, COMPLEX.embed(n, a), COMPLEX.repeat(s.values()), x);
    type.requireSmall(residual, n, "residual at order " + n);
    type.requireSmall(Residuals.orthogonality(2 * n, 2 * n, x), n, "orthogonality at order " + n);
    double norm = Math.max(Double.MIN_NORMAL, ExactProducts.norm(n, s.values()));
    type.requireSmall(
        ExactProducts.distance(s.values(), s.valuesAlone()) / norm, n, "values alone");
    return s;
  }

  private void checkSpectra(NumberType type, int n, long seed) {
    for (double[] spectrum : Field.spectra(n)) {
      for (int exponent : new int[] {0, type.extreme, -type.extreme}) {
        check(type, n, COMPLEX.withEigenvalues(spectrum, seed), exponent);
      }
    }
  }

  /** Small integers, many of them zero, give ties, splits and rows that are already real. */
  private void checkSparse(NumberType type, int n, long seed) {
    Random random = new Random(seed);
    double[] a = new double[2 * n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= 2 * i; j++) {
        double entry = random.nextInt(3) == 0 ? random.nextInt(-2, 3) : 0;
        a[2 * (j / 2 * n + i) + j % 2] = j % 2 == 0 ? entry : -entry;
        a[2 * i * n + j] = entry;
      }
    }
    check(type, n, a, 0);
    int[] exponents = random.ints(n, -type.extreme / 4, type.extreme / 4).toArray();
    check(type, n, COMPLEX.graded(a, exponents), 0);
  }

  @ParameterizedTest
  @EnumSource
  void hardMatricesKeepTheBounds(NumberType type) {
    for (int n : new int[] {1, 2, 3, 4, 5, 9}) {
      checkSpectra(type, n, n);
      for (int seed = 0; seed < 20; seed++) {
        checkSparse(type, n, seed);
      }
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void manyMoreDo(NumberType type) {
    for (int n : new int[] {2, 3, 4, 5, 8, 16, 33, 70}) {
      for (int seed = 0; seed <= 2000 / (n * n * n); seed++) {
        checkSpectra(type, n, 100 + seed);
        checkSparse(type, n, 100 + seed);
      }
    }
  }

  @Test
  void aRingWithFluxHasItsCosines() {
    for (int n : new int[] {3, 4, 7, 66}) {
      double[] a = new double[2 * n * n];
      double[] expected = new double[n];
      for (int i = 0; i < n; i++) {
        int forward = 2 * (i * n + (i + 1) % n);
        int back = 2 * ((i + 1) % n * n + i);
        a[forward] = 3;
        a[back] = 3;
        a[forward + 1] = 4;
        a[back + 1] = -4;
        expected[i] = 10 * Math.cos(2 * Math.PI * i / n + Math.atan2(4, 3));
      }
      Arrays.sort(expected);
      assertArrayEquals(expected, check(NumberType.DOUBLE, n, a, 0).values(), 150 * n * 0x1p-53);
    }
  }

  @Test
  void raggedBatchesGiveEachProblemsOwnBits() {
    double[] pauli = {0, 0, 0, -1, 0, 1, 0, 0};
    double[] both = {5, 9, 0, 0, 0, -1, 0, 1, 0, 0};
    double[] alone = solver.eigenpairs(HermitianBatch.wrap(2, pauli)).vectors();
    double[] ragged = solver.eigenpairs(HermitianBatch.ragged(new int[] {1, 2}, both)).vectors();
    assertArrayEquals(new double[] {1, 0}, Arrays.copyOf(ragged, 2));
    assertArrayEquals(alone, Arrays.copyOfRange(ragged, 2, 10));
    assertArrayEquals(
        new double[] {-1, 1}, solver.eigenvalues(HermitianBatch.wrap(2, pauli)), 1e-15);
  }

  @ParameterizedTest
  @EnumSource
  void theEndsOfTheRangeAreFlagged(NumberType type) {
    for (int n : new int[] {2, 3, 4, 6}) {
      double[] ones = new double[n * n];
      Arrays.fill(ones, 1.5);
      double[] a = COMPLEX.lift(ones);
      int top = type == NumberType.DOUBLE ? 1023 : 127;
      Solution huge = COMPLEX.solve(solver, type, n, type.round(a, top), null);
      assertEquals(FlagBits.OVERFLOW, huge.flags());
      assertTrue(Residuals.orthogonality(2 * n, 2 * n, COMPLEX.embed(n, huge.vectors())) < 1e-6);
      Solution tiny = COMPLEX.solve(solver, type, n, type.round(a, -top - 10), null);
      assertEquals(FlagBits.UNDERFLOW, tiny.flags());
      assertEquals(Math.scalb(1.5 * n, -top - 10), tiny.values()[n - 1]);
      for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
        a[2 * n + 1] = bad;
        Solution invalid = COMPLEX.solve(solver, type, n, a, null);
        assertEquals(FlagBits.INVALID, invalid.flags());
        assertTrue(Arrays.stream(invalid.vectors()).allMatch(Double::isNaN));
      }
    }
  }
}
