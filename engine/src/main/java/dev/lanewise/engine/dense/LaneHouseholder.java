package dev.lanewise.engine.dense;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanewise.internal.dense.Householder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link Householder}. */
final class LaneHouseholder {
  private LaneHouseholder() {}

  static void generate(double[] w, int v, int step, int length, int tau, int beta) {
    DoubleVector tail = broadcast(DOUBLES, 0.0);
    for (int i = 1; i < length; i++) {
      DoubleVector x = fromArray(DOUBLES, w, v + i * step);
      tail = x.fma(x, tail);
    }
    DoubleVector head = fromArray(DOUBLES, w, v);
    DoubleVector norm = head.fma(head, tail).sqrt();
    DoubleVector signed = norm.blend(norm.neg(), head.lt(0.0));
    VectorMask<Double> needed = tail.compare(GT, Householder.NEGLIGIBLE_SQUARES);
    DoubleVector sum = head.add(signed);
    sum.intoArray(w, v);
    broadcast(DOUBLES, 0.0)
        .blend(broadcast(DOUBLES, 1.0).div(signed.mul(sum)), needed)
        .intoArray(w, tau);
    head.blend(signed.neg(), needed).intoArray(w, beta);
  }

  static void reflect(
      double[] w, int v, int step, int length, int tau, int y, int yStep, int gap, int count) {
    int second = Math.min(1, count - 1) * gap;
    int third = Math.min(2, count - 1) * gap;
    int fourth = (count - 1) * gap;
    DoubleVector dot0 = broadcast(DOUBLES, 0.0);
    DoubleVector dot1 = dot0;
    DoubleVector dot2 = dot0;
    DoubleVector dot3 = dot0;
    for (int i = 0, at = y; i < length; i++, at += yStep) {
      DoubleVector x = fromArray(DOUBLES, w, v + i * step);
      dot0 = x.fma(fromArray(DOUBLES, w, at), dot0);
      dot1 = x.fma(fromArray(DOUBLES, w, at + second), dot1);
      dot2 = x.fma(fromArray(DOUBLES, w, at + third), dot2);
      dot3 = x.fma(fromArray(DOUBLES, w, at + fourth), dot3);
    }
    DoubleVector factor = fromArray(DOUBLES, w, tau).neg();
    DoubleVector share0 = factor.mul(dot0);
    DoubleVector share1 = factor.mul(dot1);
    DoubleVector share2 = factor.mul(dot2);
    DoubleVector share3 = factor.mul(dot3);
    for (int i = 0, at = y; i < length; i++, at += yStep) {
      DoubleVector x = fromArray(DOUBLES, w, v + i * step);
      DoubleVector y0 = x.fma(share0, fromArray(DOUBLES, w, at));
      DoubleVector y1 = x.fma(share1, fromArray(DOUBLES, w, at + second));
      DoubleVector y2 = x.fma(share2, fromArray(DOUBLES, w, at + third));
      x.fma(share3, fromArray(DOUBLES, w, at + fourth)).intoArray(w, at + fourth);
      y2.intoArray(w, at + third);
      y1.intoArray(w, at + second);
      y0.intoArray(w, at);
    }
  }

  static void reflectBothSides(double[] w, int v, int length, int tau, int q) {
    int end = length * WIDTH;
    multiply(w, v, end, tau, q);
    DoubleVector dot = broadcast(DOUBLES, 0.0);
    for (int i = 0; i < end; i += WIDTH) {
      dot = fromArray(DOUBLES, w, v + i).fma(fromArray(DOUBLES, w, q + i), dot);
    }
    DoubleVector factor = fromArray(DOUBLES, w, tau).mul(dot).mul(-0.5);
    for (int i = 0; i < end; i += WIDTH) {
      factor.fma(fromArray(DOUBLES, w, v + i), fromArray(DOUBLES, w, q + i)).intoArray(w, q + i);
    }
    update(w, v, end, q);
  }

  /** Takes two columns at a time, which halves the traffic in p. */
  private static void multiply(double[] w, int v, int end, int tau, int p) {
    for (int i = 0; i < end; i += WIDTH) {
      broadcast(DOUBLES, 0.0).intoArray(w, p + i);
    }
    DoubleVector factor = fromArray(DOUBLES, w, tau).neg();
    int left = v + end;
    int j = 0;
    for (int k = WIDTH; k < end; j += 2 * WIDTH, k += 2 * WIDTH) {
      int right = left + end - k;
      DoubleVector vj = fromArray(DOUBLES, w, v + j);
      DoubleVector vk = fromArray(DOUBLES, w, v + k);
      DoubleVector corner = fromArray(DOUBLES, w, left + k);
      DoubleVector sumJ =
          corner.fma(vk, fromArray(DOUBLES, w, left + j).fma(vj, fromArray(DOUBLES, w, p + j)));
      DoubleVector sumK =
          fromArray(DOUBLES, w, right + k).fma(vk, corner.fma(vj, fromArray(DOUBLES, w, p + k)));
      for (int i = k + WIDTH; i < end; i += WIDTH) {
        DoubleVector vi = fromArray(DOUBLES, w, v + i);
        DoubleVector aj = fromArray(DOUBLES, w, left + i);
        DoubleVector ak = fromArray(DOUBLES, w, right + i);
        sumJ = aj.fma(vi, sumJ);
        sumK = ak.fma(vi, sumK);
        ak.fma(vk, aj.fma(vj, fromArray(DOUBLES, w, p + i))).intoArray(w, p + i);
      }
      factor.mul(sumJ).intoArray(w, p + j);
      factor.mul(sumK).intoArray(w, p + k);
      left = right + end - k - WIDTH;
    }
    if (j < end) {
      fromArray(DOUBLES, w, left + j)
          .fma(fromArray(DOUBLES, w, v + j), fromArray(DOUBLES, w, p + j))
          .mul(factor)
          .intoArray(w, p + j);
    }
  }

  /** Takes two columns at a time, which halves the loads of v and q. */
  private static void update(double[] w, int v, int end, int q) {
    int left = v + end;
    for (int j = 0; j < end; j += 2 * WIDTH) {
      int k = Math.min(j + WIDTH, end - WIDTH);
      int right = left + end - j - WIDTH;
      DoubleVector vj = fromArray(DOUBLES, w, v + j);
      DoubleVector qj = fromArray(DOUBLES, w, q + j);
      DoubleVector vk = fromArray(DOUBLES, w, v + k);
      DoubleVector qk = fromArray(DOUBLES, w, q + k);
      vj.fma(qj, qj.fma(vj, fromArray(DOUBLES, w, left + j))).intoArray(w, left + j);
      for (int i = j + WIDTH; i < end; i += WIDTH) {
        DoubleVector vi = fromArray(DOUBLES, w, v + i);
        DoubleVector qi = fromArray(DOUBLES, w, q + i);
        vi.fma(qj, qi.fma(vj, fromArray(DOUBLES, w, left + i))).intoArray(w, left + i);
        vi.fma(qk, qi.fma(vk, fromArray(DOUBLES, w, right + i))).intoArray(w, right + i);
      }
      left = right + end - j - 2 * WIDTH;
    }
  }
}
