package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Squares of first and last components, which are the weights of Gauss rules. */
class SmallComponentsTest {
  private static final double BOUND = 1e-10;

  private final SpectralSolver solver = SpectralSolver.create(Backend.scalar());
  private final SubsetSolver subsets = SubsetSolver.create(Backend.scalar());

  /**
   * The classical rules: Jacobi's with two parameters, Laguerre's with one, Hermite's with none.
   */
  enum Rule {
    LEGENDRE(0, 0),
    CHEBYSHEV(-0.5, -0.5),
    CHEBYSHEV_SECOND_KIND(0.5, 0.5),
    JACOBI(2.5, -0.9),
    JACOBI_LOPSIDED(60, 1),
    JACOBI_NARROW(200, 150),
    LAGUERRE(0),
    LAGUERRE_SINGULAR(-0.9),
    LAGUERRE_HIGH(50),
    HERMITE;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] parameters;

    Rule(double... parameters) {
      this.parameters = parameters;
    }

    Bands matrix(int n) {
      if (parameters.length == 0) {
        return bands(n, k -> 0, k -> k / 2.0);
      }
      double a = parameters[0];
      if (parameters.length == 1) {
        return bands(n, k -> 2 * k + 1 + a, k -> k * (k + a));
      }
      double b = parameters[1];
      return bands(
          n,
          k -> (b - a) / (2 * k + a + b + 2) * (k == 0 ? 1 : (a + b) / (2 * k + a + b)),
          k -> {
            double s = 2 * k + a + b;
            return 4 * k * (k + a) * (k + b) / (s * s * (s + 1)) * (k == 1 ? 1 : (s - k) / (s - 1));
          });
    }

    private static Bands bands(int n, IntToDoubleFunction diagonal, IntToDoubleFunction square) {
      double[] d = new double[n];
      double[] e = new double[n - 1];
      Arrays.setAll(d, diagonal);
      Arrays.setAll(e, i -> Math.sqrt(square.applyAsDouble(i + 1)));
      return Bands.of(d, e);
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void weightsAreRelativelyAccurate(Rule rule) {
    for (int n : new int[] {2, 4, 9, 27, 64, 65, 200}) {
      check(rule.matrix(n), 1 + n / 16, 30, rule.name());
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource(Rule.class)
  void weightsAreRelativelyAccurateAtEveryOrder(Rule rule) {
    for (int n = 1; n <= 200; n++) {
      check(rule.matrix(n), 1, 30, rule.name());
    }
  }

  /** These vectors decay toward both ends, so the oracle's recurrence needs many digits. */
  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "NEARLY_DIAGONAL"})
  void localizedVectorsKeepTheirTails(Family family) {
    for (int n : new int[] {3, 4, 12, 24}) {
      for (int seed = 0; seed < 3; seed++) {
        check(family.tridiagonal(n, seed), 1, 40 + 20 * n, family + " #" + seed);
      }
    }
  }

  @Test
  void vectorsOfLargeClustersKeepTheirTails() {
    check(Family.RANDOM.tridiagonal(200, 1), 25, 250, "random");
  }

  @Test
  void laguerreRulesHaveTheirKnownLastWeights() {
    assertEquals(1, square(solve(Rule.LAGUERRE.matrix(27)), 26) / 7.1797423782947117e-40, 1e-12);
    assertEquals(1, square(solve(Rule.LAGUERRE.matrix(64)), 63) / 2.0890635084369528e-101, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 64, 65, 150})
  void laguerreRulesIntegrateGrowingExponential(int n) {
    Eigenpairs pairs = solve(Rule.LAGUERRE.matrix(n));
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += square(pairs, j) * Math.exp(pairs.values()[j] / 2);
    }
    assertEquals(2, sum, 1e-12);
  }

  private Eigenpairs solve(Bands matrix) {
    return solver.eigenpairs(TridiagonalBatch.of(matrix.diagonal(), matrix.offDiagonal()));
  }

  private static double square(Eigenpairs pairs, int index) {
    return pairs.vectors()[index] * pairs.vectors()[index];
  }

  /** Checks every {@code step}-th weight on both routes, also with the matrix upside down. */
  private void check(Bands matrix, int step, int digits, String name) {
    int n = matrix.order();
    Eigenpairs batch = solve(matrix);
    Eigenpairs flipped = solve(Bands.of(flip(matrix.diagonal()), flip(matrix.offDiagonal())));
    Eigenpairs subset =
        subsets.eigenpairs(matrix.diagonal(), matrix.offDiagonal(), Selection.all());
    for (int j = n - 1; j >= 0; j -= step) {
      double exact = weight(matrix, batch.values()[j], new MathContext(digits));
      for (double weight :
          new double[] {square(batch, j), square(flipped, n * (n - 1) + j), square(subset, j)}) {
        assertTrue(
            Math.abs(weight - exact) <= BOUND * Math.max(exact, Double.MIN_NORMAL),
            name + ", order " + n + ", node " + j + ": " + weight + " is not " + exact);
      }
    }
  }

  private static double[] flip(double[] x) {
    double[] flipped = new double[x.length];
    Arrays.setAll(flipped, i -> x[x.length - 1 - i]);
    return flipped;
  }

  /**
   * Finds the root of the monic orthogonal polynomial p(n) by Newton's method, and returns
   * Christoffel's number there: the product of all e², over p(n)' p(n-1).
   */
  private static double weight(Bands matrix, double guess, MathContext digits) {
    BigDecimal x = new BigDecimal(guess);
    for (int known = 10; ; known *= 2) {
      BigDecimal p = BigDecimal.ONE;
      BigDecimal slope = BigDecimal.ZERO;
      BigDecimal lastP = BigDecimal.ZERO;
      BigDecimal lastSlope = BigDecimal.ZERO;
      BigDecimal product = BigDecimal.ONE;
      for (int i = 0; i < matrix.order(); i++) {
        BigDecimal square = new BigDecimal(i == 0 ? 1 : matrix.offDiagonal()[i - 1]).pow(2, digits);
        BigDecimal factor = x.subtract(new BigDecimal(matrix.diagonal()[i]), digits);
        BigDecimal nextP = factor.multiply(p).subtract(square.multiply(lastP), digits);
        BigDecimal nextSlope =
            factor.multiply(slope).add(p).subtract(square.multiply(lastSlope), digits);
        lastP = p;
        lastSlope = slope;
        p = nextP;
        slope = nextSlope;
        product = product.multiply(square, digits);
      }
      if (known >= digits.getPrecision() - 10) {
        return product.divide(slope.multiply(lastP), digits).doubleValue();
      }
      x = x.subtract(p.divide(slope, digits), digits);
    }
  }
}
