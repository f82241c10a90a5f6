package dev.lanewise.matrix;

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
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default bounds on bands whose rounding errors lean one way, on every route. */
class StructuredValuesTest {
  private final SpectralSolver solver = SpectralSolver.create(Backend.scalar());
  private final SubsetSolver subsets = SubsetSolver.create(Backend.scalar());

  /** In each, the errors of all rows add up in the least singular value. */
  static List<Bands> illConditioned() {
    SplittableRandom random = new SplittableRandom(1);
    return List.of(
        springs(bands(100, i -> 9.9, i -> 0), 1e-7),
        springs(bands(500, i -> 1.5, i -> 0), 1e-6),
        springs(bands(1000, i -> i + 1500, i -> 0), 1e-4),
        bands(257, i -> i + 1000, i -> 7.0 * (i + 1000)),
        bands(2049, i -> 1 + i / 2048.0, i -> (1 + 3 / 64.0) * (1 + i / 2048.0)),
        bands(
            512,
            i -> 2 * random.nextInt(47_500_000, 48_000_000) + 1,
            i -> 2 * random.nextInt(55_000_000, 56_000_000)),
        bands(500, i -> 0.8, i -> 1.7));
  }

  private static Bands springs(Bands chain, double end) {
    double[] d = chain.diagonal();
    d[0] = end;
    d[d.length - 1] = end;
    return Bands.of(d, Arrays.copyOfRange(d, 1, d.length));
  }

  @ParameterizedTest
  @MethodSource("illConditioned")
  void theLeastSingularValueMeetsTheBound(Bands b) {
    int n = b.order();
    double[] d = b.diagonal();
    double[] e = b.offDiagonal();
    Oracle oracle = Oracle.ofBidiagonal(b);
    double least = solver.singularValues(BidiagonalBatch.of(d, e))[n - 1];
    assertTrue(oracle.isWithin(n - 1, least, ValueBounds.singular(n), 0), "all values");
    least = subsets.singularValues(d, e, Selection.indices(n - 1, n))[0];
    assertTrue(oracle.isWithin(n - 1, least, ValueBounds.singular(n), 0), "a subset");
  }

  @ParameterizedTest
  @EnumSource
  void familiesMeetTheBounds(StructuredFamily family) {
    search(family, 0, 5, 130);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("sweep")
  void aLongSearchFindsNoMiss(StructuredFamily family) {
    search(family, 1, 2000, 100);
    search(family, 2, 60, 700);
  }

  private void search(StructuredFamily family, long seed, int trials, int longest) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int trial = 0; trial < trials; trial++) {
      int n = random.nextInt(8, longest);
      long member = random.nextLong();
      checkEveryRoute(family.bands(n, member), family + " n=" + n + " seed=" + member);
    }
  }

  private void checkEveryRoute(Bands b, String name) {
    int n = b.order();
    double[] d = b.diagonal();
    double[] e = b.offDiagonal();
    Flags flags = Flags.allocate(1);
    double[] values = new double[n];
    solver.singularValues(BidiagonalBatch.of(d, e), values, flags);
    ValueBounds.assertSingularValues(b, values, name);
    ValueBounds.assertSingularValues(
        b, solver.svd(BidiagonalBatch.of(d, e)).values(), name + " svd");
    ValueBounds.assertSingularValues(
        b, subsets.singularValues(d, e, Selection.all(), flags), name + " subset");
    Bands qd = ValueBounds.squared(b);
    solver.eigenvalues(QdBatch.of(qd.diagonal(), qd.offDiagonal()), values, flags);
    ValueBounds.assertQdEigenvalues(qd, values, name);
    ValueBounds.assertEigenvalues(b, solver.eigenvalues(TridiagonalBatch.of(d, e)), name);
  }

  /** Corrections do not matter for the least values here, but do for one above them. */
  @Test
  void anIllConditionedValueAboveWellConditionedOnes() {
    for (int n : new int[] {96, 520}) {
      int rows = n - 20;
      Bands b =
          bands(
              n,
              i -> i >= rows ? 1e-20 * (i - rows + 1) : i == 0 || i == rows - 1 ? 1e-6 : 1.5,
              i -> i >= rows - 1 ? 1e-22 : i == rows - 2 ? 1e-6 : 1.5);
      checkEveryRoute(b, "n=" + n);
    }
  }

  @Test
  void zerosOnTheDiagonalGiveExactZerosWithoutTheHandler() {
    Bands b = Bands.of(new double[] {1, 0, 3, 0, 0, 2}, new double[] {4, 5, 0, 6, 7});
    double[] values = solver.singularValues(BidiagonalBatch.of(b.diagonal(), b.offDiagonal()));
    ValueBounds.assertSingularValues(b, values, "two singular blocks");
    assertArrayEquals(new double[2], Arrays.copyOfRange(values, 4, 6));
    assertEquals(0, solver.statistics().handled());
  }

  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "ONE_TWO_ONE", "NEARLY_DIAGONAL"})
  void aLongBandTakesUnderTenEvaluationsForEachValue(Family family) {
    Bands b = family.bidiagonal(400, 1);
    solver.singularValues(BidiagonalBatch.of(b.diagonal(), b.offDiagonal()));
    assertTrue(solver.statistics().sweeps() < 10 * 400, solver.statistics()::toString);
    assertEquals(0, solver.statistics().divisions());
  }

  /** Mirrored stretches have values that agree to many digits. */
  @ParameterizedTest
  @ValueSource(ints = {200, 400})
  void tightClustersTakeFewEvaluations(int period) {
    int n = 401;
    Bands b = ValueBounds.bands(n, i -> Math.abs(i % period - period / 2) + 1, i -> 1);
    double[] values = solver.singularValues(BidiagonalBatch.of(b.diagonal(), b.offDiagonal()));
    ValueBounds.assertSingularValues(b, values, "period " + period);
    values = solver.eigenvalues(TridiagonalBatch.of(b.diagonal(), b.offDiagonal()));
    ValueBounds.assertEigenvalues(b, values, "period " + period);
    assertTrue(solver.statistics().sweeps() < 2 * 12 * n, solver.statistics()::toString);
  }
}
