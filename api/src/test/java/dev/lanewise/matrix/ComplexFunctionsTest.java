package dev.lanewise.matrix;

import static dev.lanewise.matrix.Squares.U;
import static dev.lanewise.matrix.Squares.assertStable;
import static dev.lanewise.matrix.Squares.narrow;
import static dev.lanewise.matrix.Squares.times;
import static dev.lanewise.matrix.Squares.transpose;
import static dev.lanewise.matrix.Squares.widen;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import dev.lanewise.testmatrices.Residuals;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracles take X + iY as the real matrix [[X, -Y], [Y, X]]. */
class ComplexFunctionsTest {
  private final MatrixFunctions functions = MatrixFunctions.create(Backend.scalar());

  private static double[] interleave(double[] re, double[] im) {
    double[] z = new double[2 * re.length];
    Arrays.setAll(z, i -> i % 2 == 0 ? re[i / 2] : im[i / 2]);
    return z;
  }

  private static double[] real(double[] z) {
    int n = (int) Math.round(Math.sqrt(z.length / 2.0));
    double[] a = new double[4 * n * n];
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < 2 * n; j++) {
        int at = 2 * (i % n * n + j % n);
        a[2 * n * i + j] = i / n == j / n ? z[at] : i < n ? -z[at + 1] : z[at + 1];
      }
    }
    return a;
  }

  private double checkExponential(SquareFamily family, int n, int seed) {
    double scale = new double[] {0.01, 1, 5, 20}[seed % 4];
    double[] a = times(scale, family.matrix(n, seed));
    double[] b = family == SquareFamily.GAUSSIAN ? times(scale, family.matrix(n, ~seed)) : a;
    float[] z = narrow(interleave(times(0.6, a), times(0.8, b)));
    FunctionOracle oracle = FunctionOracle.expm(2 * n, real(widen(z)));
    if (Squares.largest(oracle.values()) < 1e37) {
      float[] x = new float[z.length];
      functions.expm(
          ComplexBatch.of(ArrayView.of(z, 1, n, n, 2)),
          ArrayView.of(x, 1, n, n, 2),
          Flags.allocate(1));
      assertStable(oracle, real(widen(x)), 10 * 0x1p29);
    }
    return assertStable(oracle, real(functions.expm(ComplexBatch.wrap(n, widen(z)))), 10);
  }

  @ParameterizedTest
  @EnumSource(SquareFamily.class)
  void exponentialIsForwardStable(SquareFamily family) {
    checkExponential(family, 2, family.ordinal());
    checkExponential(family, 3, family.ordinal() + 1);
  }

  @Test
  @Tag("sweep")
  void sweep() {
    double worst = 0;
    for (int n : new int[] {1, 2, 3, 4, 6}) {
      for (int seed = 0; seed < (n < 3 ? 20 : 4); seed++) {
        for (SquareFamily family : SquareFamily.values()) {
          boolean exists = n > 1 || family == SquareFamily.GAUSSIAN;
          worst = Math.max(worst, exists ? checkExponential(family, n, seed) : 0);
        }
      }
    }
    System.out.println("error / (u cond) of complex expm: " + worst);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 16, 35})
  void evolutionUnderAHamiltonianIsUnitary(int n) {
    double[] g = DenseMatrices.gaussian(n, n, n);
    double[] minusIH = interleave(SquareFamily.SKEW.matrix(n, 1), Squares.plus(g, transpose(g)));
    double[] q = real(functions.expm(ComplexBatch.wrap(n, minusIH)));
    assertEquals(0, Residuals.orthogonality(2 * n, 2 * n, q), 30 * n * U);
    assertArrayEquals(functions.expm(Squares.batch(real(minusIH))), q, 30 * n * U);
    assertEquals(0, functions.statistics().handled());
  }

  @Test
  void exponentialHasTheRealFlagsAndHandler() {
    double[] a = {0, 1e18, 800, 1, -800, 1, 0, Double.NaN, 0, 1e40};
    double[] x = new double[a.length];
    Flags flags = Flags.allocate(5);
    functions.expm(ComplexBatch.wrap(1, a), ArrayView.of(x, 5, 1, 1, 2), flags);
    assertEquals(StrictMath.cos(1e18), x[0], 1e-12);
    assertEquals(StrictMath.sin(1e18), x[1], 1e-12);
    assertEquals(Set.of(), flags.get(0));
    assertEquals(Set.of(Flag.OVERFLOW), flags.get(1));
    assertEquals(Set.of(Flag.UNDERFLOW), flags.get(2));
    assertEquals(Set.of(Flag.INVALID), flags.get(3));
    assertEquals(Set.of(Flag.NOT_CONVERGED), flags.get(4));
  }

  /** The matrices are D H D for a well conditioned H, so every entry is accurate. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void hermitianFunctionsMatchTheOracle(int n) {
    for (double grading : new double[] {1, 1e-7}) {
      double[] g = DenseMatrices.gaussian(n, n, n);
      double[] a = new double[2 * n * n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double units = Math.pow(grading, (i + 1) % n + (j + 1) % n);
          a[2 * (i * n + j)] = units * (g[i * n + j] + g[j * n + i] + (i == j ? 6 * n : 0));
          a[2 * (i * n + j) + 1] = units * (g[i * n + j] - g[j * n + i]);
        }
      }
      SpectralOracle oracle = new SpectralOracle(real(a));
      HermitianBatch batch = HermitianBatch.wrap(n, a);
      assertHermitian(oracle.apply(Math::sqrt), functions.sqrtm(batch), true);
      assertHermitian(oracle.apply(x -> 1 / Math.sqrt(x)), functions.powm(batch, -0.5), true);
      assertHermitian(oracle.apply(StrictMath::log), functions.logm(batch), false);
    }
  }

  private static void assertHermitian(double[] expected, double[] z, boolean definite) {
    double[] x = real(z);
    int m = Squares.order(x);
    assertArrayEquals(x, transpose(x), 0);
    for (int i = 0; i < x.length; i++) {
      double size =
          definite
              ? Math.sqrt(expected[i / m * (m + 1)] * expected[i % m * (m + 1)])
              : Squares.largest(expected);
      assertEquals(expected[i], x[i], 15 * m * U * size);
    }
  }

  @Test
  void pureStateIsItsOwnRootAndHasNoLogarithm() {
    double[] state = {0.36, 0, 0, -0.48, 0, 0.48, 0.64, 0};
    HermitianBatch floats = HermitianBatch.of(ArrayView.of(narrow(state), 1, 2, 2, 2));
    assertArrayEquals(state, functions.sqrtm(HermitianBatch.wrap(2, state)), 30 * U);
    assertArrayEquals(state, functions.sqrtm(floats), 1e-7);
    double[] x = new double[8];
    Flags flags = Flags.allocate(1);
    functions.logm(floats, ArrayView.of(x, 1, 2, 2, 2), flags);
    assertTrue(flags.isRaised(0, Flag.INVALID) && Arrays.stream(x).allMatch(Double::isNaN));
  }
}
