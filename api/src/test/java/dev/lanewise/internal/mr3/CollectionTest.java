package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.internal.StCollection;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every matrix of STCollection. {@link TableTest} checks all pairs of the large ones too. */
class CollectionTest {
  /** Up to this order, all values and all pairs of vectors are checked. */
  private static final int SMALL = 600;

  /** Beyond it, vectors this many places apart; small residuals part those with distant values. */
  private static final int REACH = 200;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyMatrixMeetsTheLimits(boolean bidiagonal) {
    assumeTrue(StCollection.isConfigured());
    SubsetSolver solver = SubsetSolver.create(Backend.scalar());
    List<Problem> problems = Problem.collection(bidiagonal).toList();
    int belowOne = 0;
    int repaired = 0;
    for (Problem problem : problems) {
      Solution solution = Solution.of(solver, problem, Selection.all());
      belowOne += solution.check(problem.order() <= SMALL ? SMALL : REACH) < 1 ? 1 : 0;
      repaired += solution.repairs() > 0 ? 1 : 0;
      if (problem.order() <= SMALL) {
        solution.checkValues();
      }
    }
    assertTrue(2 * belowOne > problems.size(), belowOne + " have orthogonality below n u");
    assertTrue(10 * repaired < problems.size(), repaired + " needed a repair");
  }
}
