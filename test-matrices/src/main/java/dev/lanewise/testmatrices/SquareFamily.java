package dev.lanewise.testmatrices;

import java.util.SplittableRandom;

/**
 * Seeded families of dense square matrices that are hard, in different ways, for matrix functions.
 * Entries are of order one unless the family says otherwise. Threads may share the constants.
 */
public enum SquareFamily {
  /** Standard normal entries. */
  GAUSSIAN,
  /** Skew-symmetric: all eigenvalues are imaginary. */
  SKEW,
  /** Generators of Markov chains, with rates from 1e-6 to 1: rows sum to zero. */
  GENERATOR,
  /** Upper triangular, with entries above the diagonal a hundred times those on it. */
  TRIANGULAR,
  /** Such a triangular matrix with a tenth of the coupling, in a random orthogonal basis. */
  NONNORMAL,
  /** Nearly a multiple of the identity plus a dense nilpotent matrix of rank one and norm 1000. */
  NEARLY_DEFECTIVE,
  /** A Gaussian matrix under a diagonal similarity with entries from 2^-10 to 2^10. */
  BADLY_SCALED;

  /** Returns one row-major matrix. */
  public double[] matrix(int order, long seed) {
    double[] g = DenseMatrices.gaussian(order, order, seed);
    int[] powers = new SplittableRandom(seed).ints(order, -10, 11).toArray();
    double[] a = new double[g.length];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double x = g[i * order + j];
        a[i * order + j] +=
            switch (this) {
              case GAUSSIAN -> x;
              case SKEW -> x - g[j * order + i];
              case GENERATOR -> i == j ? 0 : Math.scalb(Math.abs(x), powers[i] - 10);
              case TRIANGULAR -> triangular(i, j, x, 100);
              case NONNORMAL -> triangular(i, j, x, 10);
              case NEARLY_DEFECTIVE -> i == j ? g[0] : i == 0 && j == 1 ? 1000 : 0;
              case BADLY_SCALED -> Math.scalb(x, powers[i] - powers[j]);
            };
        if (this == GENERATOR && i != j) {
          a[i * order + i] -= a[i * order + j];
        }
      }
    }
    return this == NONNORMAL || this == NEARLY_DEFECTIVE
        ? DenseMatrices.rotated(order, a, ~seed)
        : a;
  }

  private static double triangular(int i, int j, double x, double coupling) {
    return i > j ? 0 : i == j ? x : coupling * x;
  }
}
