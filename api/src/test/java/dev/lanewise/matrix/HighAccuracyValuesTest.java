package dev.lanewise.matrix;

import static dev.lanewise.matrix.ValueBounds.U;
import static dev.lanewise.matrix.ValueBounds.bands;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import dev.lanewise.testmatrices.StructuredFamily;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Values of bands to the last bit. */
class HighAccuracyValuesTest {
  private final SpectralSolver solver =
      SpectralSolver.create(Backend.scalar()).withAccuracy(Accuracy.HIGH);

  private static void assertWithinAnUlp(Oracle oracle, double[] values, int order, String name) {
    for (int k = 0; k < values.length; k++) {
      assertTrue(oracle.isWithin(k, values[k], 0, Math.ulp(values[k])), name + " k=" + k);
      assertTrue(k == 0 || order * (values[k] - values[k - 1]) >= 0, name);
    }
  }

  private static void assertWithinRoundoff(Bands t, double[] values, String name) {
    double bound = U * ValueBounds.norm(t) + Double.MIN_VALUE;
    assertEquals(-1, Oracle.ofTridiagonal(t).firstMiss(values, 0, bound), name);
  }

  private void check(Bands b, Bands t, String name) {
    int n = b.order();
    double[] values = new double[n];
    Flags flags = Flags.allocate(1);
    solver.singularValues(BidiagonalBatch.of(b.diagonal(), b.offDiagonal()), values, flags);
    assertWithinAnUlp(Oracle.ofBidiagonal(b), values, -1, name);
    Bands qd = bands(n, i -> Math.abs(b.diagonal()[i]), i -> Math.abs(b.offDiagonal()[i]));
    solver.eigenvalues(QdBatch.of(qd.diagonal(), qd.offDiagonal()), values, flags);
    assertWithinAnUlp(Oracle.ofQd(qd), values, 1, name + " qd");
    solver.eigenvalues(TridiagonalBatch.of(t.diagonal(), t.offDiagonal()), values, flags);
    assertWithinRoundoff(t, values, name + " tridiagonal");
  }

  @ParameterizedTest
  @EnumSource
  void familiesAreWithinAnUlp(Family family) {
    for (int n : new int[] {1, 2, 3, 9, 44, 100}) {
      check(family.bidiagonal(n, n), family.tridiagonal(n, n), "n=" + n);
    }
  }

  @ParameterizedTest
  @EnumSource
  void structuredFamiliesAreWithinAnUlp(StructuredFamily family) {
    for (int n : new int[] {6, 40, 120}) {
      check(family.bands(n, n), family.bands(n, n), "n=" + n);
    }
  }

  @Test
  void anyMixOfSignsZerosAndExponents() {
    checkMixes(570, 20);
  }

  @Test
  @Tag("sweep")
  void manyMoreMixes() {
    checkMixes(30_000, 30);
    checkMixes(400, 300);
  }

  private void checkMixes(int trials, int longest) {
    SplittableRandom random = new SplittableRandom(longest);
    for (int trial = 0; trial < trials; trial++) {
      int spread = new int[] {1, 4, 30, 100, 400, 995}[trial % 6];
      int centre = spread > 30 ? 0 : new int[] {0, 0, -1040, -700, 980}[trial % 5];
      double zeros = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
      boolean powersOfTwo = random.nextInt(3) == 0;
      IntToDoubleFunction entry =
          i ->
              random.nextDouble() < zeros
                  ? 0
                  : Math.scalb(
                      (random.nextBoolean() ? 1 : -1) * (powersOfTwo ? 1 : random.nextDouble(1, 2)),
                      centre + random.nextInt(-spread, spread));
      Bands b = bands(random.nextInt(1, longest), entry, entry);
      check(b, b, "trial " + trial);
    }
  }

  /** Problems share lanes here, and values come with vectors. */
  @Test
  void batchesAndDecompositionsAreRoundedCorrectly() {
    for (int n : new int[] {2, 7, 70}) {
      int count = 200 / n;
      Bands b = Family.RANDOM.bidiagonals(n, count, 3);
      double[] expected = new double[n * count];
      for (int i = 0; i < count; i++) {
        System.arraycopy(Oracle.ofBidiagonal(b.get(i)).values(), 0, expected, i * n, n);
      }
      BidiagonalBatch batch = BidiagonalBatch.wrap(n, b.diagonal(), b.offDiagonal());
      assertArrayEquals(expected, solver.singularValues(batch));
      assertArrayEquals(expected, solver.svd(batch).values());
      Bands t = b.get(0);
      assertWithinRoundoff(
          t,
          solver.eigenpairs(TridiagonalBatch.of(t.diagonal(), t.offDiagonal())).values(),
          "n=" + n);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GLUED_CONSTANT", "SPRING_CHAIN", "SMALL_INTEGERS"})
  void subsetsAreRoundedCorrectly(StructuredFamily family) {
    SubsetSolver subsets = SubsetSolver.create(Backend.scalar()).withAccuracy(Accuracy.HIGH);
    Bands b = family.bands(60, 4);
    double[] d = b.diagonal();
    double[] e = b.offDiagonal();
    double[] expected = Oracle.ofBidiagonal(b).values();
    assertArrayEquals(
        Arrays.copyOfRange(expected, 7, 60), subsets.svd(d, e, Selection.indices(7, 60)).values());
    assertArrayEquals(
        Arrays.stream(expected).filter(x -> x > expected[40] && x <= expected[9]).toArray(),
        subsets.singularValues(d, e, Selection.interval(expected[40], expected[9])));
    assertWithinRoundoff(b, subsets.eigenvalues(d, e, Selection.all()), "tridiagonal");
  }

  @Test
  void wholeEigenvaluesComeOutWhole() {
    Bands laplacian = Bands.of(new double[] {1, 2, 1}, new double[] {-1, -1});
    double[] values =
        solver.eigenvalues(TridiagonalBatch.of(laplacian.diagonal(), laplacian.offDiagonal()));
    assertArrayEquals(new double[] {0, 1, 3}, values, 0x1p-70);
  }

  @Test
  void diagonalMatricesStayExact() {
    double[] d = {-1e-300, 1e-25, 0.1, 3};
    assertArrayEquals(d, solver.eigenvalues(TridiagonalBatch.of(d, new double[3])));
  }

  @Test
  void invalidAndOverflowingProblemsKeepTheirFlags() {
    double[] d = {1, Double.NaN, 1.7e308, 1.7e308, 3, 4};
    double[] values = new double[6];
    Flags flags = Flags.allocate(3);
    solver.singularValues(BidiagonalBatch.wrap(2, d, new double[] {1, 1.7e308, 0}), values, flags);
    assertTrue(Double.isNaN(values[0]) && flags.bits(0) != 0 && flags.bits(1) != 0);
    assertEquals(Double.POSITIVE_INFINITY, values[2]);
    assertEquals(1.7e308 * 0.6180339887498949, values[3], 2 * Math.ulp(values[3]));
    assertEquals(4, values[4]);
  }
}
