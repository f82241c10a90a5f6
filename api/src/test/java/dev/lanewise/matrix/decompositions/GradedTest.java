package dev.lanewise.matrix.decompositions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.decompositions.Field.Solution;
import dev.lanewise.testmatrices.Residuals;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GradedTest {
  private final SpectralSolver solver =
      SpectralSolver.create(Backend.scalar()).withAccuracy(Accuracy.HIGH);

  private Solution checkResiduals(Field field, NumberType type, int n, double[] a) {
    Solution s = field.solve(solver, type, n, a, null);
    assertEquals(0, s.flags() & ~FlagBits.UNDERFLOW);
    field.requireConventions(type, s);
    int size = field.parts * n;
    double[] x = field.embed(n, s.vectors());
    double residual = Residuals.eigenpairs(size, field.embed(n, a), field.repeat(s.values()), x);
    type.requireSmall(residual, n, field + " residual at order " + n);
    type.requireSmall(Residuals.orthogonality(size, size, x), n, field + " orthogonality");
    return s;
  }

  /** Checks D H D, whose D has powers of two up to the spread, in any order. */
  private void check(Field field, NumberType type, int n, double condition, int spread, long seed) {
    double[] spectrum = new double[n];
    double sign = seed % 3 == 0 ? -1 : 1;
    Arrays.setAll(spectrum, i -> sign * Math.pow(condition, -i / Math.max(1.0, n - 1)));
    int[] grades = new Random(seed).ints(n, -spread, spread + 1).toArray();
    double[] a = type.round(field.graded(field.withEigenvalues(spectrum, seed), grades), 0);
    Solution s = checkResiduals(field, type, n, a);
    assertArrayEquals(s.values(), s.valuesAlone());
    for (int j = 0; j < n; j += 1 + n / 6) {
      double bound = 15 * n * type.roundoff * condition * Math.abs(s.values()[j]);
      field.requireEigenvalue(n, a, field.lift(ExactProducts.identity(n)), j, s.values()[j], bound);
    }
  }

  private void checkAll(NumberType type, int n, long seed) {
    for (Field field : Field.values()) {
      check(field, type, n, 1.5, 20, seed);
      check(field, type, n, 1e3, 3, seed + 1);
      check(field, type, n, 10, type.extreme / 2, seed + 2);
      for (double[] spectrum : Field.spectra(n)) {
        checkResiduals(field, type, n, type.round(field.withEigenvalues(spectrum, seed), 0));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyEigenvalueHasASmallRelativeError(NumberType type) {
    for (int n : new int[] {1, 2, 3, 4, 7}) {
      checkAll(type, n, n);
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void manyMoreHave(NumberType type) {
    for (int n : new int[] {2, 3, 4, 5, 8, 16, 30}) {
      for (int seed = 0; seed <= 1000 / (n * n * n); seed++) {
        checkAll(type, n, 100 + 4 * seed);
      }
    }
  }

  @Test
  void aMatrixBeyondTheLanesHasThemToo() {
    int n = 66;
    double[] spectrum = new Random(1).doubles(n, 1, 2).toArray();
    int[] grades = new Random(2).ints(n, -40, 40).toArray();
    double[] a = Field.REAL.graded(Field.REAL.withEigenvalues(spectrum, 3), grades);
    double least = checkResiduals(Field.REAL, NumberType.DOUBLE, n, a).values()[0];
    Field.REAL.requireEigenvalue(
        n, a, ExactProducts.identity(n), 0, least, 30 * n * 0x1p-53 * least);
  }

  @Test
  void aCovarianceInMixedUnitsStaysPositive() {
    double[] a = {
      1e-12, 5e-4, 5e-13, 5e-4, 5e-4, 1e6, 5e-4, 5e5, 5e-13, 5e-4, 1e-12, 5e-4, 5e-4, 5e5, 5e-4, 1e6
    };
    double[] expected = {5e-13, 8.333333333333333e-13, 5e5, 1.5e6};
    double[] values = solver.eigenvalues(SymmetricBatch.wrap(4, a));
    for (int j = 0; j < 4; j++) {
      assertEquals(1, values[j] / expected[j], 2e-15);
    }
  }

  @Test
  void theWholeRangeFitsOneMatrix() {
    double[] a = {1.5e308, 0, 0.5, 4e-308};
    double[] values = solver.eigenvalues(SymmetricBatch.wrap(2, a));
    assertEquals(1, values[0] / (4e-308 - 0.25 / 1.5e308), 1e-14);
    assertEquals(1, values[1] / 1.5e308, 1e-15);
  }

  @ParameterizedTest
  @EnumSource
  void entriesThatAreNotFiniteAreInvalid(Field field) {
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      for (int at : new int[] {0, 3, 7, 8}) {
        double[] a = ExactProducts.identity(3);
        a[at] = bad;
        int flags = field.solve(solver, NumberType.DOUBLE, 3, field.lift(a), null).flags();
        assertEquals(FlagBits.INVALID, flags);
      }
    }
  }
}
