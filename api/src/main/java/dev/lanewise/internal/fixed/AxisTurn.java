package dev.lanewise.internal.fixed;

/** The rotations that take a vector to the first axis. Number i acts on i and i + 1, last first. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record AxisTurn(Rotation[] rotations) {
  static AxisTurn of(double[] x) {
    Rotation[] rotations = new Rotation[x.length - 1];
    double below = x[x.length - 1];
    for (int i = x.length - 2; i >= 0; i--) {
      rotations[i] = Rotation.toAxis(x[i], below);
      below = Rotation.onAxis(x[i], below);
    }
    return new AxisTurn(rotations);
  }

  void turnRows(double[][] a) {
    for (int i = rotations.length - 1; i >= 0; i--) {
      rotations[i].turnRows(a, i, i + 1);
    }
  }

  void turnColumns(double[][] a) {
    for (int i = rotations.length - 1; i >= 0; i--) {
      rotations[i].turnColumns(a, i, i + 1);
    }
  }

  /** Turns the rows and the columns of a symmetric matrix. */
  void turnBoth(double[][] a) {
    for (int i = rotations.length - 1; i >= 0; i--) {
      rotations[i].turnRows(a, i, i + 1);
      rotations[i].turnColumns(a, i, i + 1);
      SmallMatrices.mirror(a);
    }
  }

  /** Returns the identity with its columns turned. The first is the vector's direction. */
  double[][] basis() {
    int last = rotations.length;
    double[][] q = new double[last + 1][last + 1];
    for (int j = 0; j <= last; j++) {
      double share = j == 0 ? 1 : rotations[j - 1].c();
      for (int i = j; i < last; i++) {
        q[i][j] = share * rotations[i].c();
        share *= rotations[i].s();
      }
      q[last][j] = share;
      if (j > 0) {
        q[j - 1][j] = -rotations[j - 1].s();
      }
    }
    return q;
  }
}
