package dev.lanewise.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricTest {
  private final SpectralSolver solver = Checks.solver();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 16, 33, 64, 65})
  void findsChosenSpectraAtEveryScale(int n) {
    int seed = 0;
    for (double[] spectrum : Checks.spectra(n)) {
      double[] unit = DenseMatrices.withEigenvalues(spectrum, ++seed);
      for (double scale : new double[] {1, -1e-300, 1e300}) {
        double[] a = Checks.scaled(unit, scale);
        double[] expected = Arrays.stream(Checks.scaled(spectrum, scale)).sorted().toArray();
        String name = "spectrum " + seed + " times " + scale;
        Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(n, a));
        Checks.eigenpairs(n, a, pairs, name);
        Checks.values(expected, pairs.values(), n, name);
        Checks.values(expected, solver.eigenvalues(SymmetricBatch.wrap(n, a)), n, name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 11})
  void solvesRandomAndSparseMatricesWithoutTheHandler(int n) {
    SplittableRandom random = new SplittableRandom(n);
    for (int trial = 0; trial < 300; trial++) {
      double[] a = new double[n * n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          a[i * n + j] = trial % 2 == 0 ? random.nextDouble(-1, 1) : random.nextInt(-1, 2);
          a[j * n + i] = a[i * n + j];
        }
      }
      SymmetricBatch batch = SymmetricBatch.wrap(n, a);
      Eigenpairs pairs = solver.eigenpairs(batch);
      Checks.eigenpairs(n, a, pairs, "trial " + trial);
      if (n < DenseStages.BAND_SOLVER_ORDER) {
        assertArrayEquals(pairs.values(), solver.eigenvalues(batch));
      } else {
        Checks.values(pairs.values(), solver.eigenvalues(batch), n, "trial " + trial);
      }
    }
    assertEquals(0, solver.statistics().handled());
  }

  /** MR³ alone can lose over 15 n u on a few in ten thousand of these, and over n u on many. */
  @Test
  void vectorsStayOrthogonalBeyondTheOrdersOfQr() {
    int n = ImplicitQr.MAX_ORDER + 1;
    for (int seed = 347_490; seed < 347_510; seed++) {
      double[] entries = new SplittableRandom(seed).doubles((long) n * n, -1, 1).toArray();
      double[] a = new double[n * n];
      Arrays.setAll(a, i -> entries[Math.max(i, i % n * n + i / n)]);
      Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(n, a));
      double loss = Checks.eigenpairs(n, a, pairs, "seed " + seed);
      assertTrue(loss < 1, "seed " + seed + " loses " + loss + " n u");
    }
  }

  /** Zeros, ties and both signs in every place, beside means that dwarf them. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e8, 0x1p52})
  void solvesEverySmallIntegerMatrixOfOrderThree(double mean) {
    int[] digits = {0, 1, 2, 1, 3, 4, 2, 4, 5};
    for (int code = 0; code < 1 << 12; code++) {
      double[] a = new double[9];
      for (int i = 0; i < a.length; i++) {
        a[i] = (code >> 2 * digits[i] & 3) - 1 + (i % 4 == 0 ? mean : 0);
      }
      Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(3, a));
      Checks.eigenpairs(3, a, pairs, "matrix " + code);
      if (a[1] == 0 && a[2] == 0 && a[5] == 0) {
        assertArrayEquals(DoubleStream.of(a[0], a[4], a[8]).sorted().toArray(), pairs.values());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 9, 66})
  void neverReadsTheUpperTriangle(int n) {
    double[] a = DenseMatrices.withEigenvalues(Checks.spectra(n).get(0), 1);
    Eigenpairs expected = solver.eigenpairs(SymmetricBatch.wrap(n, a));
    for (int i = 0; i < n; i++) {
      Arrays.fill(a, i * n + i + 1, (i + 1) * n, Double.NaN);
    }
    Eigenpairs actual = solver.eigenpairs(SymmetricBatch.wrap(n, a));
    assertArrayEquals(expected.values(), actual.values());
    assertArrayEquals(expected.vectors(), actual.vectors());
  }

  @Test
  void sortsADiagonalExactlyAndKeepsTiesInOrder() {
    double[] a = {3, 0, 0, 0, 0, 1e-30, 0, 0, 0, 0, 3, 0, 0, 0, 0, -Double.MAX_VALUE / 1e300};
    Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(4, a));
    assertArrayEquals(new double[] {a[15], 1e-30, 3, 3}, pairs.values());
    assertArrayEquals(
        new double[] {0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0}, pairs.vectors());
  }

  @Test
  void givesThePrincipalStressesOfAShearedTensor() {
    double[] stress = {50, 30, 0, 30, -30, 0, 0, 0, 10};
    Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(3, stress));
    double c = 3 / Math.sqrt(10);
    double s = 1 / Math.sqrt(10);
    assertArrayEquals(new double[] {-40, 10, 60}, pairs.values(), 2e-14);
    assertArrayEquals(new double[] {-s, 0, c, c, 0, s, 0, 1, 0}, pairs.vectors(), 4 * Checks.U);
  }
}
