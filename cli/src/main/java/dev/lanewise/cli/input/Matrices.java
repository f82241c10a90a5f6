package dev.lanewise.cli.input;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Limits;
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

    /** Returns these as dense symmetric matrices, which must have one order. */
    public Dense dense(Budget budget) {
      if (order == 0) {
        throw new BadInput("the matrices must have one order");
      }
      int n = order;
      Limits.checkEntries(budget.dense(n, n) * count(), "these matrices, made dense,");
      double[] a = new double[count() * n * n];
      for (int p = 0; p < count(); p++) {
        for (int i = 0; i < n; i++) {
          int at = p * n * n + i * (n + 1);
          a[at] = d[p * n + i];
          if (i + 1 < n) {
            a[at + 1] = e[p * (n - 1) + i];
            a[at + n] = a[at + 1];
          }
        }
      }
      return new Dense(n, n, a);
    }

    @Override
    public int count() {
      return orders.length;
    }
  }

  /** Dense row-major matrices of one shape. */
  record Dense(int rows, int columns, double[] a) implements Matrices {
    /** Returns these matrices with imaginary parts of zero. */
    public Complex asComplex() {
      return Complex.of(this, new double[0]);
    }

    @Override
    public int count() {
      return a.length / (rows * columns);
    }
  }

  /** Dense row-major complex matrices of one shape, with real and imaginary parts in turn. */
  record Complex(int rows, int columns, double[] a) implements Matrices {
    /** Joins the real and the imaginary parts of matrices. */
    static Complex of(Dense real, double[] imaginary) {
      return new Complex(real.rows, real.columns, Numbers.interleave(real.a, imaginary));
    }

    @Override
    public int count() {
      return a.length / (2 * rows * columns);
    }
  }

  /** One square matrix that turned out to be zero outside three diagonals. */
  record ThreeDiagonals(double[] lower, double[] diagonal, double[] upper) implements Matrices {
    /** Returns this matrix with its zeros. */
    public Dense dense(Budget budget) {
      Dense dense = Bands.uniform(diagonal.length, diagonal, lower).dense(budget);
      for (int i = 0; i < upper.length; i++) {
        dense.a[i * (diagonal.length + 1) + 1] = upper[i];
      }
      return dense;
    }

    @Override
    public int count() {
      return 1;
    }
  }
}
