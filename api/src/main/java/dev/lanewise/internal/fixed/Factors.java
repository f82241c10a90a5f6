package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * A = U diag(values) Vᵀ, in any order and with any signs. For a symmetric matrix U is V.
 *
 * @param left U, or {@link #none()}
 * @param right V, or {@link #none()}
 */
public record Factors(double[][] left, double[] values, double[][] right) {
  /** Returns the matrix without rows, which stands for vectors that are not wanted. */
  public static double[][] none() {
    return new double[0][0];
  }

  /** Returns the eigenpairs of a scaled symmetric matrix of order 2 or 3, which it overwrites. */
  public static Factors eigenpairs(double[][] a) {
    if (a.length == 2) {
      double[][] v = Rotation.diagonalize(a, 0, 1).basis();
      return new Factors(none(), diagonal(a), v);
    }
    AxisTurn turn = AxisTurn.of(IsolatedVector.of(a).direction());
    turn.first().turnRows(a, 1, 2);
    turn.first().turnColumns(a, 1, 2);
    a[0][1] = a[1][0];
    a[0][2] = a[2][0];
    a[1][2] = a[2][1];
    turn.second().turnRows(a, 0, 1);
    turn.second().turnColumns(a, 0, 1);
    Rotation last = Rotation.diagonalize(a, 1, 2);
    double[][] v = turn.basis();
    last.turnColumns(v, 1, 2);
    return new Factors(none(), diagonal(a), v);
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
  public static Factors svd(double[][] a) {
    if (a.length == 2) {
      Rotation rows = symmetrize(a, 0, 1);
      Rotation both = Rotation.diagonalize(a, 0, 1);
      return new Factors(rows.then(both).basis(), diagonal(a), both.basis());
    }
    IsolatedVector isolated = IsolatedVector.of(gram(a));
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
    return new Factors(u, diagonal(a), v);
  }

  /** Makes the block in rows and columns p and q symmetric, by a rotation of its rows. */
  private static Rotation symmetrize(double[][] a, int p, int q) {
    Rotation rotation = Rotation.toAxis(a[p][p] + a[q][q], a[q][p] - a[p][q]);
    rotation.turnRows(a, p, q);
    return rotation;
  }

  /** Returns AᵀA. */
  static double[][] gram(double[][] a) {
    double[][] product = new double[a[0].length][a[0].length];
    for (int p = 0; p < product.length; p++) {
      for (int q = 0; q <= p; q++) {
        double sum = a[0][p] * a[0][q];
        for (int i = 1; i < a.length; i++) {
          sum = fma(a[i][p], a[i][q], sum);
        }
        product[p][q] = sum;
        product[q][p] = sum;
      }
    }
    return product;
  }

  static double[] diagonal(double[][] a) {
    double[] d = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      d[i] = a[i][i];
    }
    return d;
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

  /** Writes sorted singular values, then U and Vᵀ if wanted. */
  void writeSvd(TileRows out, double power, boolean vectors) {
    int n = values.length;
    sort(true);
    for (int j = 0; j < n; j++) {
      out.set(j, Math.abs(values[j]) * power);
      for (int i = 0; vectors && i < n; i++) {
        out.set(n + i * n + j, fma(left[i][j], values[j] < 0 ? -sign(j) : sign(j), 0));
        out.set(n + n * n + j * n + i, fma(right[i][j], sign(j), 0));
      }
    }
  }
}
