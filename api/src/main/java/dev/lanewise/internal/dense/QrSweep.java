package dev.lanewise.internal.dense;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;

import dev.lanewise.internal.kernel.Kernel;

/**
 * Deflation, and one implicit QR sweep, which chases a bulge down each problem's last unreduced
 * block. Outside its block a problem has no bulge. Rotation j leaves its cosine and sine in cells
 * 2j and 2j + 1 of the log. A step finds x in the band, and the previous rotation in the log.
 */
public class QrSweep {
  /** An e below this share of its two neighbours on the diagonal is lost in their roundoff. */
  private static final double TOLERANCE = 0x1p-53;

  /** An e below this is dropped whatever its neighbours, so that a bulge does not underflow. */
  private static final double FLOOR = 0x1p-120;

  /**
   * A bidiagonal's d(i) is raised to this share of e(i), a change far below roundoff. A zero there
   * would split BᵀB but not B, and stop every bulge.
   */
  private static final double LIFT = 0x1p-70;

  /** A bulge with a smaller square is dropped, since its rotation would not be orthogonal. */
  private static final double LEAST_SQUARE = 0x1p-1000;

  /** Zeroes the negligible e's above row {@code last}, and finds each problem's last block. */
  @Kernel
  public void deflate(DenseWorkspace space, int group, int last) {
    double[] w = space.cells;
    double lift = space.singular ? LIFT : 0;
    double top = -1;
    double bottom = -1;
    for (int i = 0, at = group + space.band; i < last; i++, at += 2 * WIDTH) {
      double row = w[space.counting + i * WIDTH];
      double d = w[at];
      double limit = fma(Math.abs(d) + Math.abs(w[at + 2 * WIDTH]), TOLERANCE, FLOOR);
      boolean kept = limit < Math.abs(w[at + WIDTH]);
      double e = kept ? w[at + WIDTH] : 0;
      w[at + WIDTH] = e;
      double least = Math.abs(e) * lift;
      w[at] = Math.abs(d) < least ? least : d;
      top = kept && bottom < row ? row : top;
      bottom = kept ? row + 1 : bottom;
    }
    w[group + space.top] = top;
    w[group + space.bottom] = bottom;
  }

  /** Tells whether any problem's {@code top} or {@code bottom} is the given row. */
  @Kernel
  public boolean anyIsAt(DenseWorkspace space, int cell, int row) {
    double[] w = space.cells;
    for (int group = 0; group < space.end; group += space.size) {
      if (any(w[group + cell] == w[space.counting + row * WIDTH])) {
        return true;
      }
    }
    return false;
  }

  /** Logs the identity, as the rotation before a sweep's first. */
  @Kernel
  public void logIdentity(DenseWorkspace space, int entry) {
    for (int group = 0; group < space.end; group += space.size) {
      space.cells[group + entry] = 1;
      space.cells[group + entry + WIDTH] = 0;
    }
  }

  /** Sweeps symmetric tridiagonals. Rotation i acts on rows and columns i and i + 1. */
  @Kernel
  public void tridiagonal(DenseWorkspace space, int first, int last, int log) {
    double[] w = space.cells;
    for (int i = first; i < last; i++) {
      for (int group = 0; group < space.end; group += space.size) {
        int at = group + space.band + 2 * i * WIDTH;
        int entry = group + log + 2 * i * WIDTH;
        boolean starts = w[group + space.top] == w[space.counting + i * WIDTH];
        double d = w[at];
        double whole = w[at + WIDTH];
        double x = starts ? d - w[group + space.shift] : w[at - WIDTH];
        double e = w[entry - 2 * WIDTH] * whole;
        double next = w[at + 2 * WIDTH];
        eliminate(w, x, starts ? whole : w[entry - WIDTH] * whole, starts, at, entry);
        double c = w[entry];
        double s = w[entry + WIDTH];
        double t = fma(next - d, s, (e + e) * c);
        double moved = s * t;
        w[at + WIDTH] = fma(c, t, -e);
        w[at] = d + moved;
        w[at + 2 * WIDTH] = next - moved;
      }
    }
  }

  /**
   * Sweeps bidiagonals, by Golub and Kahan's method. On the sequence d(0), e(0), d(1), ... both
   * kinds of rotation look alike: number 2i acts on columns i and i + 1, and 2i + 1 on those rows.
   */
  @Kernel
  public void bidiagonal(DenseWorkspace space, int first, int last, int log) {
    double[] w = space.cells;
    for (int j = 2 * first; j < 2 * last; j++) {
      for (int group = 0; group < space.end; group += space.size) {
        int at = group + space.band + j * WIDTH;
        int entry = group + log + 2 * j * WIDTH;
        boolean starts = w[group + space.top] * 2 == w[space.counting + j * WIDTH];
        double own = w[at];
        double whole = w[at + WIDTH];
        double x = starts ? fma(own, own, -w[group + space.shift]) : w[at - WIDTH];
        double next = w[entry - 2 * WIDTH] * whole;
        eliminate(w, x, (starts ? own : w[entry - WIDTH]) * whole, starts, at, entry);
        double c = w[entry];
        double s = w[entry + WIDTH];
        w[at] = fma(c, own, s * next);
        w[at + WIDTH] = fma(c, next, -(s * own));
      }
    }
  }

  /**
   * Logs the rotation that takes (x, bulge) to (r, 0), and leaves r in the cell before {@code at}.
   */
  private static void eliminate(
      double[] w, double x, double bulge, boolean starts, int at, int entry) {
    double square = bulge * bulge;
    boolean needed = square > LEAST_SQUARE;
    double r = Math.sqrt(fma(x, x, square));
    double inverse = 1 / r;
    w[at - WIDTH] = needed ? (starts ? 0 : r) : w[at - WIDTH];
    w[entry] = needed ? x * inverse : 1;
    w[entry + WIDTH] = needed ? bulge * inverse : 0;
  }
}
