package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.Slot;

/**
 * Where a call's vectors go, addressed by the rows of the split matrix: one basis of eigenvectors,
 * or V for the even rows and U for the odd ones.
 */
final class VectorOutput {
  private final OutputBasis[] bases;

  /** One for a Golub-Kahan matrix and else zero: the mask and the shift that take a row apart. */
  private int halved;

  VectorOutput(Mr3Kernels kernels) {
    bases = new OutputBasis[] {new OutputBasis(kernels), new OutputBasis(kernels)};
  }

  /** Points at one problem's outputs, and zeroes them. */
  void open(SplitMatrix matrix, int count, Slot left, Slot right, int problem) {
    halved = matrix.golubKahan ? 1 : 0;
    bases[halved].open(left.array, left.at(problem), matrix.problemOrder, count, false);
    if (matrix.golubKahan) {
      bases[0].open(right.array, right.at(problem), matrix.problemOrder, count, true);
    }
  }

  /** Lets go of the caller's arrays. */
  void close() {
    bases[0].close();
    bases[1].close();
  }

  int sides() {
    return 1 + halved;
  }

  OutputBasis side(int index) {
    return bases[index];
  }

  void set(int row, int column, double entry) {
    bases[row & halved].set(row >> halved, column, entry);
  }

  /** Stores the vectors of a batch that have columns. */
  void store(TwistedVectors batch, int firstRow) {
    for (int side = 0; side < sides(); side++) {
      int first = (side ^ firstRow) & halved;
      bases[side].store(batch, first, sides(), (firstRow + first) >> halved);
    }
  }

  /** Gives a finished column the sign that makes its first largest entry positive. */
  void orient(int column) {
    if (bases[0].peak(column) < 0) {
      for (int side = 0; side < sides(); side++) {
        bases[side].scale(column, -1);
      }
    }
  }
}
