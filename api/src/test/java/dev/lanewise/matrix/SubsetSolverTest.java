package dev.lanewise.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flag;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.factor.BlockLdl;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SubsetSolverTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double MAX = Double.MAX_VALUE;
  private static final Selection ALL = Selection.all();

  private final SubsetSolver solver = SubsetSolver.create();
  private final Flags flags = Flags.allocate(1);
  private final double[] d = {3, 1, 2};
  private final double[] e = {0, 0};

  @Test
  void indicesFollowTheResultsAndIntervalsAreOpenBelow() {
    assertArrayEquals(new double[] {1, 2}, solver.eigenvalues(d, e, Selection.indices(0, 2)));
    assertArrayEquals(new double[] {3, 2}, solver.singularValues(d, e, Selection.indices(0, 2)));
    assertArrayEquals(new double[] {2, 3}, solver.eigenvalues(d, e, Selection.interval(1, 3)));
    assertArrayEquals(
        new double[] {2, 1}, solver.singularValues(d, e, Selection.interval(-INFINITY, 2)));
    assertEquals(0, solver.svd(d, e, Selection.interval(3, INFINITY)).u().length);
    assertEquals(0, solver.eigenpairs(new double[0], new double[0], ALL).vectors().length);
    assertEquals(6, solver.statistics().problems());
    solver.resetStatistics();
    assertEquals(0, solver.statistics().problems());
  }

  @Test
  void nonFiniteInputIsInvalid() {
    for (double bad : new double[] {Double.NaN, INFINITY, -INFINITY}) {
      double[] badE = {1, bad};
      double[] badD = {bad, 1, 1};
      assertThrows(FlagException.class, () -> solver.eigenvalues(d, badE, ALL));
      assertThrows(FlagException.class, () -> solver.eigenpairs(badD, e, ALL));
      assertThrows(FlagException.class, () -> solver.singularValues(badD, e, ALL));
      Svd svd = solver.svd(d, badE, Selection.indices(1, 3), flags);
      assertEquals(Set.of(Flag.INVALID), flags.get(0));
      assertEquals(6, Arrays.stream(svd.vt()).filter(Double::isNaN).count());
      assertEquals(0, solver.eigenvalues(d, badE, Selection.interval(0, 1), flags).length);
      assertTrue(flags.isRaised(0, Flag.INVALID));
    }
    solver.svd(d, e, ALL, flags);
    assertEquals(Set.of(), flags.get(0));
  }

  @Test
  void onlySelectedValuesThatTrulyOverflowAreFlagged() {
    double[] large = {MAX, MAX};
    double[] half = {MAX / 2};
    Eigenpairs pairs = solver.eigenpairs(large, half, ALL, flags);
    assertEquals(Set.of(Flag.OVERFLOW), flags.get(0));
    assertArrayEquals(new double[] {MAX / 2, INFINITY}, pairs.values(), 1e-15 * MAX);
    assertEquals(Math.sqrt(0.5), pairs.vectors()[1], 1e-15);
    assertEquals(1, solver.eigenvalues(large, half, Selection.indices(0, 1)).length);
    assertThrows(FlagException.class, () -> solver.svd(large, half, ALL));
    assertArrayEquals(
        new double[] {-MAX, MAX},
        solver.eigenvalues(new double[2], new double[] {MAX}, ALL),
        1e-15 * MAX);
    flags.substitute((index, part, value, raised) -> Math.min(value, MAX), Flag.OVERFLOW);
    assertEquals(MAX, solver.eigenvalues(large, half, ALL, flags)[1]);
  }

  @Test
  void singularValuesThatUnderflowAreFlaggedButZerosAreNot() {
    double[] one = {1};
    assertEquals(0, solver.svd(new double[] {1e-200, 1e-200}, one, ALL, flags).values()[1]);
    assertEquals(Set.of(Flag.UNDERFLOW), flags.get(0));
    flags.clear();
    assertEquals(0, solver.svd(new double[] {1e-200, 0}, one, ALL, flags).values()[1]);
    assertEquals(
        1e-300, solver.singularValues(new double[] {1e-150, 1e-150}, one, ALL, flags)[1], 1e-315);
    assertFalse(flags.any());
  }

  @Test
  void intervalsJudgeSubnormalValuesAsTheyAreRounded() {
    double least = Double.MIN_VALUE;
    double[] tinyD = {0, 0, 0};
    double[] tinyE = {least, least};
    assertArrayEquals(
        new double[] {least},
        solver.eigenvalues(tinyD, tinyE, Selection.interval(0, least), flags));
    assertEquals(Set.of(Flag.UNDERFLOW), flags.get(0));
  }

  @Test
  void threadsMayShareSelectionsAndFactorizations() {
    Bands t = Family.RANDOM.tridiagonal(40, 1);
    Selection selection = Selection.interval(-1, 1);
    BlockLdl ldl = BlockLdl.factor(t.diagonal(), t.offDiagonal());
    Supplier<List<String>> digests =
        () ->
            List.of(
                Arrays.toString(ldl.shift(0.5).solve(t.diagonal())),
                Arrays.toString(
                    SubsetSolver.create().svd(t.diagonal(), t.offDiagonal(), selection).u()));
    Executor newThread = task -> new Thread(task).start();
    List<CompletableFuture<List<String>>> runs =
        Stream.generate(() -> CompletableFuture.supplyAsync(digests, newThread)).limit(32).toList();
    runs.forEach(run -> assertEquals(digests.get(), run.join()));
  }

  @Test
  void rejectsBadArguments() {
    for (Executable call :
        List.<Executable>of(
            () -> Selection.indices(-1, 1),
            () -> Selection.indices(2, 1),
            () -> Selection.interval(1, 0),
            () -> Selection.interval(Double.NaN, 0),
            () -> solver.eigenvalues(d, d, ALL),
            () -> solver.svd(d, e, Selection.indices(0, 4)),
            () -> solver.eigenpairs(d, e, ALL, Flags.allocate(2)),
            () -> solver.eigenpairs(new double[50_000], new double[49_999], ALL))) {
      assertThrows(IllegalArgumentException.class, call);
    }
    assertEquals(0, solver.statistics().problems());
  }

  @Test
  void anInterruptCancelsAndTheSolverStaysUsable() {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> solver.eigenpairs(d, e, ALL));
    assertTrue(Thread.interrupted());
    assertArrayEquals(new double[] {1, 2, 3}, solver.eigenpairs(d, e, ALL).values());
  }
}
