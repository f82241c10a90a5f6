package dev.lanewise.internal.factor;

import java.util.Arrays;

/**
 * The standard representation of a block LDLᵀ (Willems and Lang, Definition 2.4), with indices from
 * zero. Secondary data are formed from ratios of entries, never from their squares, so that the
 * matrix may have any scale.
 */
public final class Representation {
  /** The order; the arrays may be longer. */
  public int order;

  /** The diagonal of D: c(i) where i ends a block, and d(i) elsewhere. */
  public double[] pivots = {};

  /** The off-diagonal of the matrix, then a zero. Shifts share this array. */
  public double[] e = {};

  /** The set Ω of the indices that end a block, then a false. */
  public boolean[] endsBlock = {false};

  /** Makes room for a factorization with the given off-diagonal, as yet without blocks. */
  public void reset(int newOrder, double[] offDiagonal) {
    if (pivots.length < newOrder) {
      pivots = new double[newOrder];
      endsBlock = new boolean[newOrder + 1];
    }
    order = newOrder;
    e = offDiagonal;
    Arrays.fill(endsBlock, 0, newOrder + 1, false);
  }

  /**
   * Factors a tridiagonal minus a shift, from the top down. A block must satisfy (2.10), also with
   * the next off-diagonal entry in place of c. That bounds the growth after blocks as well as after
   * single pivots, which makes a solve stable.
   *
   * @param bound K□, or zero for single pivots only
   */
  public void factor(double[] diagonal, double shift, double bound) {
    double coupling = 0;
    for (int i = 0; i < order; i++) {
      pivots[i] = (diagonal[i] - shift) - coupling;
      if (e[i] != 0 && !endsBlock[i]) {
        double next = Math.max(Math.abs(diagonal[i + 1] - shift), Math.abs(e[i + 1]));
        endsBlock[i + 1] = Math.abs(overSquare(pivots[i], next, e[i])) < bound;
      }
      coupling = coupling(i);
    }
  }

  /** Tells whether a block starts at index i. */
  public boolean startsBlock(int i) {
    return endsBlock[i + 1];
  }

  /** Tells whether index i is a 1 by 1 pivot. */
  public boolean isSingle(int i) {
    return !endsBlock[i] && !startsBlock(i);
  }

  /** Returns Δ / e² for the block that starts at i, which (2.10) keeps close to -1. */
  public double relativeDeterminant(int i) {
    return overSquare(pivots[i], pivots[i + 1], e[i]) - 1;
  }

  /** Returns ℓ(i) = e(i) inv_D(i), by (2.7) and (2.9); it is zero where a block starts. */
  public double multiplier(int i) {
    if (e[i] == 0 || startsBlock(i)) {
      return 0;
    }
    return endsBlock[i]
        ? overSquare(pivots[i - 1], e[i], e[i - 1]) / relativeDeterminant(i - 1)
        : e[i] / pivots[i];
  }

  /** Returns e(i)² inv_D(i), by which the matrix's diagonal exceeds D's at i + 1 (2.8). */
  public double coupling(int i) {
    return e[i] * multiplier(i);
  }

  /** Returns the entry of L one or two rows below the diagonal: ℓ or k of (2.9), or zero. */
  public double lower(int row, int column) {
    if (row == column + 1) {
      return multiplier(column);
    }
    return startsBlock(column) ? -e[column + 1] / e[column] / relativeDeterminant(column) : 0;
  }

  /** Returns the product of the single pivots and the blocks' determinants. */
  public ScaledProduct determinant() {
    ScaledProduct product = new ScaledProduct();
    for (int i = 0; i < order; i++) {
      if (startsBlock(i)) {
        product.multiply(e[i]);
        product.multiply(e[i]);
        product.multiply(relativeDeterminant(i));
      } else if (!endsBlock[i]) {
        product.multiply(pivots[i]);
      }
    }
    return product;
  }

  /**
   * Overwrites b with the solution of LDLᵀx = b. Since LD and DLᵀ hold nothing but pivots and the
   * matrix's own off-diagonal, it never forms L, whose entries may be huge.
   */
  public void solve(double[] b) {
    for (int i = 0; i + 1 < order; i++) {
      if (!startsBlock(i)) {
        b[i + 1] -= e[i] * (endsBlock[i] ? solveBlock(i - 1, i, b) : b[i] / pivots[i]);
      }
    }
    for (int i = order - 1; i >= 0; i--) {
      if (!startsBlock(i) && i + 1 < order) {
        b[i] -= e[i] * b[i + 1];
      }
      if (endsBlock[i]) {
        double first = solveBlock(i - 1, i - 1, b);
        b[i] = solveBlock(i - 1, i, b);
        b[i - 1] = first;
      } else if (!startsBlock(i)) {
        b[i] /= pivots[i];
      }
    }
  }

  /** Returns one entry of the solution for a block, by Cramer's rule, which (2.10) makes stable. */
  private double solveBlock(int start, int row, double[] b) {
    int other = 2 * start + 1 - row;
    double numerator = overSquare(pivots[other], b[row], e[start]) - b[other] / e[start];
    return numerator / relativeDeterminant(start);
  }

  /** Returns a b / c², which is zero if a or b is, even if the other quotient overflows. */
  public static double overSquare(double a, double b, double c) {
    return a == 0 || b == 0 ? 0 : (a / c) * (b / c);
  }
}
