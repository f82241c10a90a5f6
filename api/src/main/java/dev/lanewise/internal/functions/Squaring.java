package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Fused;

/**
 * Repeated squaring of a matrix X whose diagonal is kept in doubled precision. A slow mode of a
 * stiff matrix shows as a diagonal entry very near 1, and plain rounding would wipe it out.
 */
final class Squaring {
  SquareMatrix x = new SquareMatrix();

  /** The sum of the magnitudes of the entries of X. */
  double size;

  /** The sum of the magnitudes of the products that made X. */
  double terms;

  private SquareMatrix spare = x;
  private double nextTerms;

  /** The diagonal of the next X is the unrounded sum of these two. */
  private double[] high = {};

  private double[] low = {};

  /** Starts from X = I + E. Both matrices are overwritten. */
  void start(SquareMatrix e, SquareMatrix workspace) {
    x = e;
    spare = workspace;
    if (high.length < x.order) {
      low = new double[x.order];
      high = new double[x.order];
    }
    for (int i = 0; i < x.order; i++) {
      high[i] = 1;
      low[i] = x.rows[i][i];
    }
    nextTerms = 0;
    survey();
  }

  void square() {
    SquareMatrix product = spare;
    product.setProduct(x, x);
    spare = x;
    x = product;
    survey();
  }

  private void survey() {
    terms = nextTerms;
    size = 0;
    nextTerms = 0;
    for (int i = 0; i < x.order; i++) {
      surveyCross(x.rows, i);
    }
  }

  /** Puts the precise entry (i, i) into X, measures its row and column, and finds that of X². */
  private void surveyCross(double[][] rows, int i) {
    double d = high[i] + low[i];
    double error = ErrorFree.sumError(high[i], low[i], d);
    rows[i][i] = 0;
    double rowSum = Math.abs(d);
    double columnSum = rowSum;
    double loops = 0;
    for (int k = 0; k < x.order; k++) {
      rowSum += Math.abs(rows[i][k]);
      columnSum += Math.abs(rows[k][i]);
      loops = Fused.fma(rows[i][k], rows[k][i], loops);
    }
    rows[i][i] = d;
    size += rowSum;
    nextTerms = Fused.fma(rowSum, columnSum, nextTerms);
    high[i] = d * d;
    low[i] = Fused.fma(d + d, error, ErrorFree.productError(d, d, high[i])) + loops;
  }
}
