package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.testmatrices.Oracle;
import dev.lanewise.testmatrices.internal.BandResiduals;
import java.util.Arrays;

/** Results with their vectors as columns; for eigenpairs, u and v are one array. */
@SuppressWarnings("ArrayRecordComponent")
record Solution(Problem problem, double[] values, double[] u, double[] v, long repairs) {
  private static final double U = 0x1p-53;

  static Solution of(SubsetSolver solver, Problem problem, Selection selection) {
    solver.resetStatistics();
    if (problem.bidiagonal()) {
      Svd svd = solver.svd(problem.d(), problem.e(), selection);
      double[] v = BandResiduals.transpose(problem.order(), svd.vt());
      return new Solution(problem, svd.values(), svd.u(), v, solver.statistics().repairs());
    }
    Eigenpairs pairs = solver.eigenpairs(problem.d(), problem.e(), selection);
    double[] q = pairs.vectors();
    return new Solution(problem, pairs.values(), q, q, solver.statistics().repairs());
  }

  /** Returns the loss of orthogonality in n u, among vectors at most {@code reach} apart. */
  double orthogonality(int reach) {
    double ofV = problem.bidiagonal() ? BandResiduals.orthogonality(problem.order(), v, reach) : 0;
    return Math.max(BandResiduals.orthogonality(problem.order(), u, reach), ofV);
  }

  double residual() {
    return problem.bidiagonal()
        ? BandResiduals.svd(problem.bands(), u, values, v)
        : BandResiduals.eigenpairs(problem.bands(), values, u);
  }

  /** Asserts the promised limits, the order and the signs, and returns the orthogonality. */
  double check(int reach) {
    double orthogonality = orthogonality(reach);
    double residual = residual();
    assertTrue(orthogonality <= 100, () -> problem + ": orthogonality " + orthogonality);
    assertTrue(residual <= 15, () -> problem + ": residual " + residual);
    int k = values.length;
    double[] peaks = new double[k];
    for (int i = 0; i < v.length; i++) {
      peaks[i % k] = Math.abs(v[i]) > Math.abs(peaks[i % k]) ? v[i] : peaks[i % k];
    }
    for (int j = 0; j < k; j++) {
      assertTrue(peaks[j] > 0, () -> problem + ": sign");
      double next = j + 1 < k ? values[j + 1] : problem.bidiagonal() ? 0 : Double.MAX_VALUE;
      int order = Double.compare(values[j], next);
      assertTrue(problem.bidiagonal() ? order >= 0 : order <= 0, () -> problem + ": order");
    }
    return orthogonality;
  }

  double check() {
    return check(problem.order());
  }

  /** Asserts that all values are right: singular values to high relative accuracy. */
  void checkValues() {
    double norm = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    int miss =
        problem.bidiagonal()
            ? Oracle.ofBidiagonal(problem.bands())
                .firstMiss(values, (4 + problem.order()) * U, Double.MIN_VALUE)
            : Oracle.ofTridiagonal(problem.bands()).firstMiss(values, 0, 16 * U * norm);
    assertTrue(miss < 0, () -> problem + ": value " + miss);
  }
}
