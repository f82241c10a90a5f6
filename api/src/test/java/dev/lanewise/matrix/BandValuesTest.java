package dev.lanewise.matrix;

import static dev.lanewise.matrix.ValueBounds.bands;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy of singular values and eigenvalues of banded problems. */
class BandValuesTest {
  private static final int[] ORDERS = {1, 2, 3, 4, 7, 16, 44, 96, 97, 513};

  private final SpectralSolver solver = SpectralSolver.create(Backend.scalar());

  private double[] singularValues(Bands b) {
    double[] values = new double[b.order()];
    solver.singularValues(
        BidiagonalBatch.of(b.diagonal(), b.offDiagonal()), values, Flags.allocate(1));
    return values;
  }

  private double[] eigenvalues(Bands t) {
    return solver.eigenvalues(TridiagonalBatch.of(t.diagonal(), t.offDiagonal()));
  }

  /** Reads the same bands in all three ways. */
  private void checkAllForms(Bands b, String name) {
    ValueBounds.assertSingularValues(b, singularValues(b), name);
    ValueBounds.assertEigenvalues(b, eigenvalues(b), name);
    Bands qd = bands(b.order(), i -> Math.abs(b.diagonal()[i]), i -> Math.abs(b.offDiagonal()[i]));
    ValueBounds.assertQdEigenvalues(
        qd, solver.eigenvalues(QdBatch.of(qd.diagonal(), qd.offDiagonal())), name);
  }

  @ParameterizedTest
  @EnumSource
  void familiesMeetTheBounds(Family family) {
    for (int n : ORDERS) {
      for (int seed = 0; seed < (n < 100 ? 8 : 1); seed++) {
        String name = family + " n=" + n + " seed=" + seed;
        Bands b = family.bidiagonal(n, seed);
        Bands qd = ValueBounds.squared(b);
        Bands t = family.tridiagonal(n, seed);
        ValueBounds.assertSingularValues(b, singularValues(b), name);
        ValueBounds.assertQdEigenvalues(
            qd, solver.eigenvalues(QdBatch.of(qd.diagonal(), qd.offDiagonal())), name);
        ValueBounds.assertEigenvalues(t, eigenvalues(t), name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-315, 1e-300, 0x1p-580, 0x1p-220, 0x1p999, 1e300})
  void scaleDoesNotMatter(double scale) {
    for (int seed = 0; seed < 20; seed++) {
      Bands b = Family.RANDOM.bidiagonal(2 + seed, seed);
      checkAllForms(
          bands(b.order(), i -> scale * b.diagonal()[i], i -> scale * b.offDiagonal()[i]),
          "seed " + seed);
    }
  }

  @Test
  void anyMixOfSignsZerosAndExponents() {
    checkMixes(1500, 24);
  }

  @Test
  @Tag("sweep")
  void manyMoreMixes() {
    checkMixes(60_000, 40);
    checkMixes(1000, 700);
  }

  private void checkMixes(int trials, int longest) {
    SplittableRandom random = new SplittableRandom(longest);
    for (int trial = 0; trial < trials; trial++) {
      int spread = new int[] {1, 4, 30, 100, 400, 995}[trial % 6];
      double zeros = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
      boolean powersOfTwo = random.nextInt(4) == 0;
      IntToDoubleFunction entry =
          i ->
              (random.nextBoolean() ? 1 : -1)
                  * (random.nextDouble() < zeros
                      ? 0.0
                      : Math.scalb(
                          powersOfTwo ? 1 : random.nextDouble(1, 2),
                          random.nextInt(-spread, spread)));
      checkAllForms(bands(random.nextInt(1, longest), entry, entry), "trial " + trial);
    }
  }

  /**
   * The first 2x2 block has a singular value midway between two doubles. A probe there meets a tiny
   * pivot, and the slope of Newton's step is lost in cancellation.
   */
  @Test
  void aValueOfALeadingBlockDoesNotMisleadRefinement() {
    int[] d = {
      18, 18, 20, 9, -3, 26, 2, 8, 20, -22, 2, 23, -3, -26, 7, 2, -28, 29, 16, 19, 23, -16, 3, 10,
      -18, -4, 6, 0, -8, -13, 23
    };
    int[] e = {
      -7, -12, 7, -30, 23, 8, 19, -27, -2, 0, 8, -15, -24, 14, -28, 3, -23, -9, -28, 15, 1, 0, -18,
      -6, -30, 8, 0, 25, -21, -19
    };
    checkAllForms(bands(d.length, i -> Math.scalb(1.0, d[i]), i -> Math.scalb(1.0, e[i])), "found");
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Bands b =
          bands(
              20,
              i -> Math.scalb(1.0, i < 2 ? 18 : random.nextInt(10, 30)),
              i -> Math.scalb(1.0, i == 0 ? -7 : random.nextInt(-16, 0)));
      ValueBounds.assertSingularValues(b, singularValues(b), "trial " + trial);
    }
  }

  /** Large values sit through hundreds of sweeps, so any rounding that repeats would build up. */
  @Test
  void convergedValuesDoNotDrift() {
    for (int seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = seed < 6 ? 96 : 256;
      double small = StrictMath.pow(10, -7.5 - random.nextDouble());
      double ratio = StrictMath.pow(10, -40.0 * random.nextDouble() / n);
      Bands twoScales =
          bands(
              n,
              i -> i < 5 ? random.nextDouble(1, 2) : small * Math.sqrt(n - i),
              i -> small * random.nextDouble(0.1));
      Bands steep =
          bands(
              n,
              i -> StrictMath.pow(ratio, i) * random.nextDouble(1, 2),
              i -> 1e-9 * StrictMath.pow(ratio, i));
      checkAllForms(twoScales, "two scales, seed " + seed);
      double large = random.nextDouble(1, 2);
      Bands closePair =
          bands(
              n,
              i -> i < 2 ? large * (1 - 1e-4 * i) : random.nextDouble(0.5),
              i -> i < 2 ? small / 2 : random.nextDouble(0.3));
      Bands nearPowersOfTwo =
          bands(
              n,
              i -> Math.scalb(1 - 1e-5 * random.nextDouble(), -i / 2) / (1 + i % 2 * 0.4),
              i -> Math.scalb(1e-3, -i / 2));
      checkAllForms(closePair, "close pair, seed " + seed);
      checkAllForms(nearPowersOfTwo, "near powers of two, seed " + seed);
      checkAllForms(steep, "steep, seed " + seed);
    }
  }

  /** Shifts near zero never separate ±b, so b² is rounded anew in every sweep. */
  @ParameterizedTest
  @ValueSource(doubles = {0.9999999999, 1, 1.4142135623, 1.9999999999994997})
  void aPairThatNeverConvergesDoesNotDrift(double b) {
    for (int n : new int[] {96, 512}) {
      Bands t = bands(n, i -> 0, i -> i == 0 ? b : 1e-7);
      ValueBounds.assertEigenvalues(t, eigenvalues(t), "n=" + n);
    }
  }

  /** The row above such a pair turns it by less than rounding keeps, the same way each time. */
  @Test
  void aWeaklyCoupledRowDoesNotMakeAPairDrift() {
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double a = random.nextDouble(1, 1.4);
      Bands t =
          bands(
              96,
              i -> i == 0 ? a : i < 3 ? 0 : random.nextDouble(1e-5),
              i -> i == 0 ? a * 0x1p-27 : i == 1 ? a : random.nextDouble(1e-5));
      ValueBounds.assertEigenvalues(t, eigenvalues(t), "seed " + seed);
    }
  }

  /** The coupling shrinks by a steady share of an ulp a sweep, which a regular dither may match. */
  @ParameterizedTest
  @CsvSource({
    "1.0001993373394846, 2.3220354888078098e-6",
    "1.0001979589970784, 3.581549830907746e-6"
  })
  void aSteadilyShrinkingCouplingDoesNotDrift(double second, double coupling) {
    Bands b =
        bands(
            96, i -> i == 0 ? 1.0002 : i == 1 ? second : 0x1p-52, i -> i == 0 ? coupling : 0x1p-53);
    ValueBounds.assertSingularValues(b, singularValues(b), "coupling " + coupling);
  }

  /** The middle row's d lies just below a power of two, and its pivot just above. */
  @ParameterizedTest
  @ValueSource(doubles = {2.456485498813394e-5, 2.4668764971052704e-5})
  void aClusterAtAPowerOfTwoDoesNotDrift(double coupling) {
    Bands b = bands(96, i -> i < 3 ? 2 : 0x1p-52, i -> i < 2 ? coupling : 0x1p-53);
    double expected = Oracle.ofBidiagonal(b).value(0);
    // A drift would take the whole bound, and independent errors take about a tenth.
    assertEquals(expected, singularValues(b)[0], 0.5 * ValueBounds.singular(96) * expected);
  }

  @Test
  void closedForms() {
    int n = 50;
    double[] sigma = singularValues(bands(n, i -> 1, i -> -1));
    double[] lambda = eigenvalues(Family.CLEMENT.tridiagonal(n, 0));
    for (int k = 0; k < n; k++) {
      double expected = 2 * Math.sin((2 * (n - k) - 1) * Math.PI / (4 * n + 2));
      assertEquals(expected, sigma[k], ValueBounds.singular(n) * expected);
      assertEquals(2 * k + 1 - n, lambda[k], 2 * ValueBounds.singular(n) * n);
    }
  }

  @Test
  void diagonalMatricesAreExact() {
    Bands b = Bands.of(new double[] {0.1, -1e300, -0.0, 1e-300}, new double[3]);
    assertArrayEquals(new double[] {1e300, 0.1, 1e-300, 0.0}, singularValues(b));
    assertArrayEquals(new double[] {-1e300, 0, 1e-300, 0.1}, eigenvalues(b), 0);
  }

  @Test
  void aSingularMatrixHasAnExactZero() {
    assertEquals(0.0, singularValues(Bands.of(new double[] {1, -0.0, 3}, new double[] {4, 5}))[2]);
  }

  @Test
  void theCollectionMeetsTheBounds() {
    assumeTrue(StCollection.isConfigured());
    for (Path file : StCollection.bidiagonals()) {
      checkAllForms(StCollection.read(file), file.toString());
    }
    for (Path file : StCollection.tridiagonals()) {
      Bands t = StCollection.read(file);
      ValueBounds.assertEigenvalues(t, eigenvalues(t), file.toString());
    }
  }

  @Test
  void randomMatricesStayOnTheFastPathAndTakeFewDivisions() {
    int n = 32;
    int count = 200;
    Bands b = Family.RANDOM.bidiagonals(n, count, 1);
    solver.singularValues(BidiagonalBatch.wrap(n, b.diagonal(), b.offDiagonal()));
    Statistics work = solver.statistics();
    assertEquals(count, work.problems());
    assertEquals(0, work.handled());
    assertTrue(work.sweeps() > 2L * n * count && work.sweeps() < 4L * n * count, work::toString);
    assertTrue(work.divisions() < 2L * n * n * count, work::toString);
    solver.resetStatistics();
    assertEquals(0, solver.statistics().sweeps());
  }

  /** A bound from the sum of squares alone would take over seven sweeps for each value. */
  @Test
  void clustersDoNotSlowTheShiftsDown() {
    singularValues(Family.GLUED_WILKINSON.bidiagonal(44, 0));
    assertEquals(0, solver.statistics().handled());
    assertTrue(solver.statistics().sweeps() < 4.5 * 44, solver.statistics()::toString);
  }

  /** Clusters a few ulps wide are the hard case, since no shift can fall between their values. */
  @ParameterizedTest
  @EnumSource
  void tridiagonalsStayOnTheFastPathAndTakeFewSweeps(Family family) {
    int n = 32;
    int count = 200;
    Bands t = family.tridiagonals(n, count, 1);
    solver.eigenvalues(TridiagonalBatch.wrap(n, t.diagonal(), t.offDiagonal()));
    Statistics work = solver.statistics();
    assertEquals(0, work.handled());
    assertTrue(work.sweeps() < 2.5 * n * count, work::toString);
  }

  /** Small whole numbers make shifts exact, and so pivots zero. */
  @Test
  void everyTridiagonalOfOnesAndZeros() {
    int n = 5;
    for (int pattern = 0; pattern < 243 * 16; pattern++) {
      int signs = pattern / 16;
      int couplings = pattern % 16;
      Bands t = bands(n, i -> signs / (int) Math.pow(3, i) % 3 - 1, i -> couplings >> i & 1);
      ValueBounds.assertEigenvalues(t, eigenvalues(t), "pattern " + pattern);
    }
    assertEquals(243, solver.statistics().handled(), "the diagonal ones alone");
  }

  /** Prints the worst errors, as shares of their bounds. */
  @Test
  @Tag("sweep")
  void errorTable() {
    for (Family family : Family.values()) {
      double[] worst = new double[3];
      for (int n : new int[] {2, 4, 8, 16, 44, 96, 128, 256, 512, 2000}) {
        for (int seed = 0; seed < Math.max(1, 2048 / n); seed++) {
          measure(family.bidiagonal(n, seed), family.tridiagonal(n, seed), worst);
        }
      }
      report(family.toString(), worst);
    }
    if (StCollection.isConfigured()) {
      double[] worst = new double[3];
      List<Path> bidiagonals = StCollection.bidiagonals();
      List<Path> tridiagonals = StCollection.tridiagonals();
      for (int i = 0; i < tridiagonals.size(); i++) {
        measure(
            StCollection.read(bidiagonals.get(i % bidiagonals.size())),
            StCollection.read(tridiagonals.get(i)),
            worst);
      }
      report("STCollection", worst);
    }
  }

  private void measure(Bands b, Bands t, double[] worst) {
    double bound = ValueBounds.singular(b.order());
    Bands qd = ValueBounds.squared(b);
    double[] lambda = solver.eigenvalues(QdBatch.of(qd.diagonal(), qd.offDiagonal()));
    worst[0] =
        Math.max(
            worst[0],
            Oracle.ofBidiagonal(b).relativeError(singularValues(b), Double.MIN_NORMAL) / bound);
    worst[1] =
        Math.max(worst[1], Oracle.ofQd(qd).relativeError(lambda, Double.MIN_NORMAL) / (2 * bound));
    worst[2] =
        Math.max(
            worst[2],
            Oracle.ofTridiagonal(t).absoluteError(eigenvalues(t))
                / (2 * ValueBounds.singular(t.order()) * ValueBounds.norm(t)));
  }

  private static void report(String name, double[] worst) {
    System.out.printf(
        Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", name, worst[0], worst[1], worst[2]);
    assertTrue(Arrays.stream(worst).allMatch(share -> share <= 1), name);
  }

  /** The least value behaves like (d / e)^n, so an error that every row makes counts n times. */
  @Test
  void repeatedEntriesDoNotMultiplyTheirRoundingErrors() {
    checkAllForms(bands(512, i -> 1.993, i -> 2.314), "constant");
    checkAllForms(bands(512, i -> 1.991, i -> 2.139), "constant, nearer 1");
    checkAllForms(bands(1000, i -> 1.68, i -> 1.962), "constant, long");
    checkRepeats(60, 200);
  }

  /** The block's rows err alike in every sweep that the tail's values take. */
  @ParameterizedTest
  @CsvSource({
    "96, 84, 1.0046319105742558, 0.6963867387063372",
    "256, 225, 1.0046319105742558, 0.6963867387063372",
    "512, 446, 1.0426149903754076, 0.5243314341383711"
  })
  void aConstantBlockAboveASmallTail(int n, int rows, double d, double e) {
    for (int seed = 0; seed < 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Bands b =
          bands(
              n,
              i -> i < rows ? d : random.nextDouble(5e-8),
              i -> i < rows - 1 ? e : random.nextDouble(5e-8));
      double expected = Oracle.ofBidiagonal(b).value(rows - 1);
      assertEquals(
          expected, singularValues(b)[rows - 1], 0.51 * ValueBounds.singular(n) * expected);
    }
  }

  /** Squaring 1 + ε drops ε², which errs the same way in every row. */
  @Test
  void nearlyEqualEntriesDoNotMultiplyTheirRoundingErrors() {
    for (double noise : new double[] {1e-9, 1e-8, 1e-7}) {
      SplittableRandom random = new SplittableRandom(9);
      checkAllForms(
          bands(
              512,
              i -> 1 + noise * random.nextDouble(),
              i -> 1.125 * (1 + noise * random.nextDouble())),
          "noise " + noise);
    }
  }

  @Test
  @Tag("sweep")
  void manyMoreRepeats() {
    checkRepeats(20_000, 60);
    checkRepeats(1500, 700);
  }

  private void checkRepeats(int trials, int longest) {
    SplittableRandom random = new SplittableRandom(longest);
    for (int trial = 0; trial < trials; trial++) {
      int n = random.nextInt(longest / 6, longest);
      double[] a = random.doubles(3, 1, 2).toArray();
      double ratio = 1 + StrictMath.pow(10, random.nextDouble(-3, 0)) * (trial % 5 == 0 ? -0.5 : 1);
      int wall = random.nextInt(n);
      Bands b =
          switch (trial % 6) {
            case 0 -> bands(n, i -> a[0], i -> a[0] * ratio);
            case 1 -> bands(n, i -> a[random.nextInt(2)], i -> a[random.nextInt(2)] * ratio);
            case 2 -> bands(n, i -> i == wall ? 1e-140 : a[0], i -> a[0] * ratio);
            case 3 ->
                bands(
                    n,
                    i -> a[i < wall ? 0 : 1],
                    i -> i == wall ? 1e-30 : a[i < wall ? 0 : 1] * ratio);
            case 4 -> bands(n, i -> Math.scalb(a[0], -i / 2), i -> Math.scalb(a[0], -i / 2));
            default -> bands(n, i -> a[i % 3], i -> a[i % 3] * (i % 2 == 0 ? ratio : 1));
          };
      checkAllForms(b, "trial " + trial);
    }
  }

  @Test
  void oneHugeEntryIsCutOffAndNeedsNoBisection() {
    for (int place : new int[] {0, 77, 199}) {
      Bands b = Family.RANDOM.bidiagonal(200, place);
      b.diagonal()[place] = 1e300;
      ValueBounds.assertSingularValues(b, singularValues(b), "place " + place);
    }
    assertEquals(0, solver.statistics().bisections());
  }
}
