package dev.lanewise.internal.functions;

import java.util.Arrays;

/** Solves R(i,i) X + X R(j,j) = C for blocks of order 1 or 2, as a linear system. */
final class SmallSylvester {
  private static final int MOST_UNKNOWNS = 4;

  /** The equations, each with its right side after its coefficients. */
  private final double[][] system = new double[MOST_UNKNOWNS][MOST_UNKNOWNS + 1];

  /** Overwrites C, the block of c at row i and column j, with X. */
  void solve(double[][] r, double[][] c, int i, int height, int j, int width) {
    int size = height * width;
    if (size == 1) {
      double sum = r[i][i] + r[j][j];
      // The root is zero on the null space.
      c[i][j] = sum == 0 ? 0 : c[i][j] / sum;
      return;
    }
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        double[] equation = system[row * width + column];
        Arrays.fill(equation, 0);
        for (int k = 0; k < height; k++) {
          equation[k * width + column] += r[i + row][i + k];
        }
        for (int k = 0; k < width; k++) {
          equation[row * width + k] += r[j + k][j + column];
        }
        equation[size] = c[i + row][j + column];
      }
    }
    eliminate(size);
    for (int k = size - 1; k >= 0; k--) {
      double x = system[k][size] / system[k][k];
      c[i + k / width][j + k % width] = x;
      for (int above = 0; above < k; above++) {
        system[above][size] -= system[above][k] * x;
      }
    }
  }

  /** Makes the system triangular, with partial pivoting. */
  private void eliminate(int size) {
    for (int k = 0; k < size - 1; k++) {
      for (int row = k + 1; row < size; row++) {
        if (Math.abs(system[row][k]) > Math.abs(system[k][k])) {
          double[] larger = system[row];
          system[row] = system[k];
          system[k] = larger;
        }
      }
      for (int row = k + 1; row < size; row++) {
        SquareMatrix.addMultiple(
            system[row], -system[row][k] / system[k][k], system[k], k, size + 1);
      }
    }
  }
}
