package dev.lanewise.matrix.decompositions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.Polar;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.matrix.decompositions.Field.Solution;
import dev.lanewise.matrix.decompositions.NumberType.Argument;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The polar decomposition, the full SVD and proper factors. */
class OrthogonalFactorsTest {
  private static final int[][] SHAPES = {
    {1, 1}, {2, 2}, {3, 3}, {4, 4}, {7, 7}, {3, 1}, {1, 4}, {3, 2}, {2, 3}, {9, 4}, {5, 8}
  };

  private final SpectralSolver plain = SpectralSolver.create(Backend.scalar());
  private final SpectralSolver proper = plain.withProperFactors(true);

  private static List<double[]> matrices(NumberType type, int m, int n, long seed) {
    Random random = new Random(seed);
    List<double[]> all = new ArrayList<>();
    for (double[] values : Field.spectra(Math.min(m, n))) {
      double[] a = DenseMatrices.withSingularValues(m, n, values, random.nextLong());
      all.add(type.round(a, new int[] {0, 0, type.extreme, -type.extreme}[random.nextInt(4)]));
    }
    for (int i = 0; i < 6; i++) {
      all.add(random.ints(m * n, -1, 2).asDoubleStream().toArray());
      double[] values =
          random.doubles(Math.min(m, n)).map(x -> Math.pow(type.roundoff, x)).toArray();
      all.add(type.round(DenseMatrices.withSingularValues(m, n, values, random.nextLong()), 0));
    }
    return all;
  }

  private void checkPolar(NumberType type, boolean rotation, int m, int n, double[] a) {
    Argument left = type.output(m, n);
    Argument right = type.output(n, n);
    Flags flags = Flags.allocate(1);
    MatrixBatch batch = MatrixBatch.of(type.input(a, m, n).view());
    (rotation ? proper : plain).polar(batch, left.view(), right.view(), flags);
    assertEquals(0, flags.bits(0));
    double[] u = left.doubles();
    double[] p = right.doubles();
    int size = Math.max(m, n);
    double loss = m < n ? Residuals.rowOrthogonality(m, n, u) : Residuals.orthogonality(m, n, u);
    type.requireSmall(loss, size, "U of " + m + " by " + n);
    double norm = Math.max(Math.max(ExactProducts.norm(m, a), ExactProducts.norm(n, p)), 0x1p-1020);
    type.requireSmall(
        ExactProducts.distance(ExactProducts.product(m, u, p), a) / norm, size, "U P at " + size);
    assertArrayEquals(ExactProducts.transpose(n, p), p);
    double bound = 15 * size * type.roundoff * norm;
    int negative = ExactProducts.countBelow(n, p, ExactProducts.identity(n), -bound);
    if (rotation && m == n) {
      assertEquals(1, ExactProducts.determinant(n, u), 1e-4);
      // The nearest rotation gives the trace of P its maximum: all singular values less the least.
      double[] s = plain.singularValues(MatrixBatch.wrap(n, n, a));
      double trace = 0;
      for (int i = 0; i < n; i++) {
        trace += p[i * n + i] - (i == n - 1 && negative > 0 ? -s[i] : s[i]);
      }
      assertEquals(0, trace, 3 * bound);
    } else {
      assertEquals(0, negative);
    }
  }

  private void checkSvd(NumberType type, boolean full, int m, int n, double[] a) {
    int k = Math.min(m, n);
    int columns = full ? m : k;
    int rows = full ? n : k;
    for (SpectralSolver solver : List.of(plain, proper)) {
      Argument u = type.output(m, columns);
      Argument s = type.output(k);
      Argument vt = type.output(rows, n);
      MatrixBatch batch = MatrixBatch.of(type.input(a, m, n).view());
      if (full) {
        solver.fullSvd(batch, u.view(), s.view(), vt.view(), Flags.allocate(1));
      } else {
        solver.svd(batch, u.view(), s.view(), vt.view(), Flags.allocate(1));
      }
      int size = Math.max(m, n);
      type.requireSmall(Residuals.orthogonality(m, columns, u.doubles()), size, "U");
      type.requireSmall(Residuals.rowOrthogonality(rows, n, vt.doubles()), size, "V");
      double[] thinU =
          ExactProducts.transpose(k, Arrays.copyOf(ExactProducts.transpose(m, u.doubles()), k * m));
      double[] thinVt = Arrays.copyOf(vt.doubles(), k * n);
      type.requireSmall(Residuals.svd(m, n, a, thinU, s.doubles(), thinVt), size, "residual");
      int positive = solver == proper && m == n ? k - 1 : k;
      assertTrue(Arrays.stream(s.doubles(), 0, positive).allMatch(x -> Double.compare(x, 0) >= 0));
      assertTrue(solver == plain || columns < m || ExactProducts.determinant(m, u.doubles()) > 0);
      assertTrue(solver == plain || rows < n || ExactProducts.determinant(n, vt.doubles()) > 0);
    }
  }

  private void checkAll(NumberType type, int m, int n, long seed) {
    for (double[] a : matrices(type, m, n, seed)) {
      checkPolar(type, false, m, n, a);
      checkPolar(type, true, m, n, a);
      checkSvd(type, false, m, n, a);
      checkSvd(type, true, m, n, a);
    }
  }

  @ParameterizedTest
  @EnumSource
  void hardMatricesKeepTheBounds(NumberType type) {
    for (int[] shape : SHAPES) {
      checkAll(type, shape[0], shape[1], shape[0]);
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void manyMoreDo(NumberType type) {
    for (int seed = 0; seed < 1000; seed++) {
      checkAll(type, 2 + seed % 2, 2 + seed % 2, seed);
      if (seed < 100) {
        checkAll(type, SHAPES[seed % SHAPES.length][0], SHAPES[seed % SHAPES.length][1], seed);
      }
    }
    checkAll(type, 40, 17, 1);
  }

  @Test
  void shapesBeyondTheLanesDoToo() {
    checkSvd(NumberType.DOUBLE, true, 80, 3, DenseMatrices.gaussian(80, 3, 1));
    checkSvd(NumberType.DOUBLE, true, 66, 70, DenseMatrices.gaussian(66, 70, 1));
    checkPolar(NumberType.DOUBLE, true, 66, 66, DenseMatrices.gaussian(66, 66, 1));
  }

  @ParameterizedTest
  @EnumSource
  void properEigenvectorsDifferInTheLastSignAlone(NumberType type) {
    for (int trial = 0; trial < 60; trial++) {
      int n = 1 + trial % 6;
      double[] a = DenseMatrices.gaussian(n, n, trial);
      Solution usual = Field.REAL.solve(plain, type, n, a, null);
      double sign = Math.signum(ExactProducts.determinant(n, usual.vectors()));
      double[] expected = usual.vectors();
      Arrays.setAll(expected, i -> i % n == n - 1 ? expected[i] * sign : expected[i]);
      Solution turned = Field.REAL.solve(proper, type, n, a, null);
      assertArrayEquals(usual.values(), turned.values());
      assertArrayEquals(expected, turned.vectors());
    }
  }

  @Test
  void bandsGetProperFactorsToo() {
    double[] d = {1, -2, 3};
    double[] e = {0, 0};
    double[] vectors = proper.eigenpairs(TridiagonalBatch.of(d, e)).vectors();
    assertArrayEquals(new double[] {0, 1, 0, 1, 0, 0, 0, 0, -1}, vectors);
    Svd svd = proper.svd(BidiagonalBatch.of(d, e));
    assertArrayEquals(new double[] {3, 2, -1}, svd.values());
    assertEquals(1, ExactProducts.determinant(3, svd.u()));
    assertEquals(1, ExactProducts.determinant(3, svd.vt()));
  }

  @Test
  void simpleShearHasItsKnownRotation() {
    Polar polar = plain.polar(MatrixBatch.wrap(3, 3, new double[] {1, 1.5, 0, 0, 1, 0, 0, 0, 1}));
    assertArrayEquals(new double[] {0.8, 0.6, 0, -0.6, 0.8, 0, 0, 0, 1}, polar.u(), 1e-15);
    assertArrayEquals(new double[] {0.8, 0.6, 0, 0.6, 1.7, 0, 0, 0, 1}, polar.p(), 1e-15);
  }

  @Test
  void theFullSvdHasTheNullVectorOfAHomography() {
    double[][] rows = {
      {0, 0, -1, 0, 0, 0, 0, 0, 1},
      {0, 0, 0, 0, 0, -1, 0, 0, 2},
      {-2, 0, -1, 0, 0, 0, 6, 0, 3},
      {0, 0, 0, -2, 0, -1, 4, 0, 2},
      {-2, -1, -1, 0, 0, 0, 6, 3, 3},
      {0, 0, 0, -2, -1, -1, 6, 3, 3},
      {0, -1, -1, 0, 0, 0, 0, 1, 1},
      {0, 0, 0, 0, -1, -1, 0, 3, 3}
    };
    double[] a = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    double[] vt = plain.fullSvd(MatrixBatch.wrap(8, 9, a)).vt();
    double[] last = Arrays.stream(vt, 72, 81).map(x -> x * Math.sqrt(8)).toArray();
    assertArrayEquals(new double[] {1, 0, 1, 0, 1, 2, 0, 0, 1}, last, 1e-13);
  }

  @Test
  void polarOverflowsOnlyWherePDoes() {
    for (int n : new int[] {2, 3, 5}) {
      double[] a = new double[n * n];
      Arrays.fill(a, 1.5e308);
      assertArrayEquals(a, plain.polar(MatrixBatch.wrap(n, n, a)).p(), 1e294);
      Arrays.setAll(a, i -> i % n == 0 ? 1.5e308 : 0);
      assertEquals(FlagBits.OVERFLOW, polarFlags(n, a));
      a[1] = Double.NaN;
      assertEquals(FlagBits.INVALID, polarFlags(n, a));
    }
  }

  private int polarFlags(int n, double[] a) {
    Flags flags = Flags.allocate(1);
    NumberType type = NumberType.DOUBLE;
    plain.polar(
        MatrixBatch.wrap(n, n, a), type.output(n, n).view(), type.output(n, n).view(), flags);
    return flags.bits(0);
  }
}
