package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * Reduces T to real Schur form by Francis's double-shift QR algorithm. T ends upper triangular, but
 * for a 2 by 2 diagonal block for each pair of complex eigenvalues, whose diagonal entries are
 * equal.
 */
final class RealSchur {
  private static final double EPSILON = 0x1p-52;

  /** Sweeps without a deflation after which the shifts may be caught in a cycle. */
  private static final int STALLED = 10;

  /** Sweeps without a deflation after which we give up. Defective eigenvalues take dozens. */
  private static final int MOST_SWEEPS = 500;

  private final Similarity form;

  RealSchur(Similarity form) {
    this.form = form;
  }

  /**
   * Returns half the difference of the eigenvalues of the 2 by 2 block at row k, if they are real;
   * else minus their positive imaginary part.
   */
  static double halfGap(double[][] t, int k) {
    double p = (t[k][k] - t[k + 1][k + 1]) / 2;
    double size = Math.max(Math.abs(p), Math.max(Math.abs(t[k][k + 1]), Math.abs(t[k + 1][k])));
    double scale = Math.scalb(1.0, -Math.getExponent(size));
    double b = t[k][k + 1] * scale;
    double c = t[k + 1][k] * scale;
    double square = Fused.fma(p * scale, p * scale, b * c) + ErrorFree.productError(b, c, b * c);
    return (square < 0 ? -Math.sqrt(-square) : Math.sqrt(square)) / scale;
  }

  /** Returns false if the iteration does not converge. */
  boolean reduce() {
    toHessenberg();
    double norm = form.t.largest();
    int last = form.t.order - 1;
    int sweeps = 0;
    while (last > 0 && sweeps < MOST_SWEEPS) {
      Interrupts.check();
      int first = split(last, sweeps < STALLED ? 0 : norm);
      if (last - first >= 2) {
        sweep(first, last, ++sweeps);
      } else {
        if (first < last) {
          standardizeIfComplex(first);
          splitIfReal(first);
        }
        last = first - 1;
        sweeps = 0;
      }
    }
    return last <= 0;
  }

  private void toHessenberg() {
    int n = form.t.order;
    for (int column = 0; column < n - 2; column++) {
      Interrupts.check();
      zeroBelow(column, n, n);
    }
  }

  /** Zeroes a column from below its subdiagonal entry up to row {@code end}. */
  private void zeroBelow(int column, int end, int endRow) {
    form.takeColumn(form.t, column, column + 1, end);
    form.reflect(column + 1, end, column, endRow);
    for (int i = column + 2; i < end; i++) {
      form.t.rows[i][column] = 0;
    }
  }

  /**
   * Returns the first row of the unreduced block that ends at {@code last}. A subdiagonal entry is
   * negligible beside its diagonal neighbours or {@code floor}, but a 2 by 2 block that is already
   * apart stays whole: a rotation by nearly π has its angle in such an entry.
   */
  private int split(int last, double floor) {
    double[][] t = form.t.rows;
    if (t[last][last - 1] != 0 && (last == 1 || t[last - 1][last - 2] == 0)) {
      return last - 1;
    }
    for (int k = last; k > 0; k--) {
      double beside = Math.max(floor, Math.max(Math.abs(t[k][k]), Math.abs(t[k - 1][k - 1])));
      if (Math.abs(t[k][k - 1]) <= EPSILON * beside) {
        t[k][k - 1] = 0;
        return k;
      }
    }
    return 0;
  }

  /**
   * Equalizes the diagonal of the block at row k. A pair near the real axis then shows as one small
   * entry, and not as cancellation among four large ones. For half the diagonal's difference p and
   * the mean s of the other entries, the reflection's angle has tan 2φ = -p / s.
   */
  private void standardizeIfComplex(int k) {
    double[][] t = form.t.rows;
    double p = (t[k][k] - t[k + 1][k + 1]) / 2;
    if (p != 0 && halfGap(t, k) < 0) {
      double s = (t[k][k + 1] + t[k + 1][k]) / 2;
      double size = Math.abs(p) + Math.abs(s);
      double mean = (t[k][k] + t[k + 1][k + 1]) / 2;
      p /= size;
      s /= size;
      form.vector[k] = s + Math.copySign(Math.sqrt(p * p + s * s), s);
      form.vector[k + 1] = -p;
      form.reflect(k, k + 2, k, k + 2);
      t[k][k] = mean;
      t[k + 1][k + 1] = mean;
    }
  }

  /** Makes the block at row k triangular, by reflecting a real eigenvector onto the first axis. */
  private void splitIfReal(int k) {
    double[][] t = form.t.rows;
    double halfGap = halfGap(t, k);
    if (halfGap >= 0) {
      double p = (t[k][k] - t[k + 1][k + 1]) / 2;
      form.vector[k] = p + Math.copySign(halfGap, p);
      form.vector[k + 1] = t[k + 1][k];
      form.reflect(k, k + 2, k, k + 2);
      t[k + 1][k] = 0;
    }
  }

  /** Makes a bulge from two shifts, and chases it down the block. */
  private void sweep(int first, int last, int count) {
    double[][] t = form.t.rows;
    double real = (t[last - 1][last - 1] + t[last][last]) / 2;
    double halfGap = halfGap(t, last - 1);
    double imaginary = Math.max(0, -halfGap);
    if (count % STALLED == 0) {
      // Leave the cycle, in another direction each time.
      double step = Math.abs(t[last][last - 1]) + Math.abs(t[last - 1][last - 2]);
      real = t[last][last] + step * (count / STALLED % 2 == 0 ? -0.6 : 0.8);
      imaginary = step / 2;
    } else if (halfGap > 0) {
      // Of two real eigenvalues, take the one nearer the corner twice.
      real += Math.copySign(halfGap, t[last][last] - real);
    }
    startBulge(first, real, imaginary);
    form.reflect(first, first + 3, first, Math.min(first + 3, last) + 1);
    for (int column = first; column < last - 1; column++) {
      zeroBelow(column, Math.min(column + 3, last) + 1, Math.min(column + 4, last) + 1);
    }
  }

  /** Takes a multiple of the block's first column in (T - real)² + imaginary². */
  private void startBulge(int k, double real, double imaginary) {
    double[][] t = form.t.rows;
    double shifted = t[k][k] - real;
    double size = Math.abs(shifted) + imaginary + Math.abs(t[k + 1][k]);
    double below = t[k + 1][k] / size;
    form.vector[k] =
        shifted * (shifted / size) + imaginary * (imaginary / size) + t[k][k + 1] * below;
    form.vector[k + 1] = (shifted + (t[k + 1][k + 1] - real)) * below;
    form.vector[k + 2] = t[k + 2][k + 1] * below;
  }
}
