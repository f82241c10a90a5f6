package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Mr3AccuracyTest {
  private final SubsetSolver solver = SubsetSolver.create(Backend.scalar());

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void familiesMeetTheLimits(boolean bidiagonal) {
    Family[] families = Family.values();
    int[] orders = {1, 2, 3, 7, 33, 150};
    checkAll(
        families.length * orders.length,
        i -> Problem.of(families[i / orders.length], orders[i % orders.length], i, bidiagonal));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gluedFamiliesMeetTheLimits(boolean bidiagonal) {
    checkAll(300, seed -> Problem.synthetic(seed, 16, bidiagonal));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void zerosTiesAndExtremeScalesMeetTheLimits(boolean bidiagonal) {
    checkAll(2000, seed -> Problem.awkward(seed, seed < 1800 ? 8 : 50, bidiagonal));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tiedValuesWithLocalizedVectorsMeetTheLimits(boolean bidiagonal) {
    for (int period : new int[] {20, 41, 60, 101, 240}) {
      for (int n : new int[] {240, 241}) {
        Solution solution =
            Solution.of(solver, Problem.zigzag(n, period, bidiagonal), Selection.all());
        solution.check();
        solution.checkValues();
      }
    }
  }

  private void checkAll(int count, IntFunction<Problem> problems) {
    double[] levels = new double[count];
    int repaired = 0;
    for (int i = 0; i < count; i++) {
      Solution solution = Solution.of(solver, problems.apply(i), Selection.all());
      levels[i] = solution.check();
      solution.checkValues();
      repaired += solution.repairs() > 0 ? 1 : 0;
    }
    Arrays.sort(levels);
    assertTrue(levels[count / 2] < 1, "median " + levels[count / 2]);
    assertTrue(repaired < count / 10, repaired + " repaired");
  }

  @Test
  void singularValuesBelowTheRangeOfTheTreeGetVectors() {
    // Each copy has a singular value of about 2^-1000.
    double[] d = new double[101];
    double[] e = new double[100];
    Arrays.fill(d, 1);
    Arrays.fill(e, 1024);
    Problem single = new Problem("1 and 1024", Bands.of(d, e), true);
    for (Problem problem : List.of(single, single.glued(2, 0), single.glued(2, 0x1p-600))) {
      Solution solution = Solution.of(solver, problem, Selection.all());
      solution.check();
      solution.checkValues();
    }
  }

  /** The rounding errors of these bands lean one way, and move the least value by 670u. */
  @Test
  void singularValuesOfConstantBandsMeetTheirBound() {
    int n = 500;
    double[] d = new double[n];
    double[] e = new double[n - 1];
    Arrays.fill(d, 0.8);
    Arrays.fill(e, 1.7);
    double least = solver.svd(d, e, Selection.indices(n - 1, n)).values()[0];
    double bound = (16 + 4 * Math.sqrt(n)) * Mr3.ROUNDOFF;
    assertEquals(1, least / Oracle.ofBidiagonal(Bands.of(d, e)).value(n - 1), bound);
  }

  @Test
  void diagonalMatricesAreExact() {
    double[] d = {3, -0.0, -1e300, 1e-300};
    Bands bands = Bands.of(d, new double[3]);
    Solution pairs = Solution.of(solver, new Problem("diagonal", bands, false), Selection.all());
    assertArrayEquals(new double[] {-1e300, 0, 1e-300, 3}, pairs.values());
    assertArrayEquals(new double[] {0, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0}, pairs.u());
    Solution svd = Solution.of(solver, new Problem("diagonal", bands, true), Selection.all());
    assertArrayEquals(new double[] {1e300, 3, 1e-300, 0}, svd.values());
    assertArrayEquals(new double[] {0, 1, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 1, 0}, svd.u());
    assertArrayEquals(new double[] {0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0}, svd.v());
  }
}
