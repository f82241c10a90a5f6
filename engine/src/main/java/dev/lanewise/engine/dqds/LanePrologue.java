package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.Group.E;
import static dev.lanewise.engine.dqds.Group.FACTOR;
import static dev.lanewise.engine.dqds.Group.ROW;
import static dev.lanewise.engine.dqds.Group.TOP;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.lanewise.internal.dqds.FastDqds;
import dev.lanewise.internal.dqds.FastPath;
import dev.lanewise.internal.dqds.Form;
import dev.lanewise.internal.dqds.RootFreeQr;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Scales a group's bands and brings them to the form that its kernel takes, as {@link FastPath}
 * does for one problem. Each step works on one vector of lanes.
 */
final class LanePrologue {
  private LanePrologue() {}

  static void prepare(Group group, Form form) {
    double[] z = group.z;
    int bottom = group.bottom;
    for (int lane = group.origin; lane < group.origin + Group.SIZE; lane += WIDTH) {
      chooseFactors(z, bottom, lane, form);
      switch (form) {
        case BIDIAGONAL -> square(z, bottom, lane);
        case QD -> scale(z, bottom, lane);
        case TRIDIAGONAL -> squareOffDiagonal(z, bottom, lane);
      }
      if (form != Form.TRIDIAGONAL) {
        flip(z, bottom, lane);
      }
    }
  }

  /** Writes each lane's scaling factor, or zero if its problem is for the handler. */
  private static void chooseFactors(double[] z, int bottom, int lane, Form form) {
    LongVector diagonal = broadcast(DOUBLES, 0.0).reinterpretAsLongs();
    LongVector offDiagonal = diagonal;
    for (int at = TOP + lane; at <= bottom + lane; at += ROW) {
      diagonal = diagonal.max(fromArray(DOUBLES, z, at).abs().reinterpretAsLongs());
      offDiagonal = offDiagonal.max(fromArray(DOUBLES, z, at + E).abs().reinterpretAsLongs());
    }
    LongVector bits = diagonal.max(offDiagonal);
    DoubleVector largest = bits.reinterpretAsDoubles();
    VectorMask<Double> fit =
        largest
            .compare(VectorOperators.GE, FastPath.leastNorm(form))
            .and(largest.compare(VectorOperators.LE, FastPath.GREATEST_NORM))
            .and(offDiagonal.reinterpretAsDoubles().compare(VectorOperators.GT, 0.0));
    broadcast(DOUBLES, 0.0)
        .blend(
            broadcast(DOUBLES, FastPath.scaleOf(form))
                .div(bits.and(FastPath.EXPONENT_BITS).reinterpretAsDoubles()),
            fit)
        .intoArray(z, FACTOR + lane);
  }

  /** Scales qd-arrays, and zeroes the factor of any with a negative entry. */
  private static void scale(double[] z, int bottom, int lane) {
    DoubleVector factor = fromArray(DOUBLES, z, FACTOR + lane);
    DoubleVector kept = factor;
    for (int at = TOP + lane; at <= bottom + lane; at += ROW) {
      DoubleVector q = fromArray(DOUBLES, z, at);
      DoubleVector e = fromArray(DOUBLES, z, at + E);
      kept = kept.blend(0.0, q.lt(0).or(e.lt(0)));
      q.mul(factor).intoArray(z, at);
      e.mul(factor).add(FastDqds.LEAST_E).intoArray(z, at + E);
    }
    kept.intoArray(z, FACTOR + lane);
  }

  /** Squares bidiagonals' entries. */
  private static void square(double[] z, int bottom, int lane) {
    DoubleVector factor = fromArray(DOUBLES, z, FACTOR + lane);
    for (int at = TOP + lane; at <= bottom + lane; at += ROW) {
      DoubleVector a = fromArray(DOUBLES, z, at).mul(factor);
      DoubleVector b = fromArray(DOUBLES, z, at + E).mul(factor);
      a.mul(a).intoArray(z, at);
      b.mul(b).add(FastDqds.LEAST_E).intoArray(z, at + E);
    }
  }

  /** Scales tridiagonals, and squares their off-diagonal entries. */
  private static void squareOffDiagonal(double[] z, int bottom, int lane) {
    DoubleVector factor = fromArray(DOUBLES, z, FACTOR + lane);
    for (int at = TOP + lane; at <= bottom + lane; at += ROW) {
      DoubleVector b = fromArray(DOUBLES, z, at + E).mul(factor);
      fromArray(DOUBLES, z, at).mul(factor).intoArray(z, at);
      b.mul(b).add(RootFreeQr.LEAST_SQUARE).intoArray(z, at + E);
    }
  }

  /** Reverses the arrays whose small end is at the top. */
  private static void flip(double[] z, int bottom, int lane) {
    VectorMask<Double> flipped =
        fromArray(DOUBLES, z, TOP + lane).lt(fromArray(DOUBLES, z, bottom + lane));
    for (int up = TOP + lane, down = bottom + lane; up < down; up += ROW, down -= ROW) {
      DoubleVector upperQ = fromArray(DOUBLES, z, up);
      DoubleVector lowerQ = fromArray(DOUBLES, z, down);
      DoubleVector upperE = fromArray(DOUBLES, z, up + E);
      DoubleVector lowerE = fromArray(DOUBLES, z, down - ROW + E);
      upperQ.blend(lowerQ, flipped).intoArray(z, up);
      lowerQ.blend(upperQ, flipped).intoArray(z, down);
      upperE.blend(lowerE, flipped).intoArray(z, up + E);
      lowerE.blend(upperE, flipped).intoArray(z, down - ROW + E);
    }
  }
}
