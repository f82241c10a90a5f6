package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.at;

import dev.lanewise.internal.kernel.Kernel;

/**
 * The steps of {@link Congruence} for one group of problems of any order. Each branches once, so
 * that real matrices get code of their own.
 */
@Kernel.Unrolled
public class GeneralizedSteps {
  /** Factors M. */
  @Kernel
  public void cholesky(double[] w, boolean complex, int m, int n, int l) {
    if (complex) {
      Congruence.cholesky(at(w, m, true), n, at(w, l, true));
    } else {
      Congruence.cholesky(at(w, m, false), n, at(w, l, false));
    }
  }

  /** Replaces L by W. */
  @Kernel
  public void invert(double[] w, boolean complex, int l, int n) {
    if (complex) {
      Congruence.invert(at(w, l, true), n);
    } else {
      Congruence.invert(at(w, l, false), n);
    }
  }

  /** Stores 1 if M is definite, and otherwise 0. */
  @Kernel
  public void check(double[] w, boolean complex, int m, int inverse, int n, int verdict) {
    if (complex) {
      w[verdict] = Congruence.isDefinite(at(w, m, true), at(w, inverse, true), n) ? 1 : 0;
    } else {
      w[verdict] = Congruence.isDefinite(at(w, m, false), at(w, inverse, false), n) ? 1 : 0;
    }
  }

  /** Stores row i of W K, up to the diagonal. */
  @Kernel
  public void multiply(double[] w, boolean complex, int inverse, int i, int k, int product) {
    if (complex) {
      Tridiagonalization.multiply(
          at(w, inverse, true).lowerRow(i), at(w, k, true), i + 1, at(w, product, true));
    } else {
      Tridiagonalization.multiply(
          at(w, inverse, false).lowerRow(i), at(w, k, false), i + 1, at(w, product, false));
    }
  }

  /** Replaces row i of K by that of C. */
  @Kernel
  public void finishRow(double[] w, boolean complex, int product, int inverse, int i, int k) {
    if (complex) {
      Congruence.finishRow(at(w, product, true), at(w, inverse, true), i, at(w, k, true));
    } else {
      Congruence.finishRow(at(w, product, false), at(w, inverse, false), i, at(w, k, false));
    }
  }

  /** Replaces one of C's vectors by x. */
  @Kernel
  public void transformBack(double[] w, boolean complex, int inverse, int n, int vector) {
    if (complex) {
      Congruence.transformBack(at(w, inverse, true), n, at(w, vector, true));
    } else {
      Congruence.transformBack(at(w, inverse, false), n, at(w, vector, false));
    }
  }
}
