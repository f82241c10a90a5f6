package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * A = U diag(values) Vᵀ, in any order and with any signs. For a symmetric matrix U is V.
 *
 * @param left U, or {@link #none()}
 * @param right V, or {@link #none()}
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record FixedFactors(double[][] left, double[] values, double[][] right) {
  /** Returns the matrix without rows, which stands for vectors that are not wanted. */
  public static double[][] none() {
    return new double[0][0];
  }

  /** Returns the eigenpairs of a scaled symmetric matrix of order 2 or 3, which it overwrites. */
  public static FixedFactors eigenpairs(double[][] a) {
    if (a.length == 2) {
      double[][] v = Rotation.diagonalize(a, 0, 1).basis();
      return new FixedFactors(none(), SmallMatrices.diagonal(a), v);
    }
    AxisTurn turn = AxisTurn.of(IsolatedVector.of(a).direction());
    turn.turnBoth(a);
    Rotation last = Rotation.diagonalize(a, 1, 2);
    double[][] v = turn.basis();
    last.turnColumns(v, 1, 2);
    return new FixedFactors(none(), SmallMatrices.diagonal(a), v);
  }

  /**
   * Replaces a scaled symmetric matrix of order 4 by VᵀAV, and returns V. One eigenvalue is split
   * off, and the rest is of order 3. What still couples the first is rotated away once, after which
   * most matrices are diagonal to working precision.
   */
  static double[][] nearlyDiagonalize(double[][] a) {
    AxisTurn turn = AxisTurn.of(OuterVector.of(a));
    turn.turnBoth(a);
    FixedFactors rest = eigenpairs(SmallMatrices.part(a, 1, 1, 4));
    double[] coupling = SmallMatrices.product(SmallMatrices.part(a, 0, 1, 4), rest.right)[0];
    double[][] v = SmallMatrices.turnRest(turn.basis(), rest.right);
    for (int j = 1; j < 4; j++) {
      for (int i = 0; i < 4; i++) {
        a[j][i] = i == 0 ? coupling[j - 1] : i == j ? rest.values[j - 1] : 0;
      }
    }
    SmallMatrices.mirror(a);
    for (int j = 1; j < 4; j++) {
      Rotation rotation = Rotation.diagonalize(a, 0, j);
      for (int i = 1; i < 4; i++) {
        if (i != j) {
          rotation.turn(a[i], 0, j);
          a[0][i] = a[i][0];
          a[j][i] = a[i][j];
        }
      }
      rotation.turnColumns(v, 0, j);
    }
    return v;
  }

  /**
   * Returns the SVD of a scaled matrix of order 2 or 3, which it overwrites. U and V are rotations,
   * so values may be negative.
   *
   * <p>At order 3, one right vector v comes from AᵀA. If its value is the greatest, the left vector
   * is along Av. If it is the least, the other two values are within √2 of each other, and the left
   * vector is the normal of their plane. Either way a block of order 2 remains, and squaring A has
   * cost no accuracy.
   */
  public static FixedFactors svd(double[][] a) {
    if (a.length == 2) {
      Rotation rows = symmetrize(a, 0, 1);
      Rotation both = Rotation.diagonalize(a, 0, 1);
      return new FixedFactors(rows.then(both).basis(), SmallMatrices.diagonal(a), both.basis());
    }
    IsolatedVector isolated = IsolatedVector.of(SmallMatrices.gram(a));
    AxisTurn right = AxisTurn.of(isolated.direction());
    right.turnColumns(a);
    double[] direction = new double[3];
    for (int i = 0; i < 3; i++) {
      double[] upper = a[(i + 1) % 3];
      double[] lower = a[(i + 2) % 3];
      direction[i] = isolated.isLeast() ? fma(upper[1], lower[2], -(upper[2] * lower[1])) : a[i][0];
    }
    AxisTurn left = AxisTurn.of(direction);
    left.turnRows(a);
    Rotation rows = symmetrize(a, 1, 2);
    Rotation both = Rotation.diagonalize(a, 1, 2);
    double[][] u = left.basis();
    rows.then(both).turnColumns(u, 1, 2);
    double[][] v = right.basis();
    both.turnColumns(v, 1, 2);
    return new FixedFactors(u, SmallMatrices.diagonal(a), v);
  }

  /** Makes the block in rows and columns p and q symmetric, by a rotation of its rows. */
  private static Rotation symmetrize(double[][] a, int p, int q) {
    Rotation rotation = Rotation.toAxis(a[p][p] + a[q][q], a[q][p] - a[p][q]);
    rotation.turnRows(a, p, q);
    return rotation;
  }

  /** Sorts the values upward, or downward by magnitude. Equal values keep their order. */
  public void sort(boolean singular) {
    for (int end = 1; end < values.length; end++) {
      for (int j = end; j > 0; j--) {
        boolean swapped =
            singular ? Math.abs(values[j]) > Math.abs(values[j - 1]) : values[j] < values[j - 1];
        swap(values, j, swapped);
        for (int i = 0; i < values.length; i++) {
          if (left.length > 0) {
            swap(left[i], j, swapped);
          }
          if (right.length > 0) {
            swap(right[i], j, swapped);
          }
        }
      }
    }
  }

  private static void swap(double[] x, int j, boolean swapped) {
    double before = x[j - 1];
    x[j - 1] = swapped ? x[j] : before;
    x[j] = swapped ? before : x[j];
  }

  /** Returns the sign, 1 or -1, of the first component of largest magnitude in a right vector. */
  public double sign(int column) {
    double largest = right[0][column];
    for (int i = 1; i < right.length; i++) {
      largest = Math.abs(right[i][column]) > Math.abs(largest) ? right[i][column] : largest;
    }
    return largest < 0 ? -1 : 1;
  }

  /** Writes sorted eigenvalues, then their vectors if wanted. Adding 0 drops a zero's sign. */
  void writeEigenpairs(TileRows out, double power, boolean vectors) {
    int n = values.length;
    sort(false);
    for (int j = 0; j < n; j++) {
      out.set(j, values[j] * power + 0);
    }
    for (int j = 0; vectors && j < n; j++) {
      for (int i = 0; i < n; i++) {
        out.set(n + i * n + j, fma(right[i][j], sign(j), 0));
      }
    }
  }

  /** Writes singular values, which are in order, then U and Vᵀ if wanted. */
  void writeSvd(TileRows out, double power, boolean vectors) {
    int n = values.length;
    for (int j = 0; j < n; j++) {
      out.set(j, Math.abs(values[j]) * power);
      for (int i = 0; vectors && i < n; i++) {
        out.set(n + i * n + j, fma(left[i][j], values[j] < 0 ? -sign(j) : sign(j), 0));
        out.set(n + n * n + j * n + i, fma(right[i][j], sign(j), 0));
      }
    }
  }
}
