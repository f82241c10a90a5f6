package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.DeflationLog.LENGTH;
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
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.dqds.Rescaling;
import dev.lanewise.internal.dqds.RootFreeQr;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link RootFreeQr}. */
final class LaneRootFreeQr {
  /** The diagonal of padding: so large that its s underflows to zero, with a finite square. */
  private static final double PADDING = 0x1p500;

  private static final int SHIFT = Group.STATE;

  private final Rescaling rescaling = new Rescaling();
  private final Group group;
  private final DeflationLog log;

  LaneRootFreeQr(Group group, DeflationLog log) {
    this.group = group;
    this.log = log;
  }

  /** Fills the group's values, in no order. */
  void solve(Counters counters) {
    int origin = group.origin;
    log.start();
    rescaling.start();
    for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
      solveLastBlock(lane, 1);
    }
    for (int sweep = 0; log.needsSweep() && sweep < RootFreeQr.sweepLimit(group.n); sweep++) {
      if (RootFreeQr.isExceptional(sweep)) {
        Arrays.fill(group.z, SHIFT + origin, SHIFT + origin + SIZE, RootFreeQr.EXCEPTIONAL_SHIFT);
      }
      sweep(rescaling.next(sweep));
      double inverse = rescaling.inverse();
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        deflate(lane, inverse);
      }
      log.endRound();
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        solveLastBlock(lane, inverse);
      }
    }
    log.finish(counters, RootFreeQr.DIVISIONS_PER_ROW);
  }

  /**
   * The last 2x2 block gives the next shift, and the last two eigenvalues where it is all that is
   * left. A lane that has just deflated has yet to slide, so its block is one row higher.
   */
  private void solveLastBlock(int lane, double scalarInverse) {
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
    DoubleVector repulsion =
        square.div(half.add(root).blend(half.sub(root), half.compare(LT, zero)));
    DoubleVector shift = last.sub(repulsion);
    shift.intoArray(z, SHIFT + lane);

    DoubleVector length = fromArray(DOUBLES, z, LENGTH + lane);
    VectorMask<Double> pair = length.compare(EQ, broadcast(DOUBLES, 2.0));
    DoubleVector inverse = broadcast(DOUBLES, scalarInverse);
    length.blend(zero, pair).intoArray(z, LENGTH + lane);
    int to = group.values + lane;
    fromArray(DOUBLES, z, to).blend(upper.add(repulsion).fma(inverse, zero), pair).intoArray(z, to);
    to += SIZE;
    fromArray(DOUBLES, z, to).blend(shift.fma(inverse, zero), pair).intoArray(z, to);
  }

  /**
   * The three chains are written out, since C2 would stop inlining helpers and box their vectors.
   * Below padding, γ must be exactly the pivot.
   */
  @SuppressWarnings("checkstyle:MethodLength")
  private void sweep(double scalarFactor) {
    double[] z = group.z;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector leastSquare = broadcast(DOUBLES, RootFreeQr.LEAST_SQUARE);
    DoubleVector leastPivot = broadcast(DOUBLES, RootFreeQr.LEAST_PIVOT);
    DoubleVector padding = broadcast(DOUBLES, PADDING);
    DoubleVector factor = broadcast(DOUBLES, scalarFactor);
    DoubleVector squareFactor = factor.mul(factor);
    DoubleVector minusSquareFactor = squareFactor.neg();
    int lane = group.origin;
    int end = group.bottom + lane;
    int at = log.top() + lane;

    VectorMask<Double> slideA = fromArray(DOUBLES, z, TAIL + lane).compare(GT, zero);
    DoubleVector minusShiftA = fromArray(DOUBLES, z, SHIFT + lane).neg().mul(factor);
    DoubleVector dA = fromArray(DOUBLES, z, at).blend(fromArray(DOUBLES, z, at - ROW), slideA);
    padding.intoArray(z, at - ROW);
    DoubleVector pivotA = dA.fma(factor, minusShiftA).add(leastPivot);
    DoubleVector gammaA = pivotA;
    DoubleVector unscaledSA = zero;
    DoubleVector previousA = zero;

    VectorMask<Double> slideB = fromArray(DOUBLES, z, TAIL + lane + B).compare(GT, zero);
    DoubleVector minusShiftB = fromArray(DOUBLES, z, SHIFT + lane + B).neg().mul(factor);
    DoubleVector dB =
        fromArray(DOUBLES, z, at + B).blend(fromArray(DOUBLES, z, at - ROW + B), slideB);
    padding.intoArray(z, at - ROW + B);
    DoubleVector pivotB = dB.fma(factor, minusShiftB).add(leastPivot);
    DoubleVector gammaB = pivotB;
    DoubleVector unscaledSB = zero;
    DoubleVector previousB = zero;

    VectorMask<Double> slideC = fromArray(DOUBLES, z, TAIL + lane + C).compare(GT, zero);
    DoubleVector minusShiftC = fromArray(DOUBLES, z, SHIFT + lane + C).neg().mul(factor);
    DoubleVector dC =
        fromArray(DOUBLES, z, at + C).blend(fromArray(DOUBLES, z, at - ROW + C), slideC);
    padding.intoArray(z, at - ROW + C);
    DoubleVector pivotC = dC.fma(factor, minusShiftC).add(leastPivot);
    DoubleVector gammaC = pivotC;
    DoubleVector unscaledSC = zero;
    DoubleVector previousC = zero;

    for (; at < end; at += ROW) {
      DoubleVector eA = fromArray(DOUBLES, z, at + E);
      DoubleVector nextA = fromArray(DOUBLES, z, at + ROW);
      eA = eA.blend(fromArray(DOUBLES, z, at + E - ROW), slideA);
      nextA = nextA.blend(fromArray(DOUBLES, z, at), slideA);
      DoubleVector pA = gammaA.mul(pivotA);
      DoubleVector rA = eA.fma(squareFactor, pA);
      unscaledSA.fma(rA.mul(squareFactor), leastSquare).intoArray(z, at + E - ROW);
      DoubleVector reciprocalA = one.div(rA);
      DoubleVector alphaA = nextA.fma(factor, minusShiftA);
      unscaledSA = eA.mul(reciprocalA);
      pivotA = eA.fma(minusSquareFactor.div(pivotA), alphaA).add(leastPivot);
      DoubleVector incrementA = unscaledSA.mul(gammaA.add(alphaA).mul(squareFactor));
      gammaA = pA.mul(pivotA).mul(reciprocalA).blend(pivotA, pA.compare(GT, padding));
      dA.fma(factor, incrementA.sub(previousA)).intoArray(z, at);
      previousA = incrementA;
      dA = nextA;

      DoubleVector eB = fromArray(DOUBLES, z, at + E + B);
      DoubleVector nextB = fromArray(DOUBLES, z, at + ROW + B);
      eB = eB.blend(fromArray(DOUBLES, z, at + E - ROW + B), slideB);
      nextB = nextB.blend(fromArray(DOUBLES, z, at + B), slideB);
      DoubleVector pB = gammaB.mul(pivotB);
      DoubleVector rB = eB.fma(squareFactor, pB);
      unscaledSB.fma(rB.mul(squareFactor), leastSquare).intoArray(z, at + E - ROW + B);
      DoubleVector reciprocalB = one.div(rB);
      DoubleVector alphaB = nextB.fma(factor, minusShiftB);
      unscaledSB = eB.mul(reciprocalB);
      pivotB = eB.fma(minusSquareFactor.div(pivotB), alphaB).add(leastPivot);
      DoubleVector incrementB = unscaledSB.mul(gammaB.add(alphaB).mul(squareFactor));
      gammaB = pB.mul(pivotB).mul(reciprocalB).blend(pivotB, pB.compare(GT, padding));
      dB.fma(factor, incrementB.sub(previousB)).intoArray(z, at + B);
      previousB = incrementB;
      dB = nextB;

      DoubleVector eC = fromArray(DOUBLES, z, at + E + C);
      DoubleVector nextC = fromArray(DOUBLES, z, at + ROW + C);
      eC = eC.blend(fromArray(DOUBLES, z, at + E - ROW + C), slideC);
      nextC = nextC.blend(fromArray(DOUBLES, z, at + C), slideC);
      DoubleVector pC = gammaC.mul(pivotC);
      DoubleVector rC = eC.fma(squareFactor, pC);
      unscaledSC.fma(rC.mul(squareFactor), leastSquare).intoArray(z, at + E - ROW + C);
      DoubleVector reciprocalC = one.div(rC);
      DoubleVector alphaC = nextC.fma(factor, minusShiftC);
      unscaledSC = eC.mul(reciprocalC);
      pivotC = eC.fma(minusSquareFactor.div(pivotC), alphaC).add(leastPivot);
      DoubleVector incrementC = unscaledSC.mul(gammaC.add(alphaC).mul(squareFactor));
      gammaC = pC.mul(pivotC).mul(reciprocalC).blend(pivotC, pC.compare(GT, padding));
      dC.fma(factor, incrementC.sub(previousC)).intoArray(z, at + C);
      previousC = incrementC;
      dC = nextC;
    }

    unscaledSA.fma(gammaA.mul(pivotA).mul(squareFactor), leastSquare).intoArray(z, end + E - ROW);
    dA.fma(factor, previousA.neg()).intoArray(z, end);

    unscaledSB
        .fma(gammaB.mul(pivotB).mul(squareFactor), leastSquare)
        .intoArray(z, end + E - ROW + B);
    dB.fma(factor, previousB.neg()).intoArray(z, end + B);

    unscaledSC
        .fma(gammaC.mul(pivotC).mul(squareFactor), leastSquare)
        .intoArray(z, end + E - ROW + C);
    dC.fma(factor, previousC.neg()).intoArray(z, end + C);
  }

  private void deflate(int lane, double inverse) {
    double[] z = group.z;
    DoubleVector roundoff = broadcast(DOUBLES, ROUNDOFF);
    DoubleVector last = fromArray(DOUBLES, z, group.bottom + lane);
    DoubleVector square = fromArray(DOUBLES, z, group.bottom - ROW + E + lane);
    DoubleVector tolerance = last.abs().fma(roundoff, roundoff);
    broadcast(DOUBLES, 0.0)
        .blend(square, square.compare(LE, tolerance.mul(tolerance)))
        .intoArray(z, TAIL + lane);
    last.fma(broadcast(DOUBLES, inverse), broadcast(DOUBLES, 0.0))
        .intoArray(z, log.estimates() + lane);
  }
}
