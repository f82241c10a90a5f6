package dev.lanewise.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandsTest {
  private static final int[] ORDERS = {1, 2, 3, 4, 5, 8, 13, 21, 42, 64};

  private final SpectralSolver solver = Checks.solver();

  @ParameterizedTest
  @EnumSource(Family.class)
  void solvesEachFamilyWithAMedianLossUnderOne(Family family) {
    List<Double> losses = new ArrayList<>();
    for (int n : ORDERS) {
      for (int seed = 0; seed < 3; seed++) {
        String name = "order " + n + ", seed " + seed;
        losses.add(tridiagonal(family.tridiagonal(n, seed), name));
        losses.add(bidiagonal(family.bidiagonal(n, seed), name));
      }
    }
    assertMedianUnderOne(losses);
  }

  @Test
  void solvesTheSmallMatricesOfTheCollection() {
    assumeTrue(StCollection.isConfigured());
    List<Double> losses = new ArrayList<>();
    for (Path file : StCollection.tridiagonals()) {
      Bands matrix = StCollection.read(file);
      if (matrix.order() <= ImplicitQr.MAX_ORDER) {
        losses.add(tridiagonal(matrix, file.toString()));
      }
    }
    for (Path file : StCollection.bidiagonals()) {
      Bands matrix = StCollection.read(file);
      if (matrix.order() <= ImplicitQr.MAX_ORDER) {
        losses.add(bidiagonal(matrix, file.toString()));
      }
    }
    assertMedianUnderOne(losses);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.0, 1e-17, 1e-30, 1e-200})
  void copesWithZeroOrTinyEntriesInEveryPattern(double tiny) {
    int n = 5;
    SplittableRandom random = new SplittableRandom(1);
    for (int pattern = 0; pattern < 1 << (2 * n - 1); pattern++) {
      double[] entries = new double[2 * n - 1];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = random.nextDouble(-1, 1) * ((pattern >> i & 1) == 0 ? 1 : tiny);
      }
      Bands matrix = Bands.of(Arrays.copyOf(entries, n), Arrays.copyOfRange(entries, n, 2 * n - 1));
      tridiagonal(matrix, "pattern " + pattern);
      bidiagonal(matrix, "pattern " + pattern);
    }
  }

  @Test
  void handsLargerOrdersOver() {
    tridiagonal(Family.GLUED_WILKINSON.tridiagonal(ImplicitQr.MAX_ORDER + 1, 1), "glued");
    Bands matrix = Family.GRADED.bidiagonal(ImplicitQr.MAX_ORDER + 1, 1);
    Svd svd = solver.svd(BidiagonalBatch.of(matrix.diagonal(), matrix.offDiagonal()));
    Checks.svd(matrix.order(), matrix.order(), matrix.denseBidiagonal(), svd, "graded");
    assertEquals(
        -1, Oracle.ofBidiagonal(matrix).firstMiss(svd.values(), 4 * matrix.order() * Checks.U, 0));
  }

  private double tridiagonal(Bands matrix, String name) {
    int n = matrix.order();
    solver.resetStatistics();
    Eigenpairs pairs =
        solver.eigenpairs(TridiagonalBatch.wrap(n, matrix.diagonal(), matrix.offDiagonal()));
    assertTrue(n > ImplicitQr.MAX_ORDER || solver.statistics().handled() == 0, name + ": stalled");
    return Checks.eigenpairs(n, matrix.denseTridiagonal(), pairs, name);
  }

  private double bidiagonal(Bands matrix, String name) {
    int n = matrix.order();
    BidiagonalBatch batch = BidiagonalBatch.of(matrix.diagonal(), matrix.offDiagonal());
    solver.resetStatistics();
    double[] values = solver.singularValues(batch);
    long byDqds = solver.statistics().handled();
    Svd svd = solver.svd(batch);
    assertEquals(2 * byDqds, solver.statistics().handled(), name + ": stalled");
    assertArrayEquals(values, svd.values(), name);
    assertEquals(
        -1,
        Oracle.ofBidiagonal(matrix).firstMiss(svd.values(), 4 * n * Checks.U, Double.MIN_NORMAL),
        name);
    return Checks.svd(n, n, matrix.denseBidiagonal(), svd, name);
  }

  private static void assertMedianUnderOne(List<Double> losses) {
    double median = losses.stream().sorted().toList().get(losses.size() / 2);
    assertTrue(median < 1, "the median loss of orthogonality is " + median + " n u");
  }
}
