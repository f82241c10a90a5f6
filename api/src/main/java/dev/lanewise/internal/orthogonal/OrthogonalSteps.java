package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.kernel.Kernel;

/** The steps on the orthonormal vectors of one group of problems, which lie one after another. */
@Kernel.Unrolled
public class OrthogonalSteps {
  /**
   * Takes step j of a Householder QR factorization. Vector j, from entry j on, becomes the v of a
   * reflection I - tau v vᵀ, which is applied to the later vectors.
   */
  @Kernel
  public void reflect(double[] w, int vectors, int count, int length, int j, int taus) {
    w[taus + j * WIDTH] = reflect(real(w, vectors), count, length, j);
  }

  /** What is left of vector j has length 1, so nothing cancels and no pivoting is needed. */
  private static double reflect(Entries vectors, int count, int length, int j) {
    Entries v = vectors.from(j * length + j);
    double norm = Math.sqrt(v.squares(length - j));
    double signed = v.re(0) < 0 ? -norm : norm;
    v.setRe(0, v.re(0) + signed);
    double tau = 1 / (signed * v.re(0));
    for (int later = j + 1; later < count; later++) {
      apply(v, tau, length - j, vectors.from(later * length + j));
    }
    return tau;
  }

  private static void apply(Entries v, double tau, int length, Entries x) {
    x.addConjugate(v, v.dot(x, length).times(-tau), length);
  }

  /** Stores the determinant of an orthogonal matrix, roughly, and destroys the matrix. */
  @Kernel
  public void determinant(double[] w, int matrix, int n, int result) {
    // Each reflection has determinant -1, and leaves minus the sign of v's head on R's diagonal.
    Entries vectors = real(w, matrix);
    double determinant = 1;
    for (int j = 0; j < n - 1; j++) {
      determinant = vectors.re(j * n + j) < 0 ? -determinant : determinant;
      reflect(vectors, n, n, j);
    }
    w[result] = determinant * vectors.re(n * n - 1);
  }

  /** Stores a later column of that factorization's Q, which is orthogonal to all the vectors. */
  @Kernel
  public void complement(
      double[] w, int vectors, int count, int length, int taus, int column, int result) {
    Entries x = real(w, result);
    for (int i = 0; i < length; i++) {
      x.setRe(i, 0);
    }
    x.setRe(column, 1);
    for (int j = count - 1; j >= 0; j--) {
      apply(real(w, vectors).from(j * length + j), w[taus + j * WIDTH], length - j, x.from(j));
    }
  }

  /** Stores the products of the entries of two vectors. */
  @Kernel
  public void weigh(double[] w, int x, int weights, int length, int result) {
    for (int i = 0; i < length * WIDTH; i += WIDTH) {
      w[result + i] = w[x + i] * w[weights + i];
    }
  }

  /** Stores the inner products of x with some vectors. */
  @Kernel
  public void innerProducts(double[] w, int x, int vectors, int count, int length, int results) {
    for (int j = 0; j < count; j++) {
      real(w, results).setResult(j, real(w, x).dot(real(w, vectors).from(j * length), length));
    }
  }

  private static Entries real(double[] w, int start) {
    return Entries.at(w, start, false);
  }
}
