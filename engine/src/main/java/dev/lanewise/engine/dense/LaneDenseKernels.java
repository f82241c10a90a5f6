package dev.lanewise.engine.dense;

import dev.lanewise.engine.lanes.Alignment;
import dev.lanewise.engine.lanes.Lanes;
import dev.lanewise.internal.dense.DenseKernels;
import dev.lanewise.internal.dense.Workspace;
import jdk.incubator.vector.DoubleVector;

/** The lane kernels of small eigenproblems and SVDs. */
public final class LaneDenseKernels implements DenseKernels {
  private final Alignment alignment = new Alignment();

  @Override
  public int width() {
    return Lanes.WIDTH;
  }

  @Override
  public int fastestStart(double[] w, long entries) {
    return alignment.start(w, entries);
  }

  @Override
  public void gather(double[] source, int from, int gap, int count, double[] w, int to) {
    if (count == Lanes.WIDTH) {
      for (int lane = 0; lane < Lanes.WIDTH; lane++) {
        w[to + lane] = source[from + lane * gap];
      }
    } else {
      for (int lane = 0; lane < Lanes.WIDTH; lane++) {
        w[to + lane] = source[from + Math.min(lane, count - 1) * gap];
      }
    }
  }

  @Override
  public void copy(double[] w, int from, int to) {
    DoubleVector.fromArray(Lanes.DOUBLES, w, from).intoArray(w, to);
  }

  @Override
  public void scale(double[] w, int from, int to, int unscale) {
    LaneScaling.scale(w, from, to, unscale);
  }

  @Override
  public void generate(double[] w, int v, int step, int length, int tau, int beta) {
    LaneHouseholder.generate(w, v, step, length, tau, beta);
  }

  @Override
  public void reflect(
      double[] w, int v, int step, int length, int tau, int y, int yStep, int gap, int count) {
    LaneHouseholder.reflect(w, v, step, length, tau, y, yStep, gap, count);
  }

  @Override
  public void reflectBothSides(double[] w, int v, int length, int tau, int scratch) {
    LaneHouseholder.reflectBothSides(w, v, length, tau, scratch);
  }

  @Override
  public int deflate(Workspace space, int last) {
    return LaneDeflation.deflate(space, last);
  }

  @Override
  public int chase(Workspace space, int last, int log) {
    LaneShift.choose(space, last);
    return LaneChase.chase(space, last, log);
  }

  @Override
  public boolean solvePlane(Workspace space, int pp, int pq, int qp, int qq, int rotations) {
    return LanePlane.solve(space, pp, pq, qp, qq, rotations);
  }

  @Override
  public void turn(Workspace space, int p, int q, int rotation) {
    LanePlane.turn(space, p, q, rotation);
  }

  @Override
  public void turnBlock(Workspace space, int pp, int pq, int qq, int rotation) {
    LanePlane.turnBlock(space, pp, pq, qq, rotation);
  }

  @Override
  public void isolate(Workspace space, int rotations) {
    LaneIsolation.isolate(space, rotations);
  }

  @Override
  public void rank(Workspace space, int group) {
    LaneRanking.rank(space, group);
  }

  @Override
  public void identity(double[] w, int strip, int rows, int first) {
    LaneStrip.identity(w, strip, rows, first);
  }

  @Override
  public void rotate(double[] w, int strip, int first, int last, int log, int step) {
    LaneStrip.rotate(w, strip, first, last, log, step);
  }

  @Override
  public void reflectTwice(double[] w, int u, int v, int step, int length, int taus, int y) {
    LaneStrip.reflectTwice(w, u, v, step, length, taus, y);
  }

  @Override
  public void normalize(double[] w, int y, int length, int sign) {
    LaneStrip.normalize(w, y, length, sign);
  }

  @Override
  public void flip(double[] w, int sign, int d) {
    LaneStrip.flip(w, sign, d);
  }
}
