package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetTest {
  private final SubsetSolver solver = SubsetSolver.create(Backend.scalar());

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyRangeOfSmallMatricesIsSliceOfTheFullSolve(boolean bidiagonal) {
    for (int seed = 0; seed < 200; seed++) {
      Solution full = Solution.of(solver, Problem.awkward(seed, 6, bidiagonal), Selection.all());
      for (int from = 0; from <= full.values().length; from++) {
        for (int to = from; to <= full.values().length; to++) {
          checkRange(full, from, to);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rangesThatCutClustersAreSlicesOfTheFullSolve(boolean bidiagonal) {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 150; seed++) {
      Problem problem =
          switch (seed) {
            case 0 -> Problem.of(Family.RANDOM, 2, 0, bidiagonal).glued(150, 1e-13);
            case 1 -> Problem.of(Family.RANDOM, 300, 0, bidiagonal);
            case 2, 3, 4 -> Problem.zigzag(200, 400 / seed, bidiagonal);
            default -> Problem.synthetic(seed, 16, bidiagonal);
          };
      Solution full = Solution.of(solver, problem, Selection.all());
      for (int trial = 0; trial < 3; trial++) {
        int from = random.nextInt(problem.order());
        checkRange(full, from, random.nextInt(from, problem.order()) + 1);
      }
    }
  }

  /** Checks a range of indices, and the interval between the values at its ends. */
  private void checkRange(Solution full, int from, int to) {
    checkSlice(full, Selection.indices(from, to), IntStream.range(from, to).toArray());
    if (from < to) {
      double[] values = full.values();
      double lower = Math.min(values[from], values[to - 1]);
      double upper = Math.max(values[from], values[to - 1]);
      IntStream inside =
          IntStream.range(0, values.length).filter(j -> lower < values[j] && values[j] <= upper);
      checkSlice(full, Selection.interval(lower, upper), inside.toArray());
    }
  }

  private void checkSlice(Solution full, Selection selection, int[] places) {
    Problem problem = full.problem();
    String name = problem + ", " + selection;
    Solution part = Solution.of(solver, problem, selection);
    double[] expected = Arrays.stream(places).mapToDouble(j -> full.values()[j]).toArray();
    assertArrayEquals(expected, part.values(), name);
    assertArrayEquals(
        expected,
        problem.bidiagonal()
            ? solver.singularValues(problem.d(), problem.e(), selection)
            : solver.eigenvalues(problem.d(), problem.e(), selection),
        name);
    part.check();
    if (full.repairs() == 0) {
      assertArrayEquals(columns(full.u(), problem.order(), places), part.u(), name);
      assertArrayEquals(columns(full.v(), problem.order(), places), part.v(), name);
    }
  }

  private static double[] columns(double[] square, int n, int[] places) {
    double[] columns = new double[n * places.length];
    Arrays.setAll(columns, i -> square[i / places.length * n + places[i % places.length]]);
    return columns;
  }

  @Test
  void fewPairsOfLargeMatrixMatchTheClosedForm() {
    int n = 40_000;
    Problem problem = Problem.of(Family.ONE_TWO_ONE, n, 0, false);
    for (int from : new int[] {0, n - 3}) {
      Solution part = Solution.of(solver, problem, Selection.indices(from, from + 3));
      part.check();
      assertEquals(0, part.repairs());
      for (int j = 0; j < 3; j++) {
        double angle = Math.PI * (n - from - j) / (n + 1);
        assertEquals(2 + 2 * Math.cos(angle), part.values()[j], 1e-14);
        double overlap = 0;
        for (int i = 0; i < n; i++) {
          overlap += part.u()[3 * i + j] * Math.sin((i + 1) * angle);
        }
        assertEquals(Math.sqrt((n + 1) / 2.0), Math.abs(overlap), 1e-7);
      }
    }
  }

  /** Computing the whole cluster would take 10¹¹ steps; the timeout only ends such a run. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(120)
  void eitherEndOfSplitClusterTakesLinearWork(boolean bidiagonal) {
    int n = 100_000;
    double glue = 0x1p-45;
    double[] d = new double[n];
    double[] e = new double[n - 1];
    Arrays.fill(d, 1);
    Arrays.fill(e, glue);
    e[n / 3] = 0;
    for (int from : new int[] {0, n - 2}) {
      Selection two = Selection.indices(from, from + 2);
      double[] values =
          bidiagonal ? solver.singularValues(d, e, two) : solver.eigenvalues(d, e, two);
      double expected = 1 + (bidiagonal ? glue : -2 * glue) * (from == 0 ? 1 : -1);
      assertArrayEquals(new double[] {expected, expected}, values, 0x1p-49);
    }
  }

  /** The parts are wide enough to be searched, and hold ties within and between them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void searchedClustersGiveSlicesOfTheFullSolve(boolean bidiagonal) {
    SplittableRandom random = new SplittableRandom(2);
    for (double glue : new double[] {0x1p-45, 0x1p-51}) {
      int n = 1500;
      double[] d = random.doubles(n, 1, 1 + glue).toArray();
      double[] e = random.doubles(n - 1, glue, 2 * glue).toArray();
      IntStream.of(0, 3, 400, 1000).forEach(i -> e[i] = 0);
      Function<Selection, double[]> solve =
          s -> bidiagonal ? solver.singularValues(d, e, s) : solver.eigenvalues(d, e, s);
      double[] all = solve.apply(Selection.all());
      for (int from : new int[] {300, 750, 1190}) {
        assertArrayEquals(
            Arrays.copyOfRange(all, from, from + 9),
            solve.apply(Selection.indices(from, from + 9)));
        double lower = Math.min(all[from], all[from + 90]);
        double upper = Math.max(all[from], all[from + 90]);
        assertArrayEquals(
            Arrays.stream(all).filter(x -> lower < x && x <= upper).toArray(),
            solve.apply(Selection.interval(lower, upper)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void clusterTooLargeToCompleteMayStayCut(boolean bidiagonal) {
    Problem problem = Problem.of(Family.RANDOM, 2, 0, bidiagonal).glued(6000, 1e-14);
    Solution part = Solution.of(solver, problem, Selection.indices(3000, 3004));
    assertEquals(4, part.values().length);
    assertEquals(0, part.repairs());
    part.check();
  }
}
