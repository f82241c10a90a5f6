package dev.lanewise.cli.input;

import java.util.Arrays;

/** Consecutive matrices of a file, in the form in which it holds them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public sealed interface Matrices {
  /** Returns the number of matrices. */
  int count();

  /**
   * Bidiagonal or symmetric tridiagonal matrices, as the command has it, packed without gaps.
   *
   * @param order the order of them all, or 0 if they differ
   */
  record Bands(int order, int[] orders, double[] d, double[] e) implements Matrices {
    /** Returns as many matrices of order n as the diagonals hold. */
    public static Bands uniform(int n, double[] d, double[] e) {
      int[] orders = new int[d.length / n];
      Arrays.fill(orders, n);
      return new Bands(n, orders, d, e);
    }

    @Override
    public int count() {
      return orders.length;
    }
  }

  /** Dense row-major matrices of one shape. */
  record Dense(int rows, int columns, double[] a) implements Matrices {
    @Override
    public int count() {
      return a.length / (rows * columns);
    }
  }

  /** One square matrix that turned out to be zero outside three diagonals. */
  record ThreeDiagonals(double[] lower, double[] diagonal, double[] upper) implements Matrices {
    @Override
    public int count() {
      return 1;
    }
  }
}
