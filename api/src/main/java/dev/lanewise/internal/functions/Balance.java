package dev.lanewise.internal.functions;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * The least diagonal similarity by powers of two that makes the largest entry about as small as any
 * such similarity can. Scaling further, until rows and columns match, would shrink entries that
 * matter in the root, and their rounding errors would grow when it is undone.
 *
 * <p>Take the logarithms of the entries as the weights of a graph's edges. No similarity changes
 * the weight of a cycle, so the greatest mean weight of a cycle is the level to reach. A row is
 * scaled by the most that a walk from it gains over that level.
 */
final class Balance {
  /** A matrix is left alone unless its largest entry would fall by more binades than this. */
  private static final int LEAST_GAIN = 3;

  /** Binades that lift any subnormal into the normal range. */
  private static final int LIFT = 64;

  private final SquareMatrix weights = new SquareMatrix();

  /** Entry (k, i) is the weight of the heaviest walk of k edges from i. */
  private final SquareMatrix walks = new SquareMatrix();

  private int[] powers = {};

  /** Balances a finite matrix, and divides it by the power of 4 that it returns. */
  int apply(SquareMatrix a) {
    int n = a.order;
    if (powers.length < n) {
      powers = new int[n];
    }
    Arrays.fill(powers, 0, n, 0);
    double level = weight(a.largest());
    if (level - weight(a.largestOnDiagonal()) > LEAST_GAIN) {
      findWalks(a);
      double mean = greatestCycleMean(n);
      if (Double.isFinite(mean) && level - mean > LEAST_GAIN) {
        level = mean;
        findPowers(n, level);
      }
    }
    int power = (int) Math.floor(level) / 2;
    scale(a, -1, -2 * power);
    return power;
  }

  /** Undoes the last similarity in another matrix, and multiplies that by a power of 2. */
  void undo(SquareMatrix root, int power) {
    scale(root, 1, power);
  }

  private void scale(SquareMatrix a, int direction, int power) {
    for (int i = 0; i < a.order; i++) {
      for (int j = 0; j < a.order; j++) {
        a.rows[i][j] = Math.scalb(a.rows[i][j], power + direction * (powers[i] - powers[j]));
      }
    }
  }

  private void findWalks(SquareMatrix a) {
    int n = a.order;
    weights.resize(n);
    walks.resize(n + 1);
    for (int i = 0; i < n; i++) {
      walks.rows[0][i] = 0;
      for (int j = 0; j < n; j++) {
        weights.rows[i][j] = weight(a.rows[i][j]);
      }
    }
    for (int k = 1; k <= n; k++) {
      Interrupts.check();
      for (int i = 0; i < n; i++) {
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < n; j++) {
          heaviest = Math.max(heaviest, weights.rows[i][j] + walks.rows[k - 1][j]);
        }
        walks.rows[k][i] = heaviest;
      }
    }
  }

  /** Karp's formula. It gives minus infinity if there is no cycle. */
  private double greatestCycleMean(int n) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double longest = walks.rows[n][i];
      if (Double.isFinite(longest)) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < n; k++) {
          least = Math.min(least, (longest - walks.rows[k][i]) / (n - k));
        }
        greatest = Math.max(greatest, least);
      }
    }
    return greatest;
  }

  private void findPowers(int n, double level) {
    for (int i = 0; i < n; i++) {
      double gain = 0;
      for (int k = 1; k < n; k++) {
        gain = Math.max(gain, walks.rows[k][i] - k * level);
      }
      powers[i] = (int) Math.rint(gain);
    }
  }

  /** Returns log2 |x|, interpolated linearly between the powers of two. */
  private static double weight(double x) {
    if (x == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    int lift = Math.abs(x) < Double.MIN_NORMAL ? LIFT : 0;
    long bits = Double.doubleToRawLongBits(Math.scalb(Math.abs(x), lift));
    return bits * 0x1p-52 - (Double.MAX_EXPONENT + lift);
  }
}
