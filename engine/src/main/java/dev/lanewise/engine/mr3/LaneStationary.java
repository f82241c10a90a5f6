package dev.lanewise.engine.mr3;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanewise.internal.mr3.Node;
import dev.lanewise.internal.mr3.Stationary;
import dev.lanewise.internal.mr3.Sweep;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@link Stationary}. */
final class LaneStationary extends Stationary {
  @Override
  public void singles(Node node, int from, int to, Sweep sweep) {
    for (int a = 0; a < sweep.size; a += 2 * WIDTH) {
      singles(node, from, to, sweep, a, LaneMr3Kernels.partner(a, sweep.size));
    }
  }

  private static void singles(Node node, int from, int to, Sweep sweep, int a, int b) {
    DoubleVector one = broadcast(DOUBLES, 1.0);
    int stride = sweep.stride;
    DoubleVector minusTauA = fromArray(DOUBLES, sweep.shift, a).neg();
    DoubleVector minusTauB = fromArray(DOUBLES, sweep.shift, b).neg();
    DoubleVector nudgeA = minusTauA.mul(-NUDGE);
    DoubleVector nudgeB = minusTauB.mul(-NUDGE);
    DoubleVector tA = fromArray(DOUBLES, sweep.shifted, from * stride + a);
    DoubleVector tB = fromArray(DOUBLES, sweep.shifted, from * stride + b);
    for (int i = from; i < to; i++) {
      DoubleVector d = broadcast(DOUBLES, node.pivots[i]);
      DoubleVector coupling = broadcast(DOUBLES, node.coupling[i]);
      DoubleVector rA = one.div(tA.add(d).add(nudgeA));
      DoubleVector rB = one.div(tB.add(d).add(nudgeB));
      tA = tA.add(nudgeA).mul(coupling).fma(rA, minusTauA);
      tB = tB.add(nudgeB).mul(coupling).fma(rB, minusTauB);
      rA.intoArray(sweep.inverse, i * stride + a);
      rB.intoArray(sweep.inverse, i * stride + b);
      tA.intoArray(sweep.shifted, (i + 1) * stride + a);
      tB.intoArray(sweep.shifted, (i + 1) * stride + b);
    }
  }

  @Override
  public void blockStart(Node node, int i, Sweep sweep) {
    double d = node.pivots[i];
    double sign = Math.signum(d);
    double square = node.e[i] * node.e[i];
    int row = i * sweep.stride;
    for (int j = 0; j < sweep.size; j += WIDTH) {
      DoubleVector tau = fromArray(DOUBLES, sweep.shift, j);
      DoubleVector nudge = tau.mul(NUDGE);
      DoubleVector t = fromArray(DOUBLES, sweep.shifted, row + j);
      DoubleVector r = broadcast(DOUBLES, 1.0).div(t.add(d).add(nudge));
      DoubleVector minusS = r.mul(square);
      DoubleVector next = minusS.add(tau).neg();
      r.intoArray(sweep.inverse, row + j);
      next.intoArray(sweep.shifted, row + sweep.stride + j);
      DoubleVector formulaOne = next.fma(broadcast(DOUBLES, d), broadcast(DOUBLES, square));
      DoubleVector formulaTwo = minusS.fma(t.add(nudge), tau.mul(-d));
      formulaTwo
          .blend(formulaOne, minusS.mul(sign).compare(LE, tau.abs().mul(BREAK_RATIO)))
          .intoArray(sweep.x, j);
    }
  }

  @Override
  public void blockEnd(Node node, int i, Sweep sweep) {
    double c = node.pivots[i];
    double factor = node.coupling[i - 1];
    int row = i * sweep.stride;
    for (int j = 0; j < sweep.size; j += WIDTH) {
      DoubleVector tau = fromArray(DOUBLES, sweep.shift, j);
      DoubleVector r =
          broadcast(DOUBLES, 1.0)
              .div(fromArray(DOUBLES, sweep.shifted, row + j).add(c).add(tau.mul(NUDGE)));
      r.intoArray(sweep.inverse, row + j);
      DoubleVector next = fromArray(DOUBLES, sweep.x, j).mul(factor).fma(r, tau.neg());
      next.intoArray(sweep.shifted, row + sweep.stride + j);
    }
  }
}
