package dev.lanewise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.QdBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags and their three policies, as the solver raises them. */
class FlagsTest {
  private final SpectralSolver solver = SpectralSolver.create();

  /** Problem 1 is invalid, 2 overflows, and 3 has a singular value of 1e-600. */
  private final BidiagonalBatch batch =
      BidiagonalBatch.wrap(
          2,
          new double[] {3, 5, 1, Double.NaN, 1.7e308, 1.7e308, 1e-300, 1e-300, 0, 1},
          new double[] {4, 1, 1.7e308, 1, 1});

  private final double[] sigma = new double[10];
  private final Flags flags = Flags.allocate(5);

  @Test
  void bitsAreThePublishedOnes() {
    int[] bits = Arrays.stream(Flag.values()).mapToInt(Flag::bit).toArray();
    assertArrayEquals(new int[] {1, 2, 4, 8, 16, 32}, bits);
    assertArrayEquals(
        new int[] {
          FlagBits.INVALID,
          FlagBits.DIVIDE_BY_ZERO,
          FlagBits.OVERFLOW,
          FlagBits.UNDERFLOW,
          FlagBits.INEXACT,
          FlagBits.NOT_CONVERGED
        },
        bits);
  }

  @Test
  void quietCallsFlagOnlyTrueExceptions() {
    solver.singularValues(batch, sigma, flags);
    assertArrayEquals(new byte[] {0, 1, 4, 8, 0}, flags.toByteArray());
    assertArrayEquals(new int[] {1}, flags.indicesOf(Flag.INVALID));
    assertEquals(Set.of(Flag.OVERFLOW), flags.get(2));
    assertEquals(Math.sqrt(45), sigma[0], 1e-14);
    assertTrue(Double.isNaN(sigma[2]) && Double.isNaN(sigma[3]));
    assertEquals(Double.POSITIVE_INFINITY, sigma[4]);
    assertEquals(1.7e308 * ((Math.sqrt(5) - 1) / 2), sigma[5], 1e294);
    assertEquals(0.0, sigma[7]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1e-320})
  void aBadQdEntryAnywhereIsInvalidAtOnce(double bad) {
    for (int place = 0; place < 5; place++) {
      double[] z = {1, 2, 3, 4, 5};
      z[place] = bad;
      Flags one = Flags.allocate(1);
      double[] lambda = new double[3];
      solver.eigenvalues(QdBatch.of(Arrays.copyOf(z, 3), Arrays.copyOfRange(z, 3, 5)), lambda, one);
      assertEquals(Set.of(Flag.INVALID), one.get(0));
      assertTrue(Arrays.stream(lambda).allMatch(Double::isNaN));
    }
    assertEquals(0, solver.statistics().sweeps());
  }

  @Test
  void theSummaryIsStickyAndElementsAreNot() {
    solver.singularValues(batch, sigma, flags);
    solver.singularValues(BidiagonalBatch.wrap(2, new double[10], new double[5]), sigma, flags);
    assertArrayEquals(new byte[5], flags.toByteArray());
    assertEquals(Set.of(Flag.INVALID, Flag.OVERFLOW, Flag.UNDERFLOW), flags.summary());
    flags.clear();
    assertFalse(flags.any());
  }

  @Test
  void theSummarySeesEveryPosition() {
    for (int place = 0; place < 83; place++) {
      double[] d = new double[83];
      d[place] = Double.NaN;
      Flags many = Flags.allocate(83);
      solver.eigenvalues(TridiagonalBatch.wrap(1, d, new double[0]), new double[83], many);
      assertTrue(many.any(Flag.INVALID) && many.isRaised(place, Flag.INVALID));
    }
  }

  @Test
  void aTrapNamesTheFirstProblemAfterAllAreSolved() {
    FlagException trapped =
        assertThrows(
            FlagException.class,
            () -> solver.singularValues(batch, sigma, flags.trap(Flag.UNDERFLOW, Flag.OVERFLOW)));
    assertEquals(2, trapped.index());
    assertEquals(Set.of(Flag.OVERFLOW), trapped.flags());
    assertEquals(Math.sqrt(2), sigma[8], 1e-15);
    assertEquals(
        "problem 1 raised [INVALID]",
        assertThrows(FlagException.class, () -> solver.singularValues(batch)).getMessage());
  }

  @Test
  void aSubstitutionReplacesChosenResults() {
    solver.singularValues(
        batch,
        sigma,
        flags.substitute((index, part, value, raised) -> 10 * index + part, Flag.INVALID));
    assertArrayEquals(
        new double[] {10, 11, Double.POSITIVE_INFINITY}, Arrays.copyOfRange(sigma, 2, 5));
    assertTrue(flags.isRaised(1, Flag.INVALID));
  }

  @Test
  void aSubstitutionThatReentersItsSolverIsRefused() {
    flags.substitute(
        (index, part, value, raised) -> solver.singularValues(batch.range(0, 1))[0], Flag.INVALID);
    assertThrows(IllegalStateException.class, () -> solver.singularValues(batch, sigma, flags));
    assertEquals(Math.sqrt(45), solver.singularValues(batch.range(0, 1))[0], 1e-14);
  }
}
