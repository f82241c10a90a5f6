package dev.lanewise.internal.fixed;

import static dev.lanewise.internal.batch.TileKernel.ROW;

/** One problem's numbers in a tile, from some row on. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record TileRows(double[] tile, int at) {
  /** Returns the rows after the first {@code count}. */
  public TileRows skip(int count) {
    return new TileRows(tile, at + count * ROW);
  }

  /** Reads one number. */
  public double get(int row) {
    return tile[at + row * ROW];
  }

  /** Writes one number. */
  public void set(int row, double value) {
    tile[at + row * ROW] = value;
  }

  /** Reads a matrix that is stored by rows. */
  public double[][] square(int n) {
    double[][] a = new double[n][n];
    for (int i = 0; i < n * n; i++) {
      a[i / n][i % n] = get(i);
    }
    return a;
  }

  /** Writes a matrix by rows. */
  public void setSquare(double[][] a) {
    for (int i = 0; i < a.length * a.length; i++) {
      set(i, a[i / a.length][i % a.length]);
    }
  }

  /** Reads a symmetric matrix, of which the lower triangle is stored by rows. */
  public double[][] symmetric(int n) {
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        a[i][j] = get(triangle(i) + j);
        a[j][i] = a[i][j];
      }
    }
    return a;
  }

  /** Writes the lower triangle of a matrix by rows. */
  public void setSymmetric(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j <= i; j++) {
        set(triangle(i) + j, a[i][j]);
      }
    }
  }

  /** Returns the number of entries in the lower triangle of order n. */
  public static int triangle(int n) {
    return n * (n + 1) / 2;
  }
}
