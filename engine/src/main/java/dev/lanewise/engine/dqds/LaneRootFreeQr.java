package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.DeflationLog.TAIL;
import static dev.lanewise.engine.dqds.Group.B;
import static dev.lanewise.engine.dqds.Group.C;
import static dev.lanewise.engine.dqds.Group.E;
import static dev.lanewise.engine.dqds.Group.ROW;
import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.internal.dqds.FastDqds.ROUNDOFF;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.dqds.RootFreeQr;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link RootFreeQr}. */
final class LaneRootFreeQr {
  /** The diagonal of padding: a power of two beside which all else vanishes, so c is exactly 1. */
  private static final double PADDING = 0x1p200;

  private static final int SHIFT = Group.STATE;

  private final Group group;
  private final DeflationLog log;

  LaneRootFreeQr(Group group, DeflationLog log) {
    this.group = group;
    this.log = log;
  }

  /** Fills the group's values, in no order. */
  void solve(Counters counters) {
    double undither = 0;
    int origin = group.origin;
    log.start();
    for (int sweep = 0; log.longest > 0 && sweep < RootFreeQr.sweepLimit(group.n); sweep++) {
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        shift(lane);
      }
      sweep(RootFreeQr.dither(sweep));
      undither -= RootFreeQr.dither(sweep);
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        deflate(lane, undither);
      }
      log.endRound();
    }
    log.finish(counters, RootFreeQr.DIVISIONS_PER_ROW);
  }

  /** A lane that has just deflated has yet to slide, so its last 2x2 block is one row higher. */
  private void shift(int lane) {
    double[] z = group.z;
    int at = group.bottom - ROW + lane;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    VectorMask<Double> slide = fromArray(DOUBLES, z, TAIL + lane).compare(GT, zero);
    DoubleVector upper = fromArray(DOUBLES, z, at).blend(fromArray(DOUBLES, z, at - ROW), slide);
    DoubleVector last = fromArray(DOUBLES, z, at + ROW).blend(fromArray(DOUBLES, z, at), slide);
    DoubleVector square =
        fromArray(DOUBLES, z, at + E).blend(fromArray(DOUBLES, z, at + E - ROW), slide);
    DoubleVector half = upper.sub(last).mul(broadcast(DOUBLES, 0.5));
    DoubleVector root = half.fma(half, square).sqrt();
    last.sub(square.div(half.add(root).blend(half.sub(root), half.compare(LT, zero))))
        .intoArray(z, SHIFT + lane);
  }

  /**
   * The three chains are written out, since C2 would stop inlining helpers and box their vectors.
   */
  @SuppressWarnings("checkstyle:MethodLength")
  private void sweep(double ditherValue) {
    double[] z = group.z;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector leastSquare = broadcast(DOUBLES, RootFreeQr.LEAST_SQUARE);
    DoubleVector leastPivot = broadcast(DOUBLES, RootFreeQr.LEAST_PIVOT);
    DoubleVector dither = broadcast(DOUBLES, ditherValue);
    int lane = group.origin;
    int end = group.bottom + lane;
    int at = end - (log.longest - 1) * ROW;

    VectorMask<Double> slideA = fromArray(DOUBLES, z, TAIL + lane).compare(GT, zero);
    DoubleVector shiftA = fromArray(DOUBLES, z, SHIFT + lane);
    DoubleVector dA = fromArray(DOUBLES, z, at).blend(fromArray(DOUBLES, z, at - ROW), slideA);
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW);
    DoubleVector uA = dA.sub(shiftA).add(leastPivot);
    DoubleVector gammaA = uA;
    DoubleVector sA = zero;
    DoubleVector carryA = dither;

    VectorMask<Double> slideB = fromArray(DOUBLES, z, TAIL + lane + B).compare(GT, zero);
    DoubleVector shiftB = fromArray(DOUBLES, z, SHIFT + lane + B);
    DoubleVector dB =
        fromArray(DOUBLES, z, at + B).blend(fromArray(DOUBLES, z, at - ROW + B), slideB);
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW + B);
    DoubleVector uB = dB.sub(shiftB).add(leastPivot);
    DoubleVector gammaB = uB;
    DoubleVector sB = zero;
    DoubleVector carryB = dither;

    VectorMask<Double> slideC = fromArray(DOUBLES, z, TAIL + lane + C).compare(GT, zero);
    DoubleVector shiftC = fromArray(DOUBLES, z, SHIFT + lane + C);
    DoubleVector dC =
        fromArray(DOUBLES, z, at + C).blend(fromArray(DOUBLES, z, at - ROW + C), slideC);
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW + C);
    DoubleVector uC = dC.sub(shiftC).add(leastPivot);
    DoubleVector gammaC = uC;
    DoubleVector sC = zero;
    DoubleVector carryC = dither;

    for (; at < end; at += ROW) {
      DoubleVector eA = fromArray(DOUBLES, z, at + E);
      DoubleVector nextA = fromArray(DOUBLES, z, at + ROW);
      eA = eA.blend(fromArray(DOUBLES, z, at + E - ROW), slideA);
      nextA = nextA.blend(fromArray(DOUBLES, z, at), slideA);
      DoubleVector pA = gammaA.mul(uA);
      DoubleVector rA = pA.add(eA);
      sA.fma(rA, leastSquare).intoArray(z, at + E - ROW);
      DoubleVector reciprocalA = one.div(rA);
      DoubleVector alphaA = nextA.sub(shiftA);
      sA = eA.mul(reciprocalA);
      uA = alphaA.sub(eA.div(uA)).add(leastPivot);
      DoubleVector incrementA = sA.mul(gammaA.add(alphaA));
      gammaA = pA.mul(reciprocalA).mul(uA);
      dA.add(incrementA.add(carryA)).intoArray(z, at);
      carryA = dither.sub(incrementA);
      dA = nextA;

      DoubleVector eB = fromArray(DOUBLES, z, at + E + B);
      DoubleVector nextB = fromArray(DOUBLES, z, at + ROW + B);
      eB = eB.blend(fromArray(DOUBLES, z, at + E - ROW + B), slideB);
      nextB = nextB.blend(fromArray(DOUBLES, z, at + B), slideB);
      DoubleVector pB = gammaB.mul(uB);
      DoubleVector rB = pB.add(eB);
      sB.fma(rB, leastSquare).intoArray(z, at + E - ROW + B);
      DoubleVector reciprocalB = one.div(rB);
      DoubleVector alphaB = nextB.sub(shiftB);
      sB = eB.mul(reciprocalB);
      uB = alphaB.sub(eB.div(uB)).add(leastPivot);
      DoubleVector incrementB = sB.mul(gammaB.add(alphaB));
      gammaB = pB.mul(reciprocalB).mul(uB);
      dB.add(incrementB.add(carryB)).intoArray(z, at + B);
      carryB = dither.sub(incrementB);
      dB = nextB;

      DoubleVector eC = fromArray(DOUBLES, z, at + E + C);
      DoubleVector nextC = fromArray(DOUBLES, z, at + ROW + C);
      eC = eC.blend(fromArray(DOUBLES, z, at + E - ROW + C), slideC);
      nextC = nextC.blend(fromArray(DOUBLES, z, at + C), slideC);
      DoubleVector pC = gammaC.mul(uC);
      DoubleVector rC = pC.add(eC);
      sC.fma(rC, leastSquare).intoArray(z, at + E - ROW + C);
      DoubleVector reciprocalC = one.div(rC);
      DoubleVector alphaC = nextC.sub(shiftC);
      sC = eC.mul(reciprocalC);
      uC = alphaC.sub(eC.div(uC)).add(leastPivot);
      DoubleVector incrementC = sC.mul(gammaC.add(alphaC));
      gammaC = pC.mul(reciprocalC).mul(uC);
      dC.add(incrementC.add(carryC)).intoArray(z, at + C);
      carryC = dither.sub(incrementC);
      dC = nextC;
    }

    sA.fma(gammaA.mul(uA), leastSquare).intoArray(z, end + E - ROW);
    dA.add(carryA).intoArray(z, end);

    sB.fma(gammaB.mul(uB), leastSquare).intoArray(z, end + E - ROW + B);
    dB.add(carryB).intoArray(z, end + B);

    sC.fma(gammaC.mul(uC), leastSquare).intoArray(z, end + E - ROW + C);
    dC.add(carryC).intoArray(z, end + C);
  }

  private void deflate(int lane, double undither) {
    double[] z = group.z;
    DoubleVector roundoff = broadcast(DOUBLES, ROUNDOFF);
    DoubleVector last = fromArray(DOUBLES, z, group.bottom + lane);
    DoubleVector square = fromArray(DOUBLES, z, group.bottom - ROW + E + lane);
    DoubleVector tolerance = last.abs().fma(roundoff, roundoff);
    broadcast(DOUBLES, 0.0)
        .blend(square, square.compare(LE, tolerance.mul(tolerance)))
        .intoArray(z, TAIL + lane);
    last.add(broadcast(DOUBLES, undither)).intoArray(z, log.estimates() + lane);
  }
}
