package dev.lanewise.internal.dense;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/**
 * The shift of a QR sweep: Wilkinson's, moved nearer to an eigenvalue by Newton's method. That
 * takes a few multiplications a row, and saves about a third of the sweeps. A bidiagonal B takes
 * the shift of the tridiagonal B Bᵀ. Each problem's block ends at or above row {@code last}.
 */
public class QrShift {
  /** A third step saves less than it costs. */
  private static final int NEWTON_STEPS = 2;

  /** A step is refused unless it is below this share of the last e, where it can be trusted. */
  private static final double TRUST = 0.5;

  /** Stores every problem's shift. */
  final void choose(DenseWorkspace space, int last) {
    for (int group = 0; group < space.end; group += space.size) {
      if (space.singular) {
        square(space.cells, group + space.band, group + space.tridiagonal, last);
      }
      wilkinson(space, group, last);
    }
    for (int i = 0; i < NEWTON_STEPS; i++) {
      for (int group = 0; group < space.end; group += space.size) {
        newtonStep(space, group, last);
      }
    }
  }

  /** Forms B Bᵀ as far as row {@code last}, whose e is zero. */
  @Kernel
  public void square(double[] w, int band, int product, int last) {
    int end = 2 * last * WIDTH;
    for (int i = 0; i < end; i += 2 * WIDTH) {
      double d = w[band + i];
      double e = w[band + i + WIDTH];
      w[product + i] = fma(d, d, e * e);
      w[product + i + WIDTH] = e * w[band + i + 2 * WIDTH];
    }
    w[product + end] = w[band + end] * w[band + end];
  }

  /** Stores that eigenvalue of the block's corner, with rows (a, b) and (b, c), nearer to c. */
  @Kernel
  public void wilkinson(DenseWorkspace space, int group, int last) {
    double[] w = space.cells;
    double bottom = w[group + space.bottom];
    double a = 0;
    double b = 0;
    double c = 0;
    for (int i = 0, at = group + space.tridiagonal; i < last; i++, at += 2 * WIDTH) {
      boolean inside = w[space.counting + i * WIDTH] < bottom;
      a = inside ? w[at] : a;
      b = inside ? w[at + WIDTH] : b;
      c = inside ? w[at + 2 * WIDTH] : c;
    }
    double half = (a - c) * 0.5;
    double root = Math.sqrt(fma(half, half, b * b));
    w[group + space.shift] = c - b * b / (half + (half < 0 ? -root : root));
    w[group + space.trusted] = Math.abs(b) * TRUST;
  }

  /**
   * Subtracts f / f' for the last pivot f of xI - T. That is the ratio of the last two leading
   * minors, and by the Christoffel-Darboux formula the numerator of f' is a sum of squares. Where
   * the minors leave the range of doubles the step is useless or NaN, which costs sweeps but no
   * accuracy.
   */
  @Kernel
  public void newtonStep(DenseWorkspace space, int group, int last) {
    double[] w = space.cells;
    double bottom = w[group + space.bottom];
    double x = w[group + space.shift];
    double previous = 1;
    double minor = x - w[group + space.tridiagonal];
    double squares = 1;
    for (int i = 0, at = group + space.tridiagonal; i < last; i++, at += 2 * WIDTH) {
      boolean inside = w[space.counting + i * WIDTH] < bottom;
      double coupling = w[at + WIDTH] * w[at + WIDTH];
      double next = fma(x - w[at + 2 * WIDTH], minor, -coupling * previous);
      squares = inside ? fma(coupling, squares, minor * minor) : squares;
      previous = inside ? minor : previous;
      minor = inside ? next : minor;
    }
    double step = minor * previous / squares;
    w[group + space.shift] = Math.abs(step) < w[group + space.trusted] ? x - step : x;
  }
}
