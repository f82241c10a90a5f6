package dev.lanewise.internal.batch;

/** Takes claimed problems through one thread's kernels. */
interface Route {
  /** Writes the problems' outputs and flags. */
  void solve(ProblemList list, boolean lanes);

  /** Tells whether the problems go to kernels that work in floats. */
  default boolean computesInFloats(ProblemList list) {
    return false;
  }
}
