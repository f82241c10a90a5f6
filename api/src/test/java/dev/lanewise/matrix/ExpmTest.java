package dev.lanewise.matrix;

import static dev.lanewise.matrix.Squares.U;
import static dev.lanewise.matrix.Squares.assertEntries;
import static dev.lanewise.matrix.Squares.batch;
import static dev.lanewise.matrix.Squares.identity;
import static dev.lanewise.matrix.Squares.largest;
import static dev.lanewise.matrix.Squares.plus;
import static dev.lanewise.matrix.Squares.rotation;
import static dev.lanewise.matrix.Squares.times;
import static dev.lanewise.matrix.Squares.trace;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import dev.lanewise.testmatrices.Residuals;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpmTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.scalar());

  private double[] expm(double... a) {
    return flagged(Set.of(), a);
  }

  private double[] flagged(Set<Flag> expected, double... a) {
    double[] x = new double[a.length];
    Flags flags = Flags.allocate(1);
    functions.expm(batch(a), x, flags);
    assertEquals(expected, flags.get(0));
    return x;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 16, 70})
  void skewSymmetricGivesOrthogonal(int n) {
    double[] q = expm(SquareFamily.SKEW.matrix(n, n));
    assertEquals(0, Residuals.orthogonality(n, n, q), 15 * n * U);
    assertEquals(0, functions.statistics().handled());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 16})
  void negatedMatrixGivesTheInverse(int n) {
    double[] a = DenseMatrices.gaussian(n, n, n);
    double[] x = expm(a);
    double[] y = expm(times(-1, a));
    assertArrayEquals(identity(n), times(x, y), 15 * n * U * largest(x) * largest(y));
  }

  @Test
  void goldenThompsonHoldsWithEqualityForCommutingMatrices() {
    for (int seed = 0; seed < 20; seed++) {
      double[] a = DenseMatrices.withEigenvalues(new double[] {-2, 0, 1, 3}, seed);
      double[] b = DenseMatrices.withEigenvalues(new double[] {-1, 0.5, 1, 2}, ~seed);
      assertTrue(trace(expm(plus(a, b))) < trace(times(expm(a), expm(b))));
      double commuting = trace(times(expm(a), expm(times(0.5, a))));
      assertEquals(commuting, trace(expm(times(1.5, a))), 60 * U * commuting);
    }
  }

  @Test
  void zeroTinyAndNilpotentMatricesAreExact() {
    assertArrayEquals(identity(3), expm(new double[9]));
    assertArrayEquals(new double[] {1, 1e-300, -1e-300, 1}, expm(0, 1e-300, -1e-300, 0));
    assertArrayEquals(new double[] {1, 1e300, 0, 1}, expm(0, 1e300, 0, 0));
    assertArrayEquals(new double[] {1e8 + 1, 1e8, -1e8, 1 - 1e8}, expm(1e8, 1e8, -1e8, -1e8));
  }

  @Test
  void stiffLowerTriangleHasNoNaN() {
    double slow = 494.08845191;
    double fast = 12566.3706;
    double decay = Math.exp(-slow);
    assertEntries(
        new double[] {decay, 0, decay * fast / (fast - slow), 0},
        expm(-slow, 0, fast, -fast),
        4 * slow * U);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e11, 1e20, 1e300})
  void slowModeSurvivesAnyStiffness(double fast) {
    double decay = Math.exp(-1);
    assertEntries(
        new double[] {0, 0, decay * (fast / (fast - 1)), decay}, expm(-fast, 0, fast, -1), 20 * U);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e8, 1e17, 1e300})
  void largeCouplingCausesNoOverscaling(double b) {
    assertEntries(
        new double[] {Math.E, b * Math.sinh(1), 0, 1 / Math.E}, expm(1, b, 0, -1), 20 * U);
    assertEntries(
        new double[] {Math.cosh(1), b * Math.sinh(1), Math.sinh(1) / b, Math.cosh(1)},
        expm(0, b, 1 / b, 0),
        20 * U);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 12})
  void heatOnAGraphSpreadsEvenly(int n) {
    double[] laplacian = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j : new int[] {(i + 1) % n, (i + n - 1) % n, (i + 2) % n, (i + n - 2) % n}) {
        laplacian[i * n + j]--;
        laplacian[i * n + i]++;
      }
    }
    double[] even = new double[n * n];
    Arrays.fill(even, 1.0 / n);
    assertEntries(even, expm(times(-100, laplacian)), 1600 * U);
    assertEntries(even, expm(times(-0x1p45, laplacian)), 4 * U);
  }

  /** Equal terms round alike. For the matrix J of ones, exp(cJ) = I + (exp(cn) - 1) J / n. */
  @ParameterizedTest
  @ValueSource(ints = {4, 16, 48, 64, 200})
  void constantMatricesStayWithinTheBound(int n) {
    for (double c : new double[] {0.25, 0.109375, 0.3583984375}) {
      double[] a = new double[n * n];
      Arrays.fill(a, c);
      double[] expected = plus(identity(n), times(Math.expm1(c * n) / (c * n), a));
      double error = Squares.norm(plus(expm(a), times(-1, expected))) / Squares.norm(expected);
      assertEquals(0, error, Math.max(10, n / 8.0) * U * c * n);
    }
  }

  @Test
  void trueOverflowIsFlaggedAndSparesOtherEntries() {
    Set<Flag> overflow = Set.of(Flag.OVERFLOW);
    assertArrayEquals(new double[] {INF, 0, 0, Math.E}, flagged(overflow, 1000, 0, 0, 1));
    assertArrayEquals(new double[] {INF, -INF, -INF, INF}, flagged(overflow, 0, -800, -800, 0));
    assertArrayEquals(new double[] {INF}, flagged(overflow, 709.8));
    assertArrayEquals(new double[] {INF}, flagged(overflow, Double.MAX_VALUE));
  }

  @Test
  void overflowOnTheWayIsNot() {
    assertEntries(new double[] {Math.exp(709.7)}, expm(709.7), 2000 * U);
    double[] fringe = {710, 0.8, -0.8, 710};
    assertEntries(FunctionOracle.expm(2, fringe).values(), expm(fringe), 2 * U);
    double root = 1e200 * Math.exp(-500);
    double[] hump = expm(-1000, 1e200, 0, 0, -1000, 1e200, 0, 0, -1000);
    assertEquals(root * root / 2, hump[2], 10 * U * root * root);
  }

  @Test
  void underflowIsFlaggedOnlyForTheWholeResult() {
    assertArrayEquals(new double[4], flagged(Set.of(Flag.UNDERFLOW), -1000, 1, 0, -2000));
    assertArrayEquals(new double[] {0}, flagged(Set.of(Flag.UNDERFLOW), -1e300));
    assertArrayEquals(new double[] {0, 0, 0, 1}, expm(-1000, 0, 0, 0));
  }

  @Test
  void hugeRotationIsRightOrFlagged() {
    assertArrayEquals(rotation(1e18), expm(0, 1e18, -1e18, 0), 1e-12);
    assertEquals(1, functions.statistics().handled());
    assertTrue(Double.isNaN(flagged(Set.of(Flag.NOT_CONVERGED), 0, 1e40, -1e40, 0)[0]));
    assertTrue(Double.isNaN(flagged(Set.of(Flag.NOT_CONVERGED), -1e40, 1e40, 1e40, -1e40)[0]));
  }
}
