package dev.lanewise.internal.dqds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.matrix.ValueBounds;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The handler on its own, also on the problems that the fast path would keep from it. */
class BandHandlerTest {
  private final Counters counters = new Counters();
  private ParlettMarques dqds = new ParlettMarques(BandHandler.SWEEPS_PER_ROW);

  private double[] solve(BandKind kind, Bands bands) {
    int n = bands.order();
    Chunk chunk = new Chunk(counters);
    chunk.rows = n;
    chunk.columns = n;
    chunk.count = 1;
    chunk.flags = new byte[1];
    chunk.entries.set(bands.diagonal(), 0, n);
    chunk.offDiagonal.set(bands.offDiagonal(), 0, n - 1);
    chunk.values.set(new double[n], 0, n);
    new BandHandler(kind, dqds, new ValueRefiner(kind, false), true).solve(chunk, 0);
    return chunk.values.array;
  }

  private void check(Family family, int n, int seed) {
    String name = family + " n=" + n + " seed=" + seed;
    Bands b = family.bidiagonal(n, seed);
    Bands qd = ValueBounds.squared(b);
    Bands t = family.tridiagonal(n, seed);
    ValueBounds.assertSingularValues(b, solve(BandKind.BIDIAGONAL, b), name);
    ValueBounds.assertQdEigenvalues(qd, solve(BandKind.QD, qd), name);
    ValueBounds.assertEigenvalues(t, solve(BandKind.TRIDIAGONAL, t), name);
  }

  /** Runs the paper's algorithm alone, at any order. */
  private void checkDqds(Bands qd, String name) {
    int n = qd.order();
    double[] values = new double[n];
    dqds.z.reset(n);
    System.arraycopy(qd.diagonal(), 0, dqds.z.q, 0, n);
    System.arraycopy(qd.offDiagonal(), 0, dqds.z.e, 0, n - 1);
    assertTrue(dqds.solve(values, counters), name);
    Arrays.sort(values);
    ValueBounds.assertQdEigenvalues(qd, values, name);
  }

  @ParameterizedTest
  @EnumSource
  void theBoundsHoldOnBothSidesOfTheSlicersLeastOrder(Family family) {
    for (int n :
        new int[] {2, 3, 5, BandHandler.SHORTEST_SLICED - 1, BandHandler.SHORTEST_SLICED, 44}) {
      for (int seed = 0; seed < 3; seed++) {
        check(family, n, seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_EXPONENTS")
  void thePapersAlgorithmMeetsTheBoundAlone(Family family) {
    for (int n : new int[] {3, 11, 44, 88}) {
      for (int seed = 0; seed < 3; seed++) {
        checkDqds(ValueBounds.squared(family.bidiagonal(n, seed)), "n=" + n + " seed=" + seed);
      }
    }
  }

  /** Section 15 reports about 3n² divisions, and failures of up to 6%. */
  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "ONE_TWO_ONE", "CLEMENT"})
  void effortIsThatOfThePaper(Family family) {
    int n = 95;
    checkDqds(ValueBounds.squared(family.bidiagonal(n, 1)), "n=" + n);
    assertTrue(counters.divisions < 3.5 * n * n, () -> counters.divisions + " divisions");
    assertTrue(
        counters.failedShifts < 0.06 * counters.sweeps, () -> counters.failedShifts + " failures");
  }

  /**
   * Too many values are beyond the slicer's range, so dqds runs, and all its values are refined.
   */
  @Test
  void aLongBlockThatSpansMostExponents() {
    Bands b =
        ValueBounds.bands(
            200, i -> Math.scalb(1.7, 450 - 5 * i), i -> Math.scalb(1.9, 450 - 5 * i));
    ValueBounds.assertSingularValues(b, solve(BandKind.BIDIAGONAL, b), "graded");
  }

  @ParameterizedTest
  @EnumSource
  void theBoundsHoldEvenIfDqdsGivesUp(Family family) {
    dqds = new ParlettMarques(0);
    check(family, BandHandler.SHORTEST_SLICED - 1, 1);
  }

  /** Example 1, stretched to the range of doubles: one division overflows, and two underflow. */
  @Test
  void safeDqdAvoidsNeedlessOverflowAndUnderflow() {
    QdArray z = new QdArray();
    z.reset(4);
    System.arraycopy(new double[] {1e-200, 1e160, 1e160, 1e-200}, 0, z.q, 0, 4);
    System.arraycopy(new double[] {1e160, 1e-200, 1e160}, 0, z.e, 0, 3);
    z.safeDqd();
    double[] q = {1e160, 2e-200, 1.5e160, 1e-200 / 3};
    double[] e = {1e160, 0.5e160, 2e-200 / 3};
    for (int i = 0; i < 4; i++) {
      assertEquals(q[i], z.q[i], 1e-15 * q[i]);
    }
    for (int i = 0; i < 3; i++) {
      assertEquals(e[i], z.e[i], 1e-15 * e[i]);
    }
  }

  /** Example 2: no e is negligible at first, and after one transform all are. */
  @Test
  void twoPassesOfLisTestsFindAllSplits() {
    Bands qd = ValueBounds.bands(10, i -> 0x1p-53, i -> 0x1p53);
    ValueBounds.assertQdEigenvalues(qd, solve(BandKind.QD, qd), "Toeplitz");
    assertEquals(2, counters.sweeps);
  }

  @Test
  void twoByTwoKeepsItsSmallRoot() {
    double larger = TwoByTwo.larger(9, 16, 25);
    assertEquals(45, larger, 1e-14);
    assertEquals(5, TwoByTwo.smaller(9, 25, larger), 2e-15);
    assertEquals(
        0x1p-700, TwoByTwo.smaller(0x1p-100, 0x1p100, TwoByTwo.larger(0x1p-100, 0x1p700, 0x1p100)));
  }

  /**
   * Close values far above σ stay coupled for hundreds of sweeps, and feel any repeated rounding.
   */
  @Test
  void tightClustersDoNotDrift() {
    for (int seed = 0; seed < 30; seed++) {
      Bands t = Family.CLUSTERED.bidiagonal(seed % 2 == 0 ? 11 : 90, seed);
      ValueBounds.assertEigenvalues(t, solve(BandKind.TRIDIAGONAL, t), "seed " + seed);
    }
  }
}
