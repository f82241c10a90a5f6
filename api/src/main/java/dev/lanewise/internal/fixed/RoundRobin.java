package dev.lanewise.internal.fixed;

/**
 * The order of Jacobi rotations at order 4. Each step turns planes (0, 1) and (2, 3), and then
 * moves index 1 to 2, 2 to 3 and 3 to 1. So three equal steps make a sweep of all six planes, and
 * leave every index where it was. A problem that has converged goes through them unchanged.
 */
record RoundRobin(Rotation upper, Rotation lower) {
  static final int STEPS = 3;

  /**
   * Convergence is quadratic and takes about five sweeps from a poor start. What exceeds this is
   * marked.
   */
  static final int SWEEP_LIMIT = 12;

  /** Returns the place to which a step moves an index. */
  static int next(int index) {
    return index == 0 ? 0 : index % 3 + 1;
  }

  /** Takes the columns of a stored matrix through the step. */
  void turnColumns(TileRows matrix) {
    for (int i = 0; i < 4; i++) {
      TileRows row = matrix.skip(4 * i);
      double[] x = {row.get(0), row.get(1), row.get(2), row.get(3)};
      upper.turn(x, 0, 1);
      lower.turn(x, 2, 3);
      for (int j = 0; j < 4; j++) {
        row.set(next(j), x[j]);
      }
    }
  }
}
