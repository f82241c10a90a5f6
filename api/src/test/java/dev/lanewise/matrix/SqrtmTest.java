package dev.lanewise.matrix;

import static dev.lanewise.matrix.Squares.U;
import static dev.lanewise.matrix.Squares.assertEntries;
import static dev.lanewise.matrix.Squares.batch;
import static dev.lanewise.matrix.Squares.diagonal;
import static dev.lanewise.matrix.Squares.identity;
import static dev.lanewise.matrix.Squares.largest;
import static dev.lanewise.matrix.Squares.order;
import static dev.lanewise.matrix.Squares.plus;
import static dev.lanewise.matrix.Squares.rotation;
import static dev.lanewise.matrix.Squares.times;
import static dev.lanewise.matrix.Squares.trace;
import static dev.lanewise.matrix.Squares.transpose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqrtmTest {
  private final MatrixFunctions functions = MatrixFunctions.create(Backend.scalar());

  private double[] sqrtm(double... a) {
    return functions.sqrtm(batch(a));
  }

  private void assertNoRoot(double... a) {
    double[] x = new double[a.length];
    Flags flags = Flags.allocate(1);
    functions.sqrtm(batch(a), x, flags);
    assertEquals(Set.of(Flag.INVALID), flags.get(0), Arrays.toString(a));
    assertTrue(Arrays.stream(x).allMatch(Double::isNaN));
  }

  private static void assertSquaresTo(double[] a, double[] x) {
    assertArrayEquals(a, times(x, x), 15 * order(a) * U * largest(x) * largest(x) * order(a));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 0.3, Math.PI / 2, -2, 3.14159, Math.PI})
  void rotationGivesTheHalfRotation(double angle) {
    assertEntries(rotation(angle / 2), sqrtm(rotation(angle)), 4 * U);
  }

  @Test
  void defectiveZeroHasNoRoot() {
    assertNoRoot(0, 1, 0, 0);
    assertNoRoot(0, 0, 1, 0);
    assertNoRoot(2, 4, -1, -2);
    assertNoRoot(0, 1, 0, 0, 0, 1, 0, 0, 1);
    // Elimination rounds here, and finds one zero eigenvalue only.
    assertNoRoot(-18, -9, 9, 0, 57, 28, -28, 0, 3, 1, -1, 0, -16, -8, 8, 1);
  }

  @Test
  void negativeEigenvalueHasNoRealPrincipalRoot() {
    assertNoRoot(-1);
    assertNoRoot(-1, 0, 0, -1);
    assertNoRoot(1, 2, 3, 4);
    assertNoRoot(-3, 2, -2, 1);
    assertNoRoot(-1, 1e20, 0, 1);
    assertNoRoot(1, 0, 0, -1e-12);
  }

  @Test
  void roundingDoesNotHideThoseCases() {
    for (int seed = 0; seed < 60; seed++) {
      int n = 6;
      int multiplicity = 2 + seed % 4;
      for (double[] kind : new double[][] {{0, 1}, {-1, 1}, {-1, 0}}) {
        double[] jordan = diagonal(1, 2, 3, 4, 5, 6);
        for (int i = 0; i < multiplicity; i++) {
          jordan[i * n + i] = kind[0];
          jordan[i * n + i + 1] = i + 1 < multiplicity ? kind[1] : 0;
        }
        assertNoRoot(DenseMatrices.rotated(n, jordan, seed));
      }
    }
  }

  /** Integer matrices whose Jordan form is known exactly, though their elimination rounds. */
  @Test
  void exactlyDefectiveMatricesHaveNoRoot() {
    for (int seed = 0; seed < 6000; seed++) {
      int n = 3 + seed % 6;
      for (double eigenvalue : new double[] {0, -1}) {
        double[] a = triangularWithZeros(n, 2, seed);
        a[0] = eigenvalue;
        a[1] = 1;
        a[n + 1] = eigenvalue;
        assertNoRoot(integerSimilar(a, seed));
      }
    }
  }

  @Test
  void exactlySingularMatricesHaveTheirRoot() {
    for (int seed = 0; seed < 6000; seed++) {
      int n = 3 + seed % 6;
      double[] root = integerSimilar(triangularWithZeros(n, 1 + seed / 6 % 2, seed), seed);
      double size = largest(root);
      // The relative condition number grows about as the cube of the root's size.
      assertArrayEquals(root, sqrtm(times(root, root)), 15 * n * U * size * size * size * size);
    }
  }

  /** Returns small integers on and above the diagonal, but for a leading block of zeros. */
  private static double[] triangularWithZeros(int n, int zeros, int seed) {
    SplittableRandom random = new SplittableRandom(-seed);
    double[] t = new double[n * n];
    for (int j = zeros; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        t[i * n + j] = i == j ? random.nextInt(1, 3) : random.nextInt(-1, 2);
      }
    }
    return t;
  }

  /** Overwrites a matrix with a similar one, by adding multiples of rows and undoing that. */
  private static double[] integerSimilar(double[] a, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = order(a);
    for (int step = 0; step < 3 * n; step++) {
      int i = random.nextInt(n);
      int j = (i + random.nextInt(1, n)) % n;
      int factor = random.nextInt(-2, 3);
      for (int k = 0; k < n; k++) {
        a[i * n + k] += factor * a[j * n + k];
      }
      for (int k = 0; k < n; k++) {
        a[k * n + j] -= factor * a[k * n + i];
      }
    }
    return a;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 20})
  void singularSemidefiniteMatrixHasItsRoot(int n) {
    for (int rank = 0; rank < n; rank++) {
      double[] roots = Arrays.copyOf(new SplittableRandom(n).doubles(rank, 0.5, 1).toArray(), n);
      double[] expected = DenseMatrices.withEigenvalues(roots, rank);
      double[] a = times(expected, expected);
      double[] x = functions.sqrtm(SymmetricBatch.wrap(n, a));
      assertArrayEquals(x, transpose(x));
      assertSquaresTo(a, x);
      // The root of a singular matrix moves by the square root of a perturbation.
      assertArrayEquals(expected, x, Math.sqrt(15 * n * U));
      assertArrayEquals(x, sqrtm(a));
      a[1] = Math.nextUp(a[1]);
      if (rank > 0) {
        assertArrayEquals(expected, sqrtm(a), Math.sqrt(15 * n * U));
      }
    }
  }

  @Test
  void noiseIsZeroButTinyEigenvaluesStay() {
    double[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    assertEntries(times(1 / Math.sqrt(3), ones), sqrtm(ones), 15 * U);
    assertArrayEquals(diagonal(1, 0), sqrtm(diagonal(1, -1e-16)), 0);
    assertEntries(diagonal(1, 1e-20), sqrtm(diagonal(1, 1e-40)), 2 * U);
  }

  @Test
  void defectAtTheLevelOfRoundingIsNoDefect() {
    double[] a = {0, 0.1, 0.3, 0, 1, 3, 0, 1, 3};
    assertArrayEquals(times(0.5, a), sqrtm(a), 45 * U);
    assertArrayEquals(diagonal(2, 0, 0), sqrtm(4, 0, 0, 0, 0, 1e-17, 0, 0, 0), 1e-15);
    assertArrayEquals(
        diagonal(2, 0, 0), sqrtm(4, 0, 0, 1e-18, 1e-33, 1e-17, 0, 1e-52, 1e-33), 1e-15);
    assertArrayEquals(new double[] {1, 1, 0, 0}, sqrtm(1, 1, 0, -1e-17), 1e-15);
    assertNoRoot(4, 0, 0, 0, 0, 1e-12, 0, 0, 0);
  }

  /** The root of x y' is x y' / sqrt(y'x), and exists just if y'x is positive. */
  @Test
  void rankOneProductsOfDecimalsHaveTheirRoot() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20_000; trial++) {
      int n = 2 + trial % 4;
      int[] x = random.ints(n, -3, 12).toArray();
      int[] y = random.ints(n, -3, 12).toArray();
      double[] a = new double[n * n];
      Arrays.setAll(a, i -> x[i / n] / 10.0 * (y[i % n] / 10.0));
      double eigenvalue = IntStream.range(0, n).map(i -> x[i] * y[i]).sum() / 100.0;
      if (eigenvalue > 0) {
        double[] root = times(1 / Math.sqrt(eigenvalue), a);
        double condition = Math.max(1, largest(a) / eigenvalue);
        assertArrayEquals(root, sqrtm(a), 15 * n * U * condition * largest(root));
      } else if (largest(a) > 0) {
        assertNoRoot(a);
      }
    }
  }

  /** QR takes dozens of sweeps for these. The root of 4 + N is 2 + N / 4 - N² / 64 + N³ / 512. */
  @Test
  void nearlyDefectiveEigenvaluesCostNoAccuracy() {
    double[] a = {
      2.9693380628977706, 0.7662674827534577, -0.2517499725981633,
      -0.4961964766524712, 2.4670518027302952, -0.5230217232211248,
      0.3525643226790126, -0.32056436048823284, 3.5636101343719377
    };
    assertEquals(0, FunctionOracle.sqrtm(3, a).relativeError(sqrtm(a)), 15 * U);
    double[] jordan = {4, 1, 0, 0, 0, 4, 1, 0, 0, 0, 4, 1, 0, 0, 0, 4};
    double[] root =
        times(
            1.0 / 512,
            new double[] {1024, 128, -8, 1, 0, 1024, 128, -8, 0, 0, 1024, 128, 0, 0, 0, 1024});
    for (int seed = 0; seed < 2000; seed++) {
      double[] x = sqrtm(DenseMatrices.rotated(4, jordan, seed));
      assertArrayEquals(DenseMatrices.rotated(4, root, seed), x, 60 * U);
    }
  }

  @Test
  void obliqueProjectorIsItsOwnRoot() {
    double[] zerosApart = {0, 1, 1, 0, 1, 1, 0, 0, 0};
    assertArrayEquals(zerosApart, sqrtm(zerosApart), 45 * U);
    for (int seed = 0; seed < 20; seed++) {
      double[] p =
          DenseMatrices.rotated(
              4, new double[] {1, 0, 2, -3, 0, 1, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0}, seed);
      assertArrayEquals(p, sqrtm(p), 1e-13);
    }
  }

  @Test
  void triangularMatricesAreSolvedEntryByEntry() {
    assertArrayEquals(new double[] {1, 5e19, 0, 1}, sqrtm(1, 1e20, 0, 1));
    assertArrayEquals(new double[] {2, 0, 3, 0}, sqrtm(4, 0, 6, 0));
    assertEntries(new double[] {1e150, 1e-150, 0, 1e-150}, sqrtm(1e300, 1, 0, 1e-300), 4 * U);
    Flags flags = Flags.allocate(1);
    double[] x = new double[4];
    functions.sqrtm(batch(1e-300, 1e300, 0, 1e-300), x, flags);
    assertEquals(Set.of(Flag.OVERFLOW), flags.get(0));
    assertEquals(Double.POSITIVE_INFINITY, x[1]);
  }

  @Test
  void overflowInTheRecurrenceAloneIsNotFlagged() {
    assertEntries(
        new double[] {1e50, 5e169, -1.25e289, 0, 1e50, 5e169, 0, 0, 1e50},
        sqrtm(1e100, 1e220, 0, 0, 1e100, 1e220, 0, 0, 1e100),
        20 * U);
    assertEntries(
        new double[] {1e-150, 5e69, -1.25e289, 0, 1e-150, 5e69, 0, 0, 1e-150},
        sqrtm(1e-300, 1e-80, 0, 0, 1e-300, 1e-80, 0, 0, 1e-300),
        20 * U);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e20, 1e-20, 1e300})
  void badScalingNeitherHidesNorInventsARoot(double b) {
    // A root of order 2 is (A + sqrt(det A)) / sqrt(trace A + 2 sqrt(det A)).
    assertEntries(
        times(1 / Math.sqrt(5), new double[] {2, b, 1 / b, 3}), sqrtm(1, b, 1 / b, 2), 30 * U);
    assertEntries(
        times(Math.sqrt(0.5), new double[] {1, b, -1 / b, 1}), sqrtm(0, b, -1 / b, 0), 30 * U);
    assertNoRoot(1, b, 10 / b, 2);
  }

  @Test
  void diagonalSimilarityCarriesOverToTheRoot() {
    for (int n = 2; n <= 12; n++) {
      int[] powers = new SplittableRandom(n).ints(n, -400, 400).toArray();
      double[] root = plus(DenseMatrices.gaussian(n, n, n), times(n + 2, identity(n)));
      double[] x = sqrtm(similar(times(root, root), powers, 1));
      assertArrayEquals(root, similar(x, powers, -1), 1e-11);
    }
  }

  private static double[] similar(double[] a, int[] powers, int direction) {
    int n = powers.length;
    double[] b = new double[a.length];
    Arrays.setAll(b, i -> Math.scalb(a[i], direction * (powers[i / n] - powers[i % n])));
    return b;
  }

  @Test
  void balancingSparesANearlyTriangularMatrix() {
    double[] a = {1, 100, 0, 0, 0, 2, 1, 0, 0, 0, 3, 1, 1e-32, 0, 0, 4};
    assertEquals(0, FunctionOracle.sqrtm(4, a).relativeError(sqrtm(a)), 60 * U);
  }

  @ParameterizedTest
  @ValueSource(ints = {-537, -500, 498, 510})
  void extremeScalesCostNoAccuracy(int power) {
    // The first square has the eigenvalue 16, which overflows at the largest scale.
    for (double[] root : new double[][] {{3, 1, 1, 3}, {2, -1, 0, 1, 2, 1, 0, 1, 3}}) {
      double[] x = sqrtm(times(Math.scalb(1.0, 2 * power), times(root, root)));
      assertArrayEquals(root, times(Math.scalb(1.0, -power), x), 45 * U * largest(root));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 9, 15})
  void cyclicShiftEscapesItsCycleOfShifts(int n) {
    double[] a = new double[n * n];
    for (int i = 0; i < n; i++) {
      a[i * n + (i + 1) % n] = 1;
    }
    double[] x = sqrtm(a);
    assertSquaresTo(a, x);
    assertEquals(1 / Math.sin(Math.PI / (2 * n)), trace(x), 15 * n * n * U);
  }

  @Test
  void ordersBeyondTheLanesWork() {
    int n = 70;
    double[] g = DenseMatrices.gaussian(n, n, 1);
    double[] general = plus(g, times(20, identity(n)));
    assertArrayEquals(general, sqrtm(times(general, general)), 15 * n * U * 20);
    double[] definite = plus(general, transpose(general));
    assertArrayEquals(definite, sqrtm(times(definite, definite)), 15 * n * U * 40);
  }
}
