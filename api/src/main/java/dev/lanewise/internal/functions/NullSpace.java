package dev.lanewise.internal.functions;

import java.util.Arrays;

/**
 * Splits off the zero eigenvalues of a singular matrix before QR can perturb them, which would cost
 * the root half its digits, or push them onto the negative axis.
 *
 * <p>If A = LU with factors of full rank, then UL has the other eigenvalues of A. It is singular
 * just when zero is a defective eigenvalue, and then no square root is a function of A.
 */
final class NullSpace {
  private final RankFactors factors = new RankFactors();
  private final RankFactors reversed = new RankFactors();
  private boolean singular;

  /** Tells whether the last matrix had a zero eigenvalue. */
  boolean isSingular() {
    return singular;
  }

  /**
   * Gives T a last row of zeros for each zero eigenvalue, or returns false if they are defective.
   * Rounding may lower the exact rank, but not raise it.
   */
  boolean deflate(Similarity form, int exactRank) {
    int n = form.t.order;
    int rank = factors.factor(form.t, exactRank);
    singular = rank < n;
    if (!singular) {
      return true;
    }
    if (reversed.factorReversed(factors, rank) < rank) {
      return false;
    }
    for (int k = 0; k < rank; k++) {
      form.takeColumn(factors.left, k, k, n);
      form.reflect(k, n, 0, n);
      form.reflectRows(factors.left, k + 1, rank);
    }
    for (int i = rank; i < n; i++) {
      Arrays.fill(form.t.rows[i], 0, n, 0);
    }
    return true;
  }
}
