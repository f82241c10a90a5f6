package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.DeterminantKernels.CHANGES;
import static dev.lanewise.internal.dqds.DeterminantKernels.EXPONENT;
import static dev.lanewise.internal.dqds.DeterminantKernels.MINUS_X;
import static dev.lanewise.internal.dqds.DeterminantKernels.P;
import static dev.lanewise.internal.dqds.DeterminantKernels.SHIFTS;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.lanewise.internal.batch.Counters;
import java.util.Arrays;

/**
 * Finds eigenvalues of one qd-array independently, so that lanes can run across them. Counts slice
 * the spectrum until each is alone in a bracket, and the {@link RootFinder} closes in on it. Every
 * step starts from the original array, so errors do not build up from step to step.
 *
 * <p>How a bracket is cut depends on that bracket alone. So an eigenvalue has the same bits
 * whichever others are asked for.
 */
public final class SpectrumSlicer {
  /** An array must be scaled so that the exponent of its largest entry is this or a little less. */
  public static final int LARGEST_EXPONENT = Determinants.LARGEST_EXPONENT;

  /** The most parts into which a bracket is cut at once. */
  private static final int MOST_PARTS = 32;

  /**
   * A bracket gets a part for each of its values, and so many more if it is too wide to
   * interpolate.
   */
  private static final int WIDE_PARTS = 4;

  /** The most binades by which the determinant may change across a bracket of the root finder. */
  private static final int STEEP = 200;

  /** The count of doubles from one power of two to the next. */
  private static final long BINADE = 1L << 52;

  private static final double LN_2 = StrictMath.log(2);

  /** Values are a cluster once their bracket has shrunk by so many binades without parting them. */
  private static final int CLUSTERED = 6;

  /** The binades by which a cluster's cuts lie farther from its estimate than its likely error. */
  private static final int MARGIN = 3;

  private final Determinants determinants = new Determinants();
  private final RootFinder finder = new RootFinder(determinants);
  private final AlignedRows space = new AlignedRows(DeterminantKernels.END);

  /** Brackets are disjoint, so each is stored at the rank of its first eigenvalue. */
  private End[] lows = {};

  private End[] highs = {};

  /** The binades by which each bracket has shrunk since its values were last parted. */
  private int[] shrunk = {};

  /** A stack of the brackets that have yet to be cut. */
  private int[] waiting = {};

  private int waitingCount;

  /** The brackets that are being cut. */
  private final int[] cutting = new int[SHIFTS];

  /** For each of those, where its shifts end. */
  private final int[] cutsEnd = new int[SHIFTS];

  /** The ends of the whole range. */
  private final End bottom = new End();

  private final End top = new End();
  private final End left = new End();
  private final End right = new End();
  private final End last = new End();
  private double[] values = {};
  private int from;
  private int to;

  /** An end of a bracket: the shift, the count of eigenvalues below it, and the determinant. */
  static final class End {
    double x;
    int below;
    double p;
    long exponent;

    private void set(End other) {
      x = other.x;
      below = other.below;
      p = other.p;
      exponent = other.exponent;
    }

    private void read(double[] w, int lane) {
      x = -w[MINUS_X + lane];
      below = (int) doubleToRawLongBits(w[CHANGES + lane]);
      p = w[P + lane];
      exponent = doubleToRawLongBits(w[EXPONENT + lane]);
    }
  }

  /**
   * Takes a scaled array of order n, and returns how many of its eigenvalues are too small to be
   * found: below 2^-800, or below 2^-380 if an entry is nearly zero.
   */
  public int load(double[] q, double[] e, int n, boolean lanes) {
    determinants.loadQd(q, e, n, lanes);
    return enclose(n, lanes);
  }

  /** Takes a tridiagonal that {@link Prologue} has made definite. */
  void loadTridiagonal(double[] d, double[] e, int n, boolean lanes) {
    determinants.loadTridiagonal(d, e, n, lanes);
    enclose(n, lanes);
  }

  private int enclose(int n, boolean lanes) {
    if (waiting.length < n) {
      lows = ends(n);
      highs = ends(n);
      shrunk = new int[n];
      waiting = new int[n];
    }
    space.align(lanes, n);
    space.cells[MINUS_X + space.origin] = -determinants.leastShift();
    space.cells[MINUS_X + space.origin + 1] = -1;
    determinants.evaluate(space, 2, /* counting= */ true);
    bottom.read(space.cells, space.origin);
    top.read(space.cells, space.origin + 1);
    top.below = n;
    return bottom.below;
  }

  private static End[] ends(int n) {
    End[] ends = new End[n];
    Arrays.setAll(ends, i -> new End());
    return ends;
  }

  /**
   * Writes the eigenvalues of the ranks from {@code first} up to {@code end} to those places of
   * {@code out}, but for the ones that are too small. Each evaluation counts as a sweep.
   */
  public void solve(int first, int end, double[] out, Counters counters) {
    values = out;
    from = Math.max(first, bottom.below);
    to = end;
    waitingCount = 0;
    finder.start(out);
    keep(bottom, top, 0);
    while (waitingCount > 0) {
      cutSome();
    }
    finder.finish();
    counters.sweeps += determinants.evaluations();
  }

  /** Cuts as many brackets as one evaluation has room for. */
  private void cutSome() {
    int brackets = 0;
    int shifts = 0;
    while (waitingCount > 0 && shifts + MOST_PARTS <= SHIFTS) {
      int rank = waiting[--waitingCount];
      int lane = space.origin + shifts;
      shifts +=
          shrunk[rank] >= CLUSTERED && doublesBetween(lows[rank], highs[rank]) > MOST_PARTS
              ? cutAroundCluster(lows[rank], highs[rank], shrunk[rank], lane)
              : cutEvenly(lows[rank], highs[rank], lane);
      cutting[brackets] = rank;
      cutsEnd[brackets++] = shifts;
    }
    determinants.evaluate(space, shifts, /* counting= */ true);
    for (int j = 0, shift = 0; j < brackets; j++) {
      left.set(lows[cutting[j]]);
      last.set(highs[cutting[j]]);
      int held = last.below - left.below;
      long doubles = doublesBetween(left, last);
      int before = shrunk[cutting[j]];
      for (; shift < cutsEnd[j]; shift++) {
        right.read(space.cells, space.origin + shift);
        // Rounding can make counts fall as x rises, but only within its own reach of a value.
        right.below = Math.max(left.below, Math.min(last.below, right.below));
        keep(left, right, shrinking(left, right, held, doubles, before));
        left.set(right);
      }
      keep(left, last, shrinking(left, last, held, doubles, before));
    }
  }

  /**
   * Returns {@link #shrunk} for a part of a bracket that had so many values and doubles. Cuts that
   * miss their cluster begin the count anew, so even cuts always ensure progress.
   */
  private static int shrinking(End low, End high, int held, long doubles, int before) {
    int gain =
        Long.numberOfLeadingZeros(doublesBetween(low, high)) - Long.numberOfLeadingZeros(doubles);
    boolean missed = before >= CLUSTERED && gain < CLUSTERED - MARGIN - 1;
    return high.below - low.below < held || doubles > BINADE || missed ? 0 : before + gain;
  }

  /**
   * Places a cut on each side of a cluster, and returns 2. From afar m values look like one root of
   * multiplicity m, so the m-th root of the determinant's magnitude falls to it along a line. The
   * other values bend that line by about the share of its width that the bracket has kept, so the
   * bracket shrinks quadratically.
   */
  private int cutAroundCluster(End low, End high, int binades, int lane) {
    double logRatio =
        StrictMath.log(Math.abs(high.p / low.p)) + (high.exponent - low.exponent) * LN_2;
    double share = 1 / (1 + StrictMath.exp(logRatio / (high.below - low.below)));
    long doubles = doublesBetween(low, high);
    long centre = (long) (share * doubles);
    long reach = Math.max(1, doubles >> Math.min(binades - MARGIN, Long.SIZE - 1));
    long first = Math.max(1, Math.min(centre - reach, doubles - 2));
    cut(low, first, lane);
    cut(low, Math.max(first + 1, Math.min(centre + reach, doubles - 1)), lane + 1);
    return 2;
  }

  /**
   * Places the cuts of a bracket, and returns their number. Its parts hold equally many doubles, so
   * a wide bracket is cut nearly geometrically.
   */
  private int cutEvenly(End low, End high, int lane) {
    long doubles = doublesBetween(low, high);
    int wanted = high.below - low.below + (isWide(low, high) ? WIDE_PARTS : 0);
    int parts = (int) Math.min(doubles, Math.min(wanted, MOST_PARTS));
    long step = doubles / parts;
    for (int j = 1; j < parts; j++) {
      cut(low, j * step, lane + j - 1);
    }
    return parts - 1;
  }

  /** Gives a lane the shift that lies so many doubles above an end. */
  private void cut(End low, long doubles, int lane) {
    space.cells[MINUS_X + lane] = -longBitsToDouble(doubleToRawLongBits(low.x) + doubles);
  }

  /** Tells whether x or the determinant changes by too large a factor to be interpolated. */
  private static boolean isWide(End low, End high) {
    return doublesBetween(low, high) > BINADE || Math.abs(high.exponent - low.exponent) > STEEP;
  }

  private static long doublesBetween(End low, End high) {
    return doubleToRawLongBits(high.x) - doubleToRawLongBits(low.x);
  }

  /** Passes a bracket on, if it holds an eigenvalue that is wanted. */
  private void keep(End low, End high, int binades) {
    int first = Math.max(low.below, from);
    int end = Math.min(high.below, to);
    if (first >= end) {
      return;
    }
    long doubles = doublesBetween(low, high);
    if (doubles <= 1) {
      Arrays.fill(values, first, end, low.x);
    } else if (high.below - low.below == 1 && !isWide(low, high)) {
      finder.add(low, high);
    } else {
      lows[low.below].set(low);
      highs[low.below].set(high);
      shrunk[low.below] = binades;
      waiting[waitingCount++] = low.below;
    }
  }
}
