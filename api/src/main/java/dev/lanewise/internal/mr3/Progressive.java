package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.mr3.Stationary.BREAK_RATIO;
import static dev.lanewise.internal.mr3.Stationary.nudged;

/**
 * The progressive transform LDLᵀ - τ = URUᵀ, from the bottom up, and the search for the twist.
 *
 * <p>Willems and Lang do not print it. It follows from r(i) = p(i) + g(i), where g(i) is the
 * coupling to the row above. A single pivot has p(i) = d(i) p(i+1) / r(i+1) - τ. A block has r(i+1)
 * = c - w - τ with w = e(i+1)² / r(i+2), and p(i) = x / r(i+1) - τ. As in their Algorithm 3.3, x
 * has two forms: d r(i+1) - e(i)², whose errors can move into the shift unless w is much larger
 * than that, and Δ p(i+2) / r(i+2) - d τ. In every row, γ(i) = s(i) + p(i).
 */
public class Progressive {
  /** Makes the steps, which have no state. */
  protected Progressive() {}

  /** Transforms a run of single pivots, last one first, and tries a twist in each row. */
  public void singles(Node node, int from, int to, Panel panel) {
    for (int i = to - 1; i >= from; i--) {
      single(node, i, panel);
      tryTwist(i, panel);
    }
  }

  private static void single(Node node, int i, Panel panel) {
    double d = node.pivots[i];
    double coupling = node.coupling[i];
    int below = (i + 1) * panel.stride;
    for (int j = 0; j < panel.size; j++) {
      double tau = panel.shift[j];
      double p = panel.auxiliary[j] - tau;
      double r = 1 / nudged(p + coupling, tau);
      panel.shifted[below + j] = r;
      panel.auxiliary[j] = nudged(p, tau) * d * r;
    }
  }

  /** Transforms the end of a block. */
  public void blockEnd(Node node, int i, Panel panel) {
    double d = node.pivots[i - 1];
    double sign = Math.signum(d);
    double inner = node.e[i - 1] * node.e[i - 1];
    double square = node.e[i] * node.e[i];
    double determinant = node.determinant(i - 1);
    int below = (i + 1) * panel.stride;
    for (int j = 0; j < panel.size; j++) {
      double tau = panel.shift[j];
      double p = panel.auxiliary[j] - tau;
      double r = 1 / nudged(p + node.coupling[i], tau);
      double w = r * square;
      double next = node.pivots[i] - w;
      panel.shifted[below + j] = r;
      panel.auxiliary[j] = next;
      panel.x[j] =
          Math.abs(w * sign) <= Math.abs(tau) * BREAK_RATIO
              ? fma(next - tau, d, -inner)
              : fma(nudged(p, tau) * r, determinant, tau * -d);
    }
  }

  /** Transforms the start of a block. */
  public void blockStart(int i, Panel panel) {
    int below = (i + 1) * panel.stride;
    for (int j = 0; j < panel.size; j++) {
      double tau = panel.shift[j];
      double r = 1 / nudged(panel.auxiliary[j] - tau, tau);
      panel.shifted[below + j] = r;
      panel.auxiliary[j] = panel.x[j] * r;
    }
  }

  /** Moves each twist to row i if |γ| is the least so far. */
  public void tryTwist(int i, Panel panel) {
    int row = i * panel.stride;
    for (int j = 0; j < panel.size; j++) {
      double term = panel.auxiliary[j];
      double gamma =
          fma(Math.abs(term), Panel.CANCELLATION, Math.abs(panel.shifted[row + j] + term));
      if (gamma < panel.gamma[j]) {
        panel.gamma[j] = gamma;
        panel.twist[j] = i;
      }
    }
  }
}
