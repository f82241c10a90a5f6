package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/** Turns a panel's twisted factorizations into unit vectors, and measures their residuals. */
public class Twisted {
  /** Makes the steps, which have no state. */
  protected Twisted() {}

  /** Computes the vectors from their twists upward. */
  public void solveAbove(double[] e, Panel panel) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    for (int i = panel.order - 1; i >= 0; i--) {
      for (int j = 0; j < panel.size; j++) {
        int at = i * stride + j;
        z[at] = i >= panel.twist[j] ? 1 : flushed(z[at] * -e[i] * z[at + stride]);
      }
    }
  }

  /** Computes the vectors below their twists, and sums the squares of even and odd rows. */
  public void solveBelow(double[] e, Panel panel) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    for (int i = 0; i < panel.order; i++) {
      int half = (i & 1) * stride;
      for (int j = 0; j < panel.size; j++) {
        int at = i * stride + j;
        panel.scale[half + j] = fma(z[at], z[at], panel.scale[half + j]);
        if (i >= panel.twist[j]) {
          z[at + stride] = flushed(panel.shifted[at + stride] * -e[i] * z[at]);
        }
      }
    }
  }

  private static double flushed(double entry) {
    return Math.abs(entry) < Panel.VANISHING ? 0 : entry;
  }

  /** Scales even and odd rows to their norms, and finds each vector's peak. */
  public void normalize(Panel panel) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    for (int i = 0; i < panel.order; i++) {
      int half = (i & 1) * stride;
      double weight = panel.decidesSign(i) ? 1 : 0;
      for (int j = 0; j < panel.size; j++) {
        double entry = z[i * stride + j] * panel.scale[half + j];
        z[i * stride + j] = entry;
        if (Math.abs(entry) * weight > Math.abs(panel.peak[j])) {
          panel.peak[j] = entry;
        }
      }
    }
  }

  /** Sums the squares of each vector's residual. */
  public void measure(double[] diagonal, double[] e, Panel panel) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    for (int i = 0; i < panel.order; i++) {
      int above = Math.max(i - 1, 0);
      double eAbove = i > 0 ? e[above] : 0;
      for (int j = 0; j < panel.size; j++) {
        int at = i * stride + j;
        double neighbours = fma(z[at + stride], e[i], z[above * stride + j] * eAbove);
        double residual = fma(diagonal[i] - panel.value[j], z[at], neighbours);
        panel.residual[j] = fma(residual, residual, panel.residual[j]);
      }
    }
  }
}
