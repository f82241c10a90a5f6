package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.dqds.BandGroup.E;
import static dev.lanewise.internal.dqds.BandGroup.ROW;
import static dev.lanewise.internal.dqds.BandGroup.SIZE;
import static dev.lanewise.internal.dqds.BandGroup.VALUES;
import static dev.lanewise.internal.dqds.DeflationLog.LENGTH;
import static dev.lanewise.internal.dqds.DeflationLog.TAIL;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.kernel.Kernel;

/**
 * dqds with a shift that cannot overshoot, so that it needs no retry and fits lanes.
 *
 * <p>Each sweep also finds the diagonal of the inverse of the new BBᵀ, and sums the squares of its
 * entries, from which {@link SafeShift} takes the next shift.
 *
 * <p>The last row deflates when the off-diagonal entry of BBᵀ above it is negligible. Its e stays
 * behind as a tail that the next sweep adds to the last q, so the error is of second order.
 *
 * <p>Arrays never split, so a large eigenvalue sits through every sweep, and a rounding error that
 * repeats would grow with their number. Two things keep errors from repeating from sweep to sweep.
 * Where e is below d, the next d is found by subtraction, not from a rounded reciprocal. And sums
 * are dithered, so that a shift or an e below half an ulp still counts on average.
 */
@Kernel.Unrolled
public class FastDqds {
  static final double ROUNDOFF = 0x1p-53;

  /** The largest entry's exponent once scaled. Products of two entries then cannot overflow. */
  static final int QD_EXPONENT = 438;

  /** Added to every e, so that no pivot is zero and no array needs to split. */
  static final double LEAST_E = 0x1p-500;

  /** The least eigenvalue that {@link #LEAST_E} leaves unharmed, however often it is added. */
  static final double LEAST_EIGENVALUE = 0x1p-360;

  /** The size against which errors count before σ has grown: far below any accepted eigenvalue. */
  static final double LEAST_SIZE = 0x1p-20 * LEAST_EIGENVALUE;

  /** The q of padding: large enough to vanish from the inverse, with a finite square. */
  private static final double PADDING = 0x1p510;

  // The rows of the state. The sum of the shifts is in two parts, and no shift is below FLOOR.
  private static final int SHIFT = BandGroup.STATE;
  private static final int FLOOR = SHIFT + SIZE;
  private static final int SIGMA = SHIFT + 2 * SIZE;
  private static final int SIGMA_LOW = SHIFT + 3 * SIZE;

  /** The last d of the latest sweep. */
  private static final int D = SHIFT + 4 * SIZE;

  // Of the inverse after that sweep, without the last row: the last diagonal entry f, the squares k
  // of its row, and the four figures that SafeShift takes.
  private static final int F = SHIFT + 5 * SIZE;
  private static final int K = SHIFT + 6 * SIZE;
  private static final int UNIT = SHIFT + 7 * SIZE;
  private static final int LARGEST = SHIFT + 8 * SIZE;
  private static final int OFF_SQUARES = SHIFT + 9 * SIZE;
  private static final int SQUARES = SHIFT + 10 * SIZE;

  /** Returns the most sweeps for order n. Arrays usually take 2 to 5 a row. */
  private static int sweepLimit(int n) {
    return 12 * n + 64;
  }

  /**
   * Returns the least shift, relative to σ. It alone may overshoot: d then stays zero, which
   * carries a converged eigenvalue to the bottom (d-deflation). All such errors add up to half an
   * ulp.
   */
  private static double leastShift(int n) {
    return ROUNDOFF / (2 * n);
  }

  /**
   * Returns the share of q that a sweep takes from each d. Each of its two terms spans one to two
   * ulps, and together they leave rounding a bias of under 0.02 ulp. One term would leave 0.08.
   */
  private static double dither(int sweep) {
    return ROUNDOFF * (Dither.even(sweep) + Dither.random(sweep));
  }

  /**
   * Returns the share of d that a sweep gives back to each pivot. The rounding of d dithers the
   * pivot, but by too little where a power of two lies between them. A quarter ulp makes that up.
   */
  private static double pivotDither(int sweep) {
    return dither(sweep) + (sweep % 2 == 0 ? ROUNDOFF : -ROUNDOFF) / 2;
  }

  /** Fills the group's values, in nearly descending order. */
  final void solve(BandGroup group, DeflationLog log, GroupKernels kernels, Counters counters) {
    double[] z = group.z;
    int origin = group.origin;
    int end = group.end;
    int step = group.step;
    double margin = SafeShift.margin(group.n);
    double leastShift = leastShift(group.n);
    // A lane that has just deflated is still stored one row higher, unless the order is 2.
    int pair = Math.max(BandGroup.TOP, group.bottom - 2 * ROW);
    start(z, origin, end, LEAST_SIZE * leastShift);
    log.start(kernels);
    solveLastPairs(z, origin, end, pair);
    for (int sweep = 0; log.needsSweep() && sweep < sweepLimit(group.n); sweep++) {
      if (end - origin == 1) {
        sweep(z, origin, log.top(), group.bottom, dither(sweep), pivotDither(sweep));
      } else {
        for (int lane = origin; lane < end; lane += step) {
          sweepChains(z, lane, log.top(), group.bottom, dither(sweep), pivotDither(sweep));
        }
      }
      accumulate(z, origin, end, group.bottom, log.estimates());
      deflate(z, origin, end, group.bottom, leastShift);
      chooseShifts(z, origin, end, margin);
      log.endRound(kernels);
      solveLastPairs(z, origin, end, pair);
    }
    log.finish(counters, 1);
  }

  /** Begins with the least shift. */
  @Kernel
  public void start(double[] z, int origin, int end, double floor) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      z[SHIFT + lane] = floor;
      z[FLOOR + lane] = floor;
      z[SIGMA + lane] = 0;
      z[SIGMA_LOW + lane] = 0;
    }
  }

  /** Transforms the rows from {@code top} on, but for the last, of which it leaves the d. */
  @Kernel
  public void sweep(double[] z, int lane, int top, int bottom, double dither, double pivotDither) {
    transform(z, lane, top, bottom, dither, pivotDither, 1);
  }

  /** As {@link #sweep}, for {@link BandGroup#CHAINS} vectors at once. */
  @Kernel
  public void sweepChains(
      double[] z, int lane, int top, int bottom, double dither, double pivotDither) {
    transform(z, lane, top, bottom, dither, pivotDither, BandGroup.CHAINS);
  }

  private static void transform(
      double[] z, int lane, int top, int bottom, double dither, double pivotDither, int count) {
    Transform[] chains = new Transform[count];
    for (int c = 0; c < count; c++) {
      chains[c] = new Transform();
      chains[c].start(z, lane + c * WIDTH, top, dither);
    }
    for (int at = top + lane; at < bottom + lane; at += ROW) {
      for (int c = 0; c < count; c++) {
        chains[c].row(z, at + c * WIDTH, dither, pivotDither);
      }
    }
    for (int c = 0; c < count; c++) {
      chains[c].finish(z, lane + c * WIDTH, bottom);
    }
  }

  /** What a dqds transform carries from row to row. */
  private static final class Transform {
    boolean slide;
    double shift;
    double minusShift;
    double d;
    double above;
    double f;
    double k;
    long largest;
    double sumK;
    double sumW;

    void start(double[] z, int lane, int top, double dither) {
      slide = z[TAIL + lane] > 0;
      shift = z[SHIFT + lane];
      minusShift = 0 - shift;
      double first = slide ? z[top - ROW + lane] : z[top + lane];
      d = nonNegative(first - fma(first, dither, shift));
      z[top - ROW + lane] = PADDING;
    }

    void row(double[] z, int at, double dither, double pivotDither) {
      double e = slide ? z[at + E - ROW] : z[at + E];
      double next = slide ? z[at] : z[at + ROW];
      double pivot = d + fma(d, pivotDither, e);
      double r = 1 / pivot;
      double c = above * r;
      z[at] = pivot;
      z[at + E - ROW] = above;
      double product = e * next;
      above = fma(product, r, LEAST_E);
      d =
          nonNegative(
              e < d
                  ? next - fma(product, r, fma(next, dither, shift))
                  : fma(d * next, r, minusShift));
      // The inverse has f on its diagonal, and w is the square of its row to the left of that.
      double w = c * k;
      f = fma(c, f, r);
      k = fma(f, f, w);
      largest = Math.max(largest, doubleToRawLongBits(f));
      sumK += k;
      sumW += w;
    }

    void finish(double[] z, int lane, int bottom) {
      z[bottom + E - ROW + lane] = above;
      z[D + lane] = d;
      z[F + lane] = f;
      z[K + lane] = k;
      z[LARGEST + lane] = longBitsToDouble(largest);
      z[OFF_SQUARES + lane] = sumW;
      z[SQUARES + lane] = sumK + sumW;
    }
  }

  /** In lanes the maximum of longs is one instruction. In scalar code a branch is quicker. */
  private static double nonNegative(double d) {
    double result;
    if (WIDTH == 1) {
      result = d > 0 ? d : 0;
    } else {
      result = longBitsToDouble(Math.max(doubleToRawLongBits(d), 0));
    }
    return result;
  }

  /**
   * Completes the last row, adds the shift to σ, and estimates the last eigenvalue. A shift that
   * overshot makes σ NaN, so that the lane never finishes.
   */
  @Kernel
  public void accumulate(double[] z, int origin, int end, int bottom, int estimates) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double d = z[D + lane];
      double shift = z[SHIFT + lane];
      double last = d + z[TAIL + lane];
      double before = z[SIGMA + lane];
      double sigma = d == 0 && shift > z[FLOOR + lane] ? Double.NaN : before + shift;
      double sigmaLow = z[SIGMA_LOW + lane] + (shift - (sigma - before));
      z[bottom + lane] = last;
      z[SIGMA + lane] = sigma;
      z[SIGMA_LOW + lane] = sigmaLow;
      z[estimates + lane] = sigma + (sigmaLow + last);
    }
  }

  /**
   * The last row either deflates or joins the inverse.
   *
   * <p>Dropping an off-diagonal β moves eigenvalues by at most β. If the last q is below the
   * others, it moves them by at most β²f / (1 - last √T), which the test keeps within 2u (size +
   * last).
   *
   * <p>A row that joins multiplies the inverse through by its q, so that no division is needed.
   */
  @Kernel
  public void deflate(double[] z, int origin, int end, int bottom, double leastShift) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double last = z[bottom + lane];
      double above = z[bottom - ROW + E + lane];
      double size = z[SIGMA + lane] + LEAST_SIZE;
      double f = z[F + lane];
      double squares = z[SQUARES + lane];
      double coupling = above * last;
      double tolerance = size * ROUNDOFF;
      boolean deflates =
          coupling <= tolerance * tolerance
              || coupling * f <= fma(last, ROUNDOFF, tolerance) * (1 - last * last * squares);
      z[TAIL + lane] = deflates ? above : 0;
      z[FLOOR + lane] = size * leastShift;

      double unit = deflates ? 1 : last;
      double lastF = deflates ? 0 : fma(above, f, 1);
      double w = deflates ? 0 : coupling * z[K + lane];
      double upperF = z[LARGEST + lane] * unit;
      z[UNIT + lane] = unit;
      z[LARGEST + lane] = lastF > upperF ? lastF : upperF;
      z[OFF_SQUARES + lane] = fma(z[OFF_SQUARES + lane], unit * unit, w);
      z[SQUARES + lane] = fma(squares, unit * unit, fma(lastF, lastF, w + w));
    }
  }

  /** Takes the safe bound as the next shift, or the floor if the bound is not above it. */
  @Kernel
  public void chooseShifts(double[] z, int origin, int end, double margin) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double bound =
          SafeShift.bound(
              z[UNIT + lane], z[LARGEST + lane], z[OFF_SQUARES + lane], z[SQUARES + lane], margin);
      double floor = z[FLOOR + lane];
      z[SHIFT + lane] = bound > floor ? bound : floor;
    }
  }

  /** Finishes the lanes that have two rows left, from {@code pair} on. */
  @Kernel
  public void solveLastPairs(double[] z, int origin, int end, int pair) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      if (any(z[LENGTH + lane] == 2)) {
        solveLastPair(z, lane, pair + lane);
      }
    }
  }

  /** The last two eigenvalues are those of a 2x2 BBᵀ, whose determinant has no cancellation. */
  @Kernel
  public void solveLastPair(double[] z, int lane, int at) {
    boolean finished = z[LENGTH + lane] == 2;
    double q0 = z[at];
    double e0 = z[at + E];
    double q1 = z[at + ROW];
    double e1 = z[TAIL + lane];
    double upper = q0 + e0;
    double lower = q1 + e1;
    double half = 0.5 * (upper - lower);
    double larger = fma(upper + lower, 0.5, Math.sqrt(fma(half, half, e0 * q1)));
    double smaller = fma(q0, lower, e0 * e1) / larger;
    double sigma = z[SIGMA + lane];
    double sigmaLow = z[SIGMA_LOW + lane];
    z[LENGTH + lane] = finished ? 0 : z[LENGTH + lane];
    z[VALUES + lane] = finished ? sigma + (sigmaLow + larger) : z[VALUES + lane];
    z[VALUES + SIZE + lane] = finished ? sigma + (sigmaLow + smaller) : z[VALUES + SIZE + lane];
  }
}
