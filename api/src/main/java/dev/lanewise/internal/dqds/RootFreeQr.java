package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.dqds.BandGroup.E;
import static dev.lanewise.internal.dqds.BandGroup.ROW;
import static dev.lanewise.internal.dqds.BandGroup.SIZE;
import static dev.lanewise.internal.dqds.BandGroup.VALUES;
import static dev.lanewise.internal.dqds.DeflationLog.LENGTH;
import static dev.lanewise.internal.dqds.DeflationLog.TAIL;
import static dev.lanewise.internal.dqds.FastDqds.ROUNDOFF;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.kernel.Kernel;
import java.util.Arrays;

/**
 * A tridiagonal's eigenvalues by QR with Wilkinson's shift, on the squares of its off-diagonal.
 *
 * <p>Errors here count against the norm, so the matrix need not stay definite as in dqds, and the
 * sharper shift takes under two thirds of the sweeps.
 *
 * <p>With the pivots of the shifted matrix, and a rotation's squared cosine c and sine s, γ = c ·
 * pivot is the shifted diagonal entry as the next rotation meets it. And p = γ · pivot is the
 * square of the entry that it rotates against the off-diagonal. The diagonal changes by increments,
 * which vanish as a row converges.
 *
 * <p>A large eigenvalue sits through every sweep, and a rounding error that repeats would grow with
 * their number. So each sweep takes a {@link Rescaling}, and an increment is added to an inexact
 * product, where it counts on average even if below half an ulp. Neither c nor s is ever rounded by
 * itself, since near 1 that errs downward.
 */
@Kernel.Unrolled
public class RootFreeQr {
  /** Added to every square, so that no rotation is of two zeros and no matrix needs to split. */
  static final double LEAST_SQUARE = 0x1p-200;

  /** Added to every pivot. Should one be zero even so, NaN keeps the problem from finishing. */
  private static final double LEAST_PIVOT = Math.PI * 0x1p-150;

  /** A shift at or below every eigenvalue, however the matrix has been rescaled. */
  private static final double EXCEPTIONAL_SHIFT = -9;

  private static final int DIVISIONS_PER_ROW = 2;

  /** The diagonal of padding: so large that its s underflows to zero, with a finite square. */
  private static final double PADDING = 0x1p500;

  private static final int SHIFT = BandGroup.STATE;

  private final Rescaling rescaling = new Rescaling();

  /** Returns the most sweeps for order n. Matrices usually take 1 to 2.5 a row. */
  private static int sweepLimit(int n) {
    return 4 * n + 32;
  }

  /**
   * Tells whether a sweep takes the exceptional shift. Shifts midway between two large eigenvalues
   * never separate them, and their block would gather rounding errors for as long as they did. A
   * hundred sweeps' worth fits the bound.
   */
  private static boolean isExceptional(int sweep) {
    return sweep >= 96 && sweep % 16 == 0;
  }

  /** Fills the group's values, in no order. Each matrix's largest entry must be from 1 to 2. */
  final void solve(BandGroup group, DeflationLog log, GroupKernels kernels, Counters counters) {
    double[] z = group.z;
    int origin = group.origin;
    int end = group.end;
    log.start(kernels);
    rescaling.start();
    solveLastBlocks(z, origin, end, group.bottom, 1);
    for (int sweep = 0; log.needsSweep() && sweep < sweepLimit(group.n); sweep++) {
      if (isExceptional(sweep)) {
        Arrays.fill(z, SHIFT + origin, SHIFT + end, EXCEPTIONAL_SHIFT);
      }
      if (end - origin == 1) {
        sweep(z, origin, log.top(), group.bottom, rescaling.next(sweep));
      } else {
        double factor = rescaling.next(sweep);
        for (int lane = origin; lane < end; lane += group.step) {
          sweepChains(z, lane, log.top(), group.bottom, factor);
        }
      }
      double inverse = rescaling.inverse();
      deflate(z, origin, end, group.bottom, log.estimates(), inverse);
      log.endRound(kernels);
      solveLastBlocks(z, origin, end, group.bottom, inverse);
    }
    log.finish(counters, DIVISIONS_PER_ROW);
  }

  /**
   * The last 2x2 block gives the next shift, and the last two eigenvalues where it is all that is
   * left. A lane that has just deflated is still stored one row higher.
   */
  @Kernel
  public void solveLastBlocks(double[] z, int origin, int end, int bottom, double inverse) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      int at = bottom - ROW + lane;
      boolean slide = z[TAIL + lane] > 0;
      double upper = slide ? z[at - ROW] : z[at];
      double last = slide ? z[at] : z[at + ROW];
      double square = slide ? z[at + E - ROW] : z[at + E];
      double half = 0.5 * (upper - last);
      double root = Math.sqrt(fma(half, half, square));
      double repulsion = square / (half < 0 ? half - root : half + root);
      double shift = last - repulsion;
      z[SHIFT + lane] = shift;

      boolean finished = z[LENGTH + lane] == 2;
      z[LENGTH + lane] = finished ? 0 : z[LENGTH + lane];
      z[VALUES + lane] = finished ? fma(upper + repulsion, inverse, 0) : z[VALUES + lane];
      z[VALUES + SIZE + lane] = finished ? fma(shift, inverse, 0) : z[VALUES + SIZE + lane];
    }
  }

  /** Takes one QR step on the rows from {@code top} on. */
  @Kernel
  public void sweep(double[] z, int lane, int top, int bottom, double factor) {
    step(z, lane, top, bottom, factor, 1);
  }

  /** As {@link #sweep}, for {@link BandGroup#CHAINS} vectors at once. */
  @Kernel
  public void sweepChains(double[] z, int lane, int top, int bottom, double factor) {
    step(z, lane, top, bottom, factor, BandGroup.CHAINS);
  }

  private static void step(double[] z, int lane, int top, int bottom, double factor, int count) {
    Rotations[] chains = new Rotations[count];
    for (int c = 0; c < count; c++) {
      chains[c] = new Rotations();
      chains[c].start(z, lane + c * WIDTH, top, factor);
    }
    double squareFactor = factor * factor;
    for (int at = top + lane; at < bottom + lane; at += ROW) {
      for (int c = 0; c < count; c++) {
        chains[c].row(z, at + c * WIDTH, factor, squareFactor);
      }
    }
    for (int c = 0; c < count; c++) {
      chains[c].finish(z, bottom + lane + c * WIDTH, factor, squareFactor);
    }
  }

  /**
   * What a QR step carries from row to row. Its s has yet to be multiplied by the factor's square.
   */
  private static final class Rotations {
    boolean slide;
    double minusShift;
    double d;
    double pivot;
    double gamma;
    double s;
    double previous;

    void start(double[] z, int lane, int top, double factor) {
      slide = z[TAIL + lane] > 0;
      minusShift = -z[SHIFT + lane] * factor;
      d = slide ? z[top - ROW + lane] : z[top + lane];
      z[top - ROW + lane] = PADDING;
      pivot = fma(d, factor, minusShift) + LEAST_PIVOT;
      gamma = pivot;
    }

    /** Below padding, γ must be exactly the pivot. */
    void row(double[] z, int at, double factor, double squareFactor) {
      double e = slide ? z[at + E - ROW] : z[at + E];
      double next = slide ? z[at] : z[at + ROW];
      double p = gamma * pivot;
      double r = fma(e, squareFactor, p);
      z[at + E - ROW] = fma(s, r * squareFactor, LEAST_SQUARE);
      double reciprocal = 1 / r;
      double alpha = fma(next, factor, minusShift);
      s = e * reciprocal;
      pivot = fma(e, -squareFactor / pivot, alpha) + LEAST_PIVOT;
      double increment = s * ((gamma + alpha) * squareFactor);
      gamma = p > PADDING ? pivot : p * pivot * reciprocal;
      z[at] = fma(d, factor, increment - previous);
      previous = increment;
      d = next;
    }

    void finish(double[] z, int at, double factor, double squareFactor) {
      z[at + E - ROW] = fma(s, gamma * pivot * squareFactor, LEAST_SQUARE);
      z[at] = fma(d, factor, -previous);
    }
  }

  /** A shift is only good to an ulp of the last entry, which therefore counts in the tolerance. */
  @Kernel
  public void deflate(double[] z, int origin, int end, int bottom, int estimates, double inverse) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double last = z[bottom + lane];
      double square = z[bottom - ROW + E + lane];
      double tolerance = fma(Math.abs(last), ROUNDOFF, ROUNDOFF);
      z[TAIL + lane] = square <= tolerance * tolerance ? square : 0;
      z[estimates + lane] = fma(last, inverse, 0);
    }
  }
}
