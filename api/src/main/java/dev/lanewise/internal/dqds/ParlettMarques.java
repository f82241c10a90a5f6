package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.QdArray.NEGLIGIBLE;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * The high level program of Parlett and Marques, "An implementation of the dqds algorithm (positive
 * case)", sections 3 to 6, with d-deflation.
 */
final class ParlettMarques {
  /** A shift or a d below this share of σ cannot change any eigenvalue that is left. */
  private static final double ROUNDOFF = 0x1p-53;

  /** After this many failures in a row the shift is zero, which cannot fail (section 6.4). */
  private static final int MOST_FAILURES = 3;

  final QdArray z = new QdArray();
  private final TransformSummary latest = new TransformSummary();
  private final ShiftStrategy shifts = new ShiftStrategy(z, latest);
  private final int sweepsPerRow;

  /** The accumulated shift, in two parts, of the segment that ends at each row. */
  private double[] frozenSigma = {};

  private double[] frozenSigmaLow = {};
  private double sigma;
  private double sigmaLow;

  /** Whether the segment has no transform behind it, so that the old array says nothing. */
  private boolean fresh;

  private long sweepsLeft;

  /** Makes a solver that gives up after so many transforms for each row. */
  ParlettMarques(int sweepsPerRow) {
    this.sweepsPerRow = sweepsPerRow;
  }

  /**
   * Writes the eigenvalues of {@link #z}, unsorted, and tells whether it did so within its limit.
   * The entries must be below 2^1000, which leaves room for sums.
   */
  boolean solve(double[] values, Counters counters) {
    int n = z.size();
    sweepsLeft = (long) sweepsPerRow * n;
    findFirstSplits(counters);
    while (z.bottom >= 0) {
      resumeSegment();
      if (!solveSegment(values, counters)) {
        return false;
      }
    }
    return true;
  }

  /** Section 3.3: both of Li's tests, twice. A split is marked by a zero e. */
  private void findFirstSplits(Counters counters) {
    int n = z.size();
    if (frozenSigma.length < n) {
      frozenSigmaLow = new double[n];
      frozenSigma = new double[n];
    }
    z.flipIfWarranted();
    for (int pass = 0; pass < 2 && n > 2; pass++) {
      z.applyReverseTest();
      z.safeDqd();
      counters.sweeps++;
      counters.divisions += n - 1;
    }
    sigma = 0;
    sigmaLow = 0;
    for (int i = 0; i < n; i++) {
      freezeSigma(i);
    }
    z.freezeAbove(n);
  }

  private void resumeSegment() {
    z.top = z.bottom;
    while (z.top > 0 && z.e[z.top - 1] > 0) {
      z.top--;
    }
    sigma = frozenSigma[z.bottom];
    sigmaLow = frozenSigmaLow[z.bottom];
    fresh = true;
  }

  /** Takes good steps (section 5) until the segment is used up. */
  private boolean solveSegment(double[] values, Counters counters) {
    for (int found = deflate(values); z.size() > 0; found = deflate(values)) {
      Interrupts.check();
      if (sweepsLeft-- <= 0) {
        return false;
      }
      if ((fresh || found > 0) && z.flipIfWarranted()) {
        fresh = true;
      }
      accumulate(transform(fresh ? shifts.forNewSegment() : shifts.after(found), counters));
      fresh = false;
      split();
    }
    return true;
  }

  /** Section 6.1: accepts eigenvalues at the bottom, and returns how many. */
  private int deflate(double[] values) {
    int before = z.size();
    while (z.size() > 0) {
      int n = z.bottom;
      if (z.size() == 1 || isNegligible(n - 1, z.q[n])) {
        values[z.bottom--] = sigma + (sigmaLow + z.q[n]);
      } else if (z.size() == 2
          || isNegligible(n - 2, z.q[n - 1] * (z.q[n] / (z.q[n] + z.e[n - 1])))) {
        double larger = TwoByTwo.larger(z.q[n - 1], z.e[n - 1], z.q[n]);
        values[z.bottom--] = sigma + (sigmaLow + TwoByTwo.smaller(z.q[n - 1], z.q[n], larger));
        values[z.bottom--] = sigma + (sigmaLow + larger);
      } else {
        break;
      }
    }
    return before - z.size();
  }

  /** Section 3.4: the σ-test with Li's reverse test, or Li's test on the old array. */
  private boolean isNegligible(int i, double reverseD) {
    return z.e[i] <= NEGLIGIBLE * (sigma + reverseD)
        || (!fresh && z.oldE[i] <= NEGLIGIBLE * z.q[i]);
  }

  /** The failure loop of section 6.4. It returns the shift that succeeded. */
  private double transform(double firstShift, Counters counters) {
    double shift = firstShift;
    for (int failures = 1; ; failures++) {
      if (shift < ROUNDOFF / 2 * sigma) {
        shift = 0;
      }
      z.tryDqds(shift, shift == 0 ? ROUNDOFF * sigma : 0, latest);
      counters.sweeps++;
      counters.divisions += latest.rows;
      if (!latest.failed() || unmaskConvergence(shift)) {
        z.accept();
        return shift;
      }
      counters.failedShifts++;
      shifts.noteFailure();
      if (failures == MOST_FAILURES) {
        shift = 0;
      } else if (latest.failedLate()) {
        shift = (shift + latest.dn) * (1 - 4 * ROUNDOFF); // Rutishauser's bound, less its rounding
      } else {
        shift /= 4;
      }
    }
  }

  /** Zeroes a last d that is negative only by a negligible amount, if the row then deflates. */
  private boolean unmaskConvergence(double shift) {
    boolean converged =
        latest.failedLate()
            && -latest.dn <= ROUNDOFF * (sigma + shift)
            && z.oldE[z.bottom - 1] <= NEGLIGIBLE * (sigma + shift);
    if (converged) {
      z.oldQ[z.bottom] = 0;
    }
    return converged;
  }

  private void accumulate(double shift) {
    double sum = sigma + shift;
    sigmaLow += ErrorFree.sumError(sigma, shift, sum);
    sigma = sum;
  }

  /** Sections 3.5 and 6.5. The last two e's are left to deflation. */
  private void split() {
    int newTop = z.top;
    for (int i = z.top; i <= z.bottom - 3; i++) {
      if (isNegligible(i, 0)) {
        z.e[i] = 0;
        freezeSigma(i);
        newTop = i + 1;
      }
    }
    z.freezeAbove(newTop);
  }

  private void freezeSigma(int row) {
    frozenSigma[row] = sigma;
    frozenSigmaLow[row] = sigmaLow;
  }
}
