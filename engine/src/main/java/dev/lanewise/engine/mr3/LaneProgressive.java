package dev.lanewise.engine.mr3;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.internal.mr3.Stationary.BREAK_RATIO;
import static dev.lanewise.internal.mr3.Stationary.NUDGE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanewise.internal.mr3.Node;
import dev.lanewise.internal.mr3.Panel;
import dev.lanewise.internal.mr3.Progressive;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link Progressive}. */
final class LaneProgressive extends Progressive {
  @Override
  public void singles(Node node, int from, int to, Panel panel) {
    for (int a = 0; a < panel.size; a += 2 * WIDTH) {
      singles(node, from, to, panel, a, LaneMr3Kernels.partner(a, panel.size));
    }
  }

  private static void singles(Node node, int from, int to, Panel panel, int a, int b) {
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector cancellation = broadcast(DOUBLES, Panel.CANCELLATION);
    int stride = panel.stride;
    DoubleVector tauA = fromArray(DOUBLES, panel.shift, a);
    DoubleVector tauB = fromArray(DOUBLES, panel.shift, b);
    DoubleVector nudgeA = tauA.mul(NUDGE);
    DoubleVector nudgeB = tauB.mul(NUDGE);
    DoubleVector termA = fromArray(DOUBLES, panel.auxiliary, a);
    DoubleVector termB = fromArray(DOUBLES, panel.auxiliary, b);
    DoubleVector leastA = fromArray(DOUBLES, panel.gamma, a);
    DoubleVector leastB = fromArray(DOUBLES, panel.gamma, b);
    DoubleVector twistA = fromArray(DOUBLES, panel.twist, a);
    DoubleVector twistB = fromArray(DOUBLES, panel.twist, b);
    for (int i = to - 1; i >= from; i--) {
      DoubleVector d = broadcast(DOUBLES, node.pivots[i]);
      DoubleVector coupling = broadcast(DOUBLES, node.coupling[i]);
      DoubleVector row = broadcast(DOUBLES, (double) i);
      DoubleVector pA = termA.sub(tauA);
      DoubleVector pB = termB.sub(tauB);
      DoubleVector rA = one.div(pA.add(coupling).add(nudgeA));
      DoubleVector rB = one.div(pB.add(coupling).add(nudgeB));
      rA.intoArray(panel.shifted, (i + 1) * stride + a);
      rB.intoArray(panel.shifted, (i + 1) * stride + b);
      termA = pA.add(nudgeA).mul(d).mul(rA);
      termB = pB.add(nudgeB).mul(d).mul(rB);
      DoubleVector sumA = fromArray(DOUBLES, panel.shifted, i * stride + a).add(termA).abs();
      DoubleVector sumB = fromArray(DOUBLES, panel.shifted, i * stride + b).add(termB).abs();
      DoubleVector gammaA = termA.abs().fma(cancellation, sumA);
      DoubleVector gammaB = termB.abs().fma(cancellation, sumB);
      VectorMask<Double> lessA = gammaA.lt(leastA);
      VectorMask<Double> lessB = gammaB.lt(leastB);
      leastA = leastA.blend(gammaA, lessA);
      leastB = leastB.blend(gammaB, lessB);
      twistA = twistA.blend(row, lessA);
      twistB = twistB.blend(row, lessB);
    }
    termA.intoArray(panel.auxiliary, a);
    termB.intoArray(panel.auxiliary, b);
    leastA.intoArray(panel.gamma, a);
    leastB.intoArray(panel.gamma, b);
    twistA.intoArray(panel.twist, a);
    twistB.intoArray(panel.twist, b);
  }

  @Override
  public void blockEnd(Node node, int i, Panel panel) {
    double d = node.pivots[i - 1];
    double sign = Math.signum(d);
    double inner = node.e[i - 1] * node.e[i - 1];
    double square = node.e[i] * node.e[i];
    double determinant = node.determinant(i - 1);
    int below = (i + 1) * panel.stride;
    for (int j = 0; j < panel.size; j += WIDTH) {
      DoubleVector tau = fromArray(DOUBLES, panel.shift, j);
      DoubleVector nudge = tau.mul(NUDGE);
      DoubleVector p = fromArray(DOUBLES, panel.auxiliary, j).sub(tau);
      DoubleVector r = broadcast(DOUBLES, 1.0).div(p.add(node.coupling[i]).add(nudge));
      DoubleVector w = r.mul(square);
      DoubleVector next = broadcast(DOUBLES, node.pivots[i]).sub(w);
      r.intoArray(panel.shifted, below + j);
      next.intoArray(panel.auxiliary, j);
      DoubleVector formulaOne =
          next.sub(tau).fma(broadcast(DOUBLES, d), broadcast(DOUBLES, -inner));
      DoubleVector formulaTwo =
          p.add(nudge).mul(r).fma(broadcast(DOUBLES, determinant), tau.mul(-d));
      formulaTwo
          .blend(formulaOne, w.mul(sign).abs().compare(LE, tau.abs().mul(BREAK_RATIO)))
          .intoArray(panel.x, j);
    }
  }

  @Override
  public void blockStart(int i, Panel panel) {
    int below = (i + 1) * panel.stride;
    for (int j = 0; j < panel.size; j += WIDTH) {
      DoubleVector tau = fromArray(DOUBLES, panel.shift, j);
      DoubleVector r =
          broadcast(DOUBLES, 1.0)
              .div(fromArray(DOUBLES, panel.auxiliary, j).sub(tau).add(tau.mul(NUDGE)));
      r.intoArray(panel.shifted, below + j);
      fromArray(DOUBLES, panel.x, j).mul(r).intoArray(panel.auxiliary, j);
    }
  }

  @Override
  public void tryTwist(int i, Panel panel) {
    int row = i * panel.stride;
    for (int j = 0; j < panel.size; j += WIDTH) {
      DoubleVector term = fromArray(DOUBLES, panel.auxiliary, j);
      DoubleVector sum = fromArray(DOUBLES, panel.shifted, row + j).add(term).abs();
      DoubleVector gamma = term.abs().fma(broadcast(DOUBLES, Panel.CANCELLATION), sum);
      DoubleVector least = fromArray(DOUBLES, panel.gamma, j);
      VectorMask<Double> less = gamma.lt(least);
      least.blend(gamma, less).intoArray(panel.gamma, j);
      fromArray(DOUBLES, panel.twist, j)
          .blend(broadcast(DOUBLES, (double) i), less)
          .intoArray(panel.twist, j);
    }
  }
}
