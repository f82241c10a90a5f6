package dev.lanewise.matrix;

import static dev.lanewise.matrix.Squares.U;
import static dev.lanewise.matrix.Squares.assertEntries;
import static dev.lanewise.matrix.Squares.diagonal;
import static dev.lanewise.matrix.Squares.identity;
import static dev.lanewise.matrix.Squares.largest;
import static dev.lanewise.matrix.Squares.narrow;
import static dev.lanewise.matrix.Squares.norm;
import static dev.lanewise.matrix.Squares.order;
import static dev.lanewise.matrix.Squares.plus;
import static dev.lanewise.matrix.Squares.times;
import static dev.lanewise.matrix.Squares.transpose;
import static dev.lanewise.matrix.Squares.widen;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots, logarithms and powers of definite matrices. The power NaN stands for the logarithm. */
class DefiniteFunctionsTest {
  private static final double LOG = Double.NaN;
  private static final double[] POWERS = {LOG, 0.5, -0.5, 1.0 / 3, -1, 0, 1, 2.5, -0.01};
  private static final double FLOAT_U = 0x1p-24;
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Set<Flag> INVALID = Set.of(Flag.INVALID);

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.scalar());

  private double[] apply(double p, Set<Flag> expected, boolean floats, double... a) {
    int n = order(a);
    double[] x = new double[a.length];
    float[] y = new float[a.length];
    ArrayView out = floats ? ArrayView.of(y, 1, n, n) : ArrayView.of(x, 1, n, n);
    SymmetricBatch batch =
        SymmetricBatch.of(floats ? ArrayView.of(narrow(a), 1, n, n) : ArrayView.of(a, 1, n, n));
    Flags flags = Flags.allocate(1);
    if (Double.isNaN(p)) {
      functions.logm(batch, out, flags);
    } else if (p == 0.5) {
      functions.sqrtm(batch, out, flags);
    } else {
      functions.powm(batch, p, out, flags);
    }
    assertEquals(expected, flags.get(0), () -> "power " + p + " of " + Arrays.toString(a));
    return floats ? widen(y) : x;
  }

  private double[] apply(double p, double... a) {
    return apply(p, Set.of(), false, a);
  }

  private static DoubleUnaryOperator function(double p) {
    return x -> Double.isNaN(p) ? StrictMath.log(x) : StrictMath.pow(x, p);
  }

  /** Returns the error over n u cond, after holding it to 15. */
  private static double check(SpectralOracle oracle, double p, double[] x, double u) {
    DoubleUnaryOperator f = function(p);
    double[] expected = oracle.apply(f);
    double condition = oracle.condition(f, t -> Double.isNaN(p) ? 1 : p * f.applyAsDouble(t));
    double error = norm(plus(x, times(-1, expected))) / norm(expected);
    double ratio = error / (oracle.values.length * u * condition);
    assertTrue(ratio <= 15, () -> ratio + " n u cond at order " + order(x) + " and power " + p);
    return ratio;
  }

  /** Spectra that are random, repeated, close, graded and near 1, in turn. */
  private static double[] spectrum(int n, int seed, double digits) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = new double[n];
    Arrays.setAll(
        values,
        i ->
            switch (seed % 5) {
              case 0 -> random.nextDouble(0.01, 10);
              case 1 -> 3 + i / 2;
              case 2 -> 2 + Math.pow(10, -digits) * random.nextDouble();
              case 3 -> Math.pow(10, -digits * random.nextDouble());
              default -> 1 + 1e-3 * random.nextDouble(-1, 1);
            });
    return values;
  }

  private double checkAll(int n, int seed, boolean floats) {
    double[] a = DenseMatrices.withEigenvalues(spectrum(n, seed, floats ? 4 : 12), seed);
    int range = floats ? 120 : 1015;
    a = times(Math.scalb(1.0, new int[] {0, range, 0, 45 - range}[seed % 4]), a);
    a = floats ? widen(narrow(a)) : a;
    SpectralOracle oracle = new SpectralOracle(a);
    double worst = 0;
    for (double p : POWERS) {
      if (seed % 2 == 0 || !(p < -0.5 || p > 1)) {
        double[] x = apply(p, Set.of(), floats, a);
        assertArrayEquals(x, transpose(x));
        worst = Math.max(worst, check(oracle, p, x, floats ? FLOAT_U : U));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void allAreForwardStable(int n) {
    for (int seed = 0; seed < 10; seed++) {
      checkAll(n, seed, false);
      checkAll(n, seed, true);
    }
  }

  @Test
  @Tag("sweep")
  void sweep() {
    double[] worst = new double[2];
    for (int n : new int[] {1, 2, 3, 4, 5, 8, 17}) {
      for (int seed = 0; seed < (n < 5 ? 300 : 100 / n); seed++) {
        worst[0] = Math.max(worst[0], checkAll(n, seed, false));
        worst[1] = Math.max(worst[1], checkAll(n, seed, true));
      }
    }
    System.out.println("error / (n u cond) in doubles and floats: " + Arrays.toString(worst));
  }

  @Test
  void covarianceInMixedUnitsKeepsItsSmallEntries() {
    double[] a = {
      1e-12, 5e-4, 5e-13, 5e-4, 5e-4, 1e6, 5e-4, 5e5, 5e-13, 5e-4, 1e-12, 5e-4, 5e-4, 5e5, 5e-4, 1e6
    };
    assertEquals(8.09988855e-7, apply(0.5, a)[0], 1e-15);
    assertArrayEquals(apply(0.5, a), functions.sqrtm(Squares.batch(a)));
  }

  /** An error is measured beside the diagonal entries of its row and column. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void gradedMatricesAreAccurateInEveryEntry(int n) {
    for (int seed = 0; seed < 12; seed++) {
      boolean floats = seed % 3 == 0;
      SplittableRandom random = new SplittableRandom(seed);
      double[] a = DenseMatrices.withEigenvalues(random.doubles(n, 0.5, 1).toArray(), seed);
      double[] units = random.doubles(n, -1, 1).map(x -> Math.pow(1e9, x)).toArray();
      a = times(times(diagonal(units), a), diagonal(units));
      a = floats ? widen(narrow(a)) : a;
      SpectralOracle oracle = new SpectralOracle(a);
      for (double p : new double[] {LOG, 0.5, -0.5, 0.3, -1}) {
        double[] expected = oracle.apply(function(p));
        double[] x = apply(p, Set.of(), floats, a);
        for (int i = 0; i < x.length; i++) {
          double size =
              Double.isNaN(p)
                  ? largest(expected)
                  : Math.sqrt(expected[i / n * (n + 1)] * expected[i % n * (n + 1)]);
          assertEquals(expected[i], x[i], 30 * n * (floats ? FLOAT_U : U) * size);
        }
      }
    }
  }

  @Test
  void scalarsAreWithinThreeRoundingsOverTheWholeRange() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 5000; trial++) {
      double x = Math.scalb(random.nextDouble(1, 2), trial % 2 * random.nextInt(-1074, 1024));
      double p = random.nextDouble(-0.9, 0.9);
      assertEntries(new double[] {StrictMath.log(x)}, apply(LOG, x), 3 * U);
      assertEntries(new double[] {StrictMath.pow(x, p)}, apply(p, x), 3 * U);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 30})
  void singularCovariancesHaveRootsAndNoLogarithm(int n) {
    MatrixFunctions widened = functions.withInputRoundoff(FLOAT_U);
    for (int seed = 0; seed < 600 / n; seed++) {
      int rank = 1 + seed % (n - 1);
      double[] roots = Arrays.copyOf(new SplittableRandom(seed).doubles(rank, 0.5, 1).toArray(), n);
      double[] root = DenseMatrices.withEigenvalues(roots, seed);
      double[] exact = times(root, root);
      double[] a = widen(narrow(exact));
      assertArrayEquals(root, apply(0.5, Set.of(), true, a), Math.sqrt(15 * n * FLOAT_U));
      assertArrayEquals(root, widened.sqrtm(SymmetricBatch.wrap(n, a)), 15 * n * FLOAT_U);
      assertArrayEquals(exact, apply(1, exact), 15 * n * U);
      apply(LOG, INVALID, true, a);
      apply(LOG, INVALID, false, exact);
      apply(-0.5, INVALID, false, exact);
      a[1] = Math.nextUp((float) a[1]);
      assertArrayEquals(root, widened.sqrtm(Squares.batch(a)), Math.sqrt(15 * n * FLOAT_U));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void indefiniteAndNonFiniteMatricesAreInvalid(boolean floats) {
    for (double p : POWERS) {
      for (double[] a :
          new double[][] {
            {-1},
            {1, 2, 2, 1},
            {-2, 1, 1, -2},
            {0, 1e-40, 1e-40, 0},
            {1, INF, INF, 1e9},
            {Double.NaN, 0, 0, 1},
            diagonal(1, 1, -1e-4),
            diagonal(1, 1, 1, 1, INF)
          }) {
        assertTrue(Arrays.stream(apply(p, INVALID, floats, a)).allMatch(Double::isNaN));
      }
    }
    // The small block is indefinite, far below the noise of the large entry.
    apply(LOG, INVALID, floats, 1e-20, 2e-20, 1e-11, 2e-20, 1e-20, 0, 1e-11, 0, 1);
    apply(LOG, INVALID, floats, new double[9]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void identityAndZeroAreExact(int n) {
    assertArrayEquals(new double[n * n], apply(LOG, identity(n)));
    assertArrayEquals(identity(n), apply(-1e300, identity(n)));
    assertArrayEquals(new double[n * n], apply(0.3, new double[n * n]));
    assertArrayEquals(new double[n * n], apply(0.5, new double[n * n]));
    assertArrayEquals(identity(n), apply(0, new double[n * n]));
  }

  @Test
  void rangeFlagsFollowTheResult() {
    Set<Flag> overflow = Set.of(Flag.OVERFLOW);
    double[] huge = {1.5e308, 1e308, 1e308, 1.5e308};
    assertEntries(huge, apply(1, huge), 30 * U);
    assertEntries(diagonal(INF, 4), apply(2, overflow, false, diagonal(1e200, 2)), 0x1p-50);
    assertArrayEquals(diagonal(INF, 4), apply(2, overflow, true, diagonal(1e30, 2)));
    for (double p : new double[] {1e3, 1e12, 1e300}) {
      double[] infinite = {INF, -INF, -INF, INF};
      assertArrayEquals(infinite, apply(p, overflow, false, 2, -1, -1, 2));
      assertArrayEquals(new double[4], apply(-p, Set.of(Flag.UNDERFLOW), false, 4, 1, 1, 4), 0);
    }
    apply(2, Set.of(Flag.UNDERFLOW), true, diagonal(1e-25, 1e-25));
  }

  @Test
  void badArgumentsThrow() {
    SymmetricBatch one = SymmetricBatch.wrap(1, new double[] {1});
    assertThrows(IllegalArgumentException.class, () -> functions.powm(one, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> functions.powm(one, INF));
    assertThrows(IllegalArgumentException.class, () -> functions.withInputRoundoff(Double.NaN));
    assertArrayEquals(new double[] {0}, functions.logm(one));
  }
}
