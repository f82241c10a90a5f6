package dev.lanewise.internal.dense;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.dense.DenseWorkspace.BLOCK;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/** The steps on a block of four vectors, which is stored by rows. */
@Kernel.Unrolled
public class VectorBlock {
  private static final int ROW = BLOCK * WIDTH;

  /** Fills a block with the identity's columns from number {@code first} on. */
  @Kernel
  public void identity(double[] w, int block, int rows, int first) {
    for (int i = 0; i < rows * BLOCK; i++) {
      w[block + i * WIDTH] = 0;
    }
    for (int j = 0; j < Math.min(BLOCK, rows - first); j++) {
      w[block + (first + j) * ROW + j * WIDTH] = 1;
    }
  }

  /**
   * Applies one sweep's rotations, from row {@code last} up to row {@code first}. That of rows i
   * and i + 1 is at {@code log + i * step}.
   */
  @Kernel
  public void rotate(double[] w, int block, int first, int last, int log, int step) {
    int at = block + last * ROW;
    double y0 = w[at];
    double y1 = w[at + WIDTH];
    double y2 = w[at + 2 * WIDTH];
    double y3 = w[at + 3 * WIDTH];
    for (int i = last - 1; i >= first; i--) {
      at -= ROW;
      double c = w[log + i * step];
      double s = w[log + i * step + WIDTH];
      y0 = rotatePair(w, at, y0, c, s);
      y1 = rotatePair(w, at + WIDTH, y1, c, s);
      y2 = rotatePair(w, at + 2 * WIDTH, y2, c, s);
      y3 = rotatePair(w, at + 3 * WIDTH, y3, c, s);
    }
    w[at] = y0;
    w[at + WIDTH] = y1;
    w[at + 2 * WIDTH] = y2;
    w[at + 3 * WIDTH] = y3;
  }

  /** Stores the lower component of a rotated pair, and returns the upper. */
  private static double rotatePair(double[] w, int at, double lower, double c, double s) {
    double upper = w[at];
    w[at + ROW] = fma(c, lower, s * upper);
    return fma(-s, lower, c * upper);
  }

  /**
   * Applies two consecutive reflections in one pass, which halves the stores. The first has the
   * vector v, and leaves row y alone; the second has u, which is one longer. Their factors are in
   * the cell after {@code taus}, and in that cell.
   */
  @Kernel
  public void reflectTwice(double[] w, int u, int v, int step, int length, int taus, int y) {
    double head = w[u];
    double overlap = 0;
    double[] alongU = new double[BLOCK];
    double[] alongV = new double[BLOCK];
    for (int k = 0; k < BLOCK; k++) {
      alongU[k] = head * w[y + k * WIDTH];
      alongV[k] = 0;
    }
    for (int i = 0; i < length; i++) {
      double ui = w[u + (i + 1) * step];
      double vi = w[v + i * step];
      for (int k = 0; k < BLOCK; k++) {
        double x = w[y + (i + 1) * ROW + k * WIDTH];
        alongU[k] = fma(ui, x, alongU[k]);
        alongV[k] = fma(vi, x, alongV[k]);
      }
      overlap = fma(ui, vi, overlap);
    }
    for (int k = 0; k < BLOCK; k++) {
      alongV[k] *= -w[taus + WIDTH];
      alongU[k] = -w[taus] * fma(overlap, alongV[k], alongU[k]);
    }
    for (int k = 0; k < BLOCK; k++) {
      w[y + k * WIDTH] = fma(head, alongU[k], w[y + k * WIDTH]);
    }
    for (int i = 0; i < length; i++) {
      double ui = w[u + (i + 1) * step];
      double vi = w[v + i * step];
      for (int k = 0; k < BLOCK; k++) {
        int at = y + (i + 1) * ROW + k * WIDTH;
        w[at] = fma(ui, alongU[k], fma(vi, alongV[k], w[at]));
      }
    }
  }

  /**
   * Takes the roundoff out of one vector's length, by a Newton step, and stores the sign of its
   * first component of largest magnitude.
   */
  @Kernel
  public void normalize(double[] w, int y, int length, int sign) {
    double excess = -1;
    for (int i = 0; i < length; i++) {
      excess = fma(w[y + i * ROW], w[y + i * ROW], excess);
    }
    double correction = excess * -0.5;
    double largest = 0;
    for (int i = 0; i < length; i++) {
      double x = fma(w[y + i * ROW], correction, w[y + i * ROW]);
      w[y + i * ROW] = x;
      largest = Math.abs(x) > Math.abs(largest) ? x : largest;
    }
    w[sign] = largest < 0 ? -1 : 1;
  }

  /** Reverses a sign if d is negative. */
  @Kernel
  public void flip(double[] w, int sign, int d) {
    w[sign] = w[d] < 0 ? -w[sign] : w[sign];
  }
}
