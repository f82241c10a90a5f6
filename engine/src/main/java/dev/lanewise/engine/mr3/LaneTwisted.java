package dev.lanewise.engine.mr3;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanewise.internal.mr3.Panel;
import dev.lanewise.internal.mr3.Twisted;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@link Twisted}. Each vector of lanes goes through all rows in registers. */
final class LaneTwisted extends Twisted {
  @Override
  public void solveAbove(double[] e, Panel panel) {
    for (int j = 0; j < panel.size; j += WIDTH) {
      solveAbove(e, panel, j);
    }
  }

  private static void solveAbove(double[] e, Panel panel, int j) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector vanishing = broadcast(DOUBLES, Panel.VANISHING);
    DoubleVector twist = fromArray(DOUBLES, panel.twist, j);
    DoubleVector entry = fromArray(DOUBLES, z, panel.order * stride + j);
    for (int i = panel.order - 1; i >= 0; i--) {
      DoubleVector next = fromArray(DOUBLES, z, i * stride + j).mul(-e[i]).mul(entry);
      entry =
          next.blend(zero, next.abs().lt(vanishing))
              .blend(one, twist.compare(LE, broadcast(DOUBLES, (double) i)));
      entry.intoArray(z, i * stride + j);
    }
  }

  @Override
  public void solveBelow(double[] e, Panel panel) {
    for (int j = 0; j < panel.size; j += WIDTH) {
      solveBelow(e, panel, j);
    }
  }

  private static void solveBelow(double[] e, Panel panel, int j) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector vanishing = broadcast(DOUBLES, Panel.VANISHING);
    DoubleVector twist = fromArray(DOUBLES, panel.twist, j);
    DoubleVector entry = fromArray(DOUBLES, z, j);
    for (int i = 0; i < panel.order; i++) {
      int half = (i & 1) * stride + j;
      int below = (i + 1) * stride + j;
      entry.fma(entry, fromArray(DOUBLES, panel.scale, half)).intoArray(panel.scale, half);
      DoubleVector next = fromArray(DOUBLES, panel.shifted, below).mul(-e[i]).mul(entry);
      entry =
          next.blend(zero, next.abs().lt(vanishing))
              .blend(fromArray(DOUBLES, z, below), broadcast(DOUBLES, (double) i).lt(twist));
      entry.intoArray(z, below);
    }
  }

  @Override
  public void normalize(Panel panel) {
    for (int j = 0; j < panel.size; j += WIDTH) {
      normalize(panel, j);
    }
  }

  private static void normalize(Panel panel, int j) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    DoubleVector peak = fromArray(DOUBLES, panel.peak, j);
    for (int i = 0; i < panel.order; i++) {
      double weight = panel.decidesSign(i) ? 1 : 0;
      DoubleVector entry =
          fromArray(DOUBLES, z, i * stride + j)
              .mul(fromArray(DOUBLES, panel.scale, (i & 1) * stride + j));
      entry.intoArray(z, i * stride + j);
      peak = peak.blend(entry, peak.abs().lt(entry.abs().mul(weight)));
    }
    peak.intoArray(panel.peak, j);
  }

  @Override
  public void measure(double[] diagonal, double[] e, Panel panel) {
    for (int j = 0; j < panel.size; j += WIDTH) {
      measure(diagonal, e, panel, j);
    }
  }

  private static void measure(double[] diagonal, double[] e, Panel panel, int j) {
    double[] z = panel.inverse;
    int stride = panel.stride;
    DoubleVector value = fromArray(DOUBLES, panel.value, j);
    DoubleVector sum = fromArray(DOUBLES, panel.residual, j);
    DoubleVector fromAbove = fromArray(DOUBLES, z, j).mul(0.0);
    for (int i = 0; i < panel.order; i++) {
      DoubleVector entry = fromArray(DOUBLES, z, i * stride + j);
      DoubleVector coupling = broadcast(DOUBLES, e[i]);
      DoubleVector neighbours =
          fromArray(DOUBLES, z, (i + 1) * stride + j).fma(coupling, fromAbove);
      DoubleVector residual = broadcast(DOUBLES, diagonal[i]).sub(value).fma(entry, neighbours);
      sum = residual.fma(residual, sum);
      fromAbove = entry.mul(coupling);
    }
    sum.intoArray(panel.residual, j);
  }
}
