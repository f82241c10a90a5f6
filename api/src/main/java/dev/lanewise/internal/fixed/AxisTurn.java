package dev.lanewise.internal.fixed;

/** Two rotations that take a vector of length 3 to the first axis: in plane (1, 2), then (0, 1). */
record AxisTurn(Rotation first, Rotation second) {
  static AxisTurn of(double[] x) {
    return new AxisTurn(
        Rotation.toAxis(x[1], x[2]), Rotation.toAxis(x[0], Rotation.onAxis(x[1], x[2])));
  }

  void turnRows(double[][] a) {
    first.turnRows(a, 1, 2);
    second.turnRows(a, 0, 1);
  }

  void turnColumns(double[][] a) {
    first.turnColumns(a, 1, 2);
    second.turnColumns(a, 0, 1);
  }

  /** Returns the identity with its columns turned. The first is the vector's direction. */
  double[][] basis() {
    return new double[][] {
      {second.c(), -second.s(), 0},
      {second.s() * first.c(), second.c() * first.c(), -first.s()},
      {second.s() * first.s(), second.c() * first.s(), first.c()}
    };
  }
}
