package dev.lanewise.internal.dense;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.kernel.Kernel;

/** Reflections H = I - tau v vᵀ. The vector v is not normalized, which saves a division. */
public class Householder {
  /**
   * A tail whose squares sum to less is dropped: it is far below roundoff, and tau stays finite.
   */
  private static final double NEGLIGIBLE_SQUARES = 0x1p-800;

  /** Turns a vector x into the v for which H x = (beta, 0, ..., 0). Without a tail, tau is 0. */
  @Kernel
  public void generate(double[] w, int v, int step, int length, int tau, int beta) {
    double tail = 0;
    for (int i = 1; i < length; i++) {
      double x = w[v + i * step];
      tail = fma(x, x, tail);
    }
    double head = w[v];
    double norm = Math.sqrt(fma(head, head, tail));
    double signed = head < 0 ? -norm : norm;
    boolean needed = tail > NEGLIGIBLE_SQUARES;
    w[v] = head + signed;
    w[tau] = needed ? 1 / (signed * (head + signed)) : 0;
    w[beta] = needed ? -signed : head;
  }

  /**
   * Applies H to {@code count} vectors, at most four, which start {@code gap} apart. Where there
   * are fewer, the last is done several times over, to the same effect.
   */
  @Kernel
  public void reflect(
      double[] w, int v, int step, int length, int tau, int y, int yStep, int gap, int count) {
    int second = Math.min(1, count - 1) * gap;
    int third = Math.min(2, count - 1) * gap;
    int fourth = (count - 1) * gap;
    double dot0 = 0;
    double dot1 = 0;
    double dot2 = 0;
    double dot3 = 0;
    for (int i = 0, at = y; i < length; i++, at += yStep) {
      double x = w[v + i * step];
      dot0 = fma(x, w[at], dot0);
      dot1 = fma(x, w[at + second], dot1);
      dot2 = fma(x, w[at + third], dot2);
      dot3 = fma(x, w[at + fourth], dot3);
    }
    double factor = -w[tau];
    dot0 *= factor;
    dot1 *= factor;
    dot2 *= factor;
    dot3 *= factor;
    for (int i = 0, at = y; i < length; i++, at += yStep) {
      double x = w[v + i * step];
      double y0 = fma(x, dot0, w[at]);
      double y1 = fma(x, dot1, w[at + second]);
      double y2 = fma(x, dot2, w[at + third]);
      w[at + fourth] = fma(x, dot3, w[at + fourth]);
      w[at + third] = y2;
      w[at + second] = y1;
      w[at] = y0;
    }
  }

  /**
   * Replaces the packed lower triangle A that follows v by H A H = A + v qᵀ + q vᵀ, where q = p -
   * (tau vᵀp / 2) v and p = -tau A v.
   */
  @Kernel
  public void reflectBothSides(double[] w, int v, int length, int tau, int q) {
    int end = length * WIDTH;
    multiply(w, v, end, tau, q);
    double dot = 0;
    for (int i = 0; i < end; i += WIDTH) {
      dot = fma(w[v + i], w[q + i], dot);
    }
    double factor = dot * w[tau] * -0.5;
    for (int i = 0; i < end; i += WIDTH) {
      w[q + i] = fma(factor, w[v + i], w[q + i]);
    }
    update(w, v, end, q);
  }

  /** Forms p from two columns at a time, which halves the traffic in p. */
  @Kernel
  public void multiply(double[] w, int v, int end, int tau, int p) {
    for (int i = 0; i < end; i += WIDTH) {
      w[p + i] = 0;
    }
    double factor = -w[tau];
    int left = v + end;
    int j = 0;
    for (int k = WIDTH; k < end; j += 2 * WIDTH, k += 2 * WIDTH) {
      int right = left + end - k;
      double vj = w[v + j];
      double vk = w[v + k];
      double corner = w[left + k];
      double sumJ = fma(corner, vk, fma(w[left + j], vj, w[p + j]));
      double sumK = fma(w[right + k], vk, fma(corner, vj, w[p + k]));
      for (int i = k + WIDTH; i < end; i += WIDTH) {
        sumJ = fma(w[left + i], w[v + i], sumJ);
        sumK = fma(w[right + i], w[v + i], sumK);
        w[p + i] = fma(w[right + i], vk, fma(w[left + i], vj, w[p + i]));
      }
      w[p + j] = factor * sumJ;
      w[p + k] = factor * sumK;
      left = right + end - k - WIDTH;
    }
    if (j < end) {
      w[p + j] = fma(w[left + j], w[v + j], w[p + j]) * factor;
    }
  }

  /** Updates two columns at a time, which halves the loads of v and q. */
  @Kernel
  public void update(double[] w, int v, int end, int q) {
    int left = v + end;
    for (int j = 0; j < end; j += 2 * WIDTH) {
      int k = Math.min(j + WIDTH, end - WIDTH);
      int right = left + end - j - WIDTH;
      double vj = w[v + j];
      double qj = w[q + j];
      double vk = w[v + k];
      double qk = w[q + k];
      w[left + j] = fma(vj, qj, fma(qj, vj, w[left + j]));
      for (int i = j + WIDTH; i < end; i += WIDTH) {
        double vi = w[v + i];
        double qi = w[q + i];
        w[left + i] = fma(vi, qj, fma(qi, vj, w[left + i]));
        w[right + i] = fma(vi, qk, fma(qi, vk, w[right + i]));
      }
      left = right + end - j - 2 * WIDTH;
    }
  }
}
