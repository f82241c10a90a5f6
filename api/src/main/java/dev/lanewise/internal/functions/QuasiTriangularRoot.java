package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.runtime.Interrupts;

/** The principal square root R of a matrix T in real Schur form, block by block from R² = T. */
final class QuasiTriangularRoot {
  private final SmallSylvester sylvester = new SmallSylvester();
  private double[][] t = {};

  /** The largest part of T that R² does not match. */
  private double unmatched;

  /**
   * Overwrites T with R, and returns the largest part of T that R² lacks: a negative eigenvalue, or
   * a coupling between two zero ones. R is the root of T without those parts.
   *
   * @param noise the error in T, within which a complex pair counts as lying on the real axis
   */
  double overwrite(SquareMatrix matrix, double noise) {
    t = matrix.rows;
    unmatched = 0;
    for (int j = 0, width; j < matrix.order; j += width) {
      Interrupts.check();
      width = blockFrom(j, matrix.order);
      if (width == 1) {
        unmatched = Math.max(unmatched, -t[j][j]);
        t[j][j] = Math.sqrt(Math.max(t[j][j], 0));
      } else {
        rootOfPair(j, noise);
      }
      solveAbove(j, width);
    }
    return unmatched;
  }

  /** Overwrites C with the Y for which RY + YR = C: how the last root moves if T moves by C. */
  void differentiate(SquareMatrix matrix) {
    double[][] c = matrix.rows;
    int n = matrix.order;
    for (int end = n, i; end > 0; end = i) {
      Interrupts.check();
      i = end - blockBefore(end);
      for (int row = i; row < end; row++) {
        for (int k = end; k < n; k++) {
          SquareMatrix.addMultiple(c[row], -t[row][k], c[k], 0, n);
        }
      }
      for (int j = 0, width; j < n; j += width) {
        width = blockFrom(j, n);
        sylvester.solve(t, c, i, end - i, j, width);
        for (int row = i; row < end; row++) {
          for (int k = j; k < j + width; k++) {
            SquareMatrix.addMultiple(c[row], -c[row][k], t[k], j + width, n);
          }
        }
      }
    }
  }

  /** Returns the order of the diagonal block that starts at row j. */
  private int blockFrom(int j, int order) {
    return j + 1 < order && t[j + 1][j] != 0 ? 2 : 1;
  }

  /** Returns the order of the diagonal block that ends before row {@code end}. */
  private int blockBefore(int end) {
    return end > 1 && t[end - 1][end - 2] != 0 ? 2 : 1;
  }

  /** With eigenvalues θ ± iμ and α = Re sqrt(θ + iμ), a block's root is α + (T - θ) / 2α. */
  private void rootOfPair(int k, double noise) {
    double theta = t[k][k];
    double mu = -RealSchur.halfGap(t, k);
    double changeToReal = Math.min(Math.abs(t[k][k + 1]), Math.abs(t[k + 1][k]));
    if (changeToReal < noise) {
      unmatched = Math.max(unmatched, -theta);
    }
    double size = Math.max(Math.abs(theta), mu);
    double ratio = Math.min(Math.abs(theta), mu) / size;
    double larger = Math.sqrt((size * Math.sqrt(1 + ratio * ratio) + Math.abs(theta)) / 2);
    double alpha = theta >= 0 ? larger : mu / (2 * larger);
    t[k][k] = alpha;
    t[k + 1][k + 1] = alpha;
    t[k][k + 1] /= 2 * alpha;
    t[k + 1][k] /= 2 * alpha;
  }

  /** Finds the blocks above the diagonal block at j, from the bottom up. */
  private void solveAbove(int j, int width) {
    int end = j;
    while (end > 0) {
      int i = end - blockBefore(end);
      for (int row = i; row < end; row++) {
        for (int column = j; column < j + width; column++) {
          for (int k = end; k < j; k++) {
            // Skipping zeros keeps an overflow out of entries that do not depend on it.
            if (t[row][k] != 0 && t[k][column] != 0) {
              t[row][column] = Fused.fma(-t[row][k], t[k][column], t[row][column]);
            }
          }
        }
      }
      if (end - i == 1 && width == 1 && t[i][i] + t[j][j] == 0) {
        unmatched = Math.max(unmatched, Math.abs(t[i][j]));
      }
      sylvester.solve(t, t, i, end - i, j, width);
      end = i;
    }
  }
}
