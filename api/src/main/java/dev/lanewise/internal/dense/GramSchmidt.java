package dev.lanewise.internal.dense;

import static dev.lanewise.internal.arithmetic.Fused.fma;

import dev.lanewise.internal.arithmetic.Dot;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * Makes nearly orthonormal eigenvectors or singular vectors orthogonal to working precision. The
 * overlap of two such vectors, times the gap between their values, is at most the sum of their
 * residuals, so residuals stay as small as they were.
 */
final class GramSchmidt {
  private static final double ROUNDOFF = 0x1p-53;

  private GramSchmidt() {}

  /** Works on the rows of an n by n matrix. Their lengths change by less than roundoff. */
  static void orthogonalize(double[] q, int n) {
    // Even n overlaps of this size add up to no more than n u.
    double negligible = Math.sqrt(n) * ROUNDOFF;
    for (int row = n; row < n * n; row += n) {
      Interrupts.check();
      for (int earlier = 0; earlier < row; earlier += n) {
        double overlap = Dot.of(q, row, q, earlier, n);
        if (Math.abs(overlap) > negligible) {
          for (int i = 0; i < n; i++) {
            q[row + i] = fma(-overlap, q[earlier + i], q[row + i]);
          }
        }
      }
    }
  }
}
