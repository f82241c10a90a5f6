package dev.lanewise.internal.hermitian;

/**
 * The rows of a tile whose problems are reduced to simpler ones. Those get a tile of their own in
 * the spare rows.
 *
 * @param inputs 1 for A alone, or 2 for K and M
 */
record ReductionRows(int n, boolean complex, int inputs) {
  /** Returns the number of entries in a lower triangle. */
  int triangle() {
    return n * (n + 1) / 2;
  }

  /** Returns the first row of M. */
  int mass() {
    return complex ? 2 * triangle() : triangle();
  }

  int values() {
    return inputs * mass();
  }

  int vectors() {
    return values() + n;
  }

  int marks(boolean withVectors) {
    return vectors() + (withVectors ? (complex ? 2 : 1) * n * n : 0);
  }

  /** Returns the row at which the simpler problems' tile starts. */
  int reducedStart() {
    return marks(true) + 1;
  }

  /**
   * Returns the rows of that tile: real for a Hermitian matrix, and of the same kind for a pair.
   */
  ReductionRows reduced() {
    return new ReductionRows(n, complex && inputs == 2, 1);
  }
}
