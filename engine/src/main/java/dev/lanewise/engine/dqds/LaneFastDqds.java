package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.DeflationLog.LENGTH;
import static dev.lanewise.engine.dqds.DeflationLog.TAIL;
import static dev.lanewise.engine.dqds.Group.B;
import static dev.lanewise.engine.dqds.Group.C;
import static dev.lanewise.engine.dqds.Group.E;
import static dev.lanewise.engine.dqds.Group.ROW;
import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.dqds.LaneSafeShift.FLOOR;
import static dev.lanewise.engine.dqds.LaneSafeShift.LARGEST;
import static dev.lanewise.engine.dqds.LaneSafeShift.OFF_SQUARES;
import static dev.lanewise.engine.dqds.LaneSafeShift.SHIFT;
import static dev.lanewise.engine.dqds.LaneSafeShift.SQUARES;
import static dev.lanewise.engine.dqds.LaneSafeShift.UNIT;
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
import dev.lanewise.internal.dqds.FastDqds;
import dev.lanewise.internal.dqds.SafeShift;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** The lane twin of {@link FastDqds}. */
final class LaneFastDqds {
  /** The q of padding: large enough to vanish from the inverse, with a finite square. */
  private static final double PADDING = 0x1p510;

  // The rows of the state beyond those of LaneSafeShift, named as in FastDqds.
  private static final int SIGMA = LaneSafeShift.END;
  private static final int SIGMA_LOW = SIGMA + SIZE;
  private static final int D = SIGMA + 2 * SIZE;
  private static final int F = SIGMA + 3 * SIZE;
  private static final int K = SIGMA + 4 * SIZE;

  private final Group group;
  private final DeflationLog log;

  LaneFastDqds(Group group, DeflationLog log) {
    this.group = group;
    this.log = log;
  }

  /** Fills the group's values, in nearly descending order. */
  void solve(Counters counters) {
    double margin = SafeShift.margin(group.n);
    double leastShift = FastDqds.leastShift(group.n);
    int origin = group.origin;
    Arrays.fill(group.z, FLOOR + origin, SHIFT + SIZE + origin, FastDqds.LEAST_SIZE * leastShift);
    Arrays.fill(group.z, SIGMA + origin, SIGMA_LOW + SIZE + origin, 0);
    log.start();
    solveLastPairs();
    for (int sweep = 0; log.needsSweep() && sweep < FastDqds.sweepLimit(group.n); sweep++) {
      sweep(sweep);
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        deflate(lane, leastShift);
      }
      for (int lane = origin; lane < origin + SIZE; lane += WIDTH) {
        LaneSafeShift.choose(group.z, lane, margin);
      }
      log.endRound();
      solveLastPairs();
    }
    log.finish(counters, 1);
  }

  /**
   * The three chains are written out, since C2 would stop inlining helpers and box their vectors.
   * Numbers that are not negative are ordered as their bits are, and the maximum of longs is one
   * instruction where that of doubles is several.
   */
  @SuppressWarnings("checkstyle:MethodLength")
  private void sweep(int sweep) {
    double[] z = group.z;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    LongVector noBits = zero.reinterpretAsLongs();
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector leastE = broadcast(DOUBLES, FastDqds.LEAST_E);
    DoubleVector dither = broadcast(DOUBLES, FastDqds.dither(sweep));
    DoubleVector pivotDither = broadcast(DOUBLES, FastDqds.pivotDither(sweep));
    int lane = group.origin;
    int end = group.bottom + lane;
    int at = log.top() + lane;

    VectorMask<Double> slideA = fromArray(DOUBLES, z, TAIL + lane).compare(GT, zero);
    DoubleVector shiftA = fromArray(DOUBLES, z, SHIFT + lane);
    DoubleVector minusShiftA = zero.sub(shiftA);
    DoubleVector dA = fromArray(DOUBLES, z, at).blend(fromArray(DOUBLES, z, at - ROW), slideA);
    dA = dA.sub(dA.fma(dither, shiftA));
    dA = dA.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW);
    DoubleVector aboveA = zero;
    DoubleVector fA = zero;
    DoubleVector kA = zero;
    LongVector maxFA = noBits;
    DoubleVector sumKA = zero;
    DoubleVector sumWA = zero;

    VectorMask<Double> slideB = fromArray(DOUBLES, z, TAIL + lane + B).compare(GT, zero);
    DoubleVector shiftB = fromArray(DOUBLES, z, SHIFT + lane + B);
    DoubleVector minusShiftB = zero.sub(shiftB);
    DoubleVector dB =
        fromArray(DOUBLES, z, at + B).blend(fromArray(DOUBLES, z, at - ROW + B), slideB);
    dB = dB.sub(dB.fma(dither, shiftB));
    dB = dB.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW + B);
    DoubleVector aboveB = zero;
    DoubleVector fB = zero;
    DoubleVector kB = zero;
    LongVector maxFB = noBits;
    DoubleVector sumKB = zero;
    DoubleVector sumWB = zero;

    VectorMask<Double> slideC = fromArray(DOUBLES, z, TAIL + lane + C).compare(GT, zero);
    DoubleVector shiftC = fromArray(DOUBLES, z, SHIFT + lane + C);
    DoubleVector minusShiftC = zero.sub(shiftC);
    DoubleVector dC =
        fromArray(DOUBLES, z, at + C).blend(fromArray(DOUBLES, z, at - ROW + C), slideC);
    dC = dC.sub(dC.fma(dither, shiftC));
    dC = dC.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
    broadcast(DOUBLES, PADDING).intoArray(z, at - ROW + C);
    DoubleVector aboveC = zero;
    DoubleVector fC = zero;
    DoubleVector kC = zero;
    LongVector maxFC = noBits;
    DoubleVector sumKC = zero;
    DoubleVector sumWC = zero;

    for (; at < end; at += ROW) {
      DoubleVector eA = fromArray(DOUBLES, z, at + E);
      DoubleVector nextA = fromArray(DOUBLES, z, at + ROW);
      eA = eA.blend(fromArray(DOUBLES, z, at + E - ROW), slideA);
      nextA = nextA.blend(fromArray(DOUBLES, z, at), slideA);
      DoubleVector pivotA = dA.add(dA.fma(pivotDither, eA));
      DoubleVector rA = one.div(pivotA);
      DoubleVector cA = aboveA.mul(rA);
      pivotA.intoArray(z, at);
      aboveA.intoArray(z, at + E - ROW);
      DoubleVector productA = eA.mul(nextA);
      aboveA = productA.fma(rA, leastE);
      DoubleVector differenceA = nextA.sub(productA.fma(rA, nextA.fma(dither, shiftA)));
      dA = dA.mul(nextA).fma(rA, minusShiftA).blend(differenceA, eA.compare(LT, dA));
      dA = dA.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
      DoubleVector wA = cA.mul(kA);
      fA = cA.fma(fA, rA);
      kA = fA.fma(fA, wA);
      maxFA = maxFA.max(fA.reinterpretAsLongs());
      sumKA = sumKA.add(kA);
      sumWA = sumWA.add(wA);

      DoubleVector eB = fromArray(DOUBLES, z, at + E + B);
      DoubleVector nextB = fromArray(DOUBLES, z, at + ROW + B);
      eB = eB.blend(fromArray(DOUBLES, z, at + E - ROW + B), slideB);
      nextB = nextB.blend(fromArray(DOUBLES, z, at + B), slideB);
      DoubleVector pivotB = dB.add(dB.fma(pivotDither, eB));
      DoubleVector rB = one.div(pivotB);
      DoubleVector cB = aboveB.mul(rB);
      pivotB.intoArray(z, at + B);
      aboveB.intoArray(z, at + E - ROW + B);
      DoubleVector productB = eB.mul(nextB);
      aboveB = productB.fma(rB, leastE);
      DoubleVector differenceB = nextB.sub(productB.fma(rB, nextB.fma(dither, shiftB)));
      dB = dB.mul(nextB).fma(rB, minusShiftB).blend(differenceB, eB.compare(LT, dB));
      dB = dB.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
      DoubleVector wB = cB.mul(kB);
      fB = cB.fma(fB, rB);
      kB = fB.fma(fB, wB);
      maxFB = maxFB.max(fB.reinterpretAsLongs());
      sumKB = sumKB.add(kB);
      sumWB = sumWB.add(wB);

      DoubleVector eC = fromArray(DOUBLES, z, at + E + C);
      DoubleVector nextC = fromArray(DOUBLES, z, at + ROW + C);
      eC = eC.blend(fromArray(DOUBLES, z, at + E - ROW + C), slideC);
      nextC = nextC.blend(fromArray(DOUBLES, z, at + C), slideC);
      DoubleVector pivotC = dC.add(dC.fma(pivotDither, eC));
      DoubleVector rC = one.div(pivotC);
      DoubleVector cC = aboveC.mul(rC);
      pivotC.intoArray(z, at + C);
      aboveC.intoArray(z, at + E - ROW + C);
      DoubleVector productC = eC.mul(nextC);
      aboveC = productC.fma(rC, leastE);
      DoubleVector differenceC = nextC.sub(productC.fma(rC, nextC.fma(dither, shiftC)));
      dC = dC.mul(nextC).fma(rC, minusShiftC).blend(differenceC, eC.compare(LT, dC));
      dC = dC.reinterpretAsLongs().max(noBits).reinterpretAsDoubles();
      DoubleVector wC = cC.mul(kC);
      fC = cC.fma(fC, rC);
      kC = fC.fma(fC, wC);
      maxFC = maxFC.max(fC.reinterpretAsLongs());
      sumKC = sumKC.add(kC);
      sumWC = sumWC.add(wC);
    }

    aboveA.intoArray(z, end + E - ROW);
    dA.intoArray(z, D + lane);
    fA.intoArray(z, F + lane);
    kA.intoArray(z, K + lane);
    maxFA.reinterpretAsDoubles().intoArray(z, LARGEST + lane);
    sumWA.intoArray(z, OFF_SQUARES + lane);
    sumKA.add(sumWA).intoArray(z, SQUARES + lane);

    aboveB.intoArray(z, end + E - ROW + B);
    dB.intoArray(z, D + lane + B);
    fB.intoArray(z, F + lane + B);
    kB.intoArray(z, K + lane + B);
    maxFB.reinterpretAsDoubles().intoArray(z, LARGEST + lane + B);
    sumWB.intoArray(z, OFF_SQUARES + lane + B);
    sumKB.add(sumWB).intoArray(z, SQUARES + lane + B);

    aboveC.intoArray(z, end + E - ROW + C);
    dC.intoArray(z, D + lane + C);
    fC.intoArray(z, F + lane + C);
    kC.intoArray(z, K + lane + C);
    maxFC.reinterpretAsDoubles().intoArray(z, LARGEST + lane + C);
    sumWC.intoArray(z, OFF_SQUARES + lane + C);
    sumKC.add(sumWC).intoArray(z, SQUARES + lane + C);
  }

  /** Finishes one vector's sweep: its last row either deflates or joins the inverse. */
  private void deflate(int lane, double leastShift) {
    double[] z = group.z;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector roundoff = broadcast(DOUBLES, ROUNDOFF);
    DoubleVector d = fromArray(DOUBLES, z, D + lane);
    DoubleVector shift = fromArray(DOUBLES, z, SHIFT + lane);
    DoubleVector last = d.add(fromArray(DOUBLES, z, TAIL + lane));
    DoubleVector above = fromArray(DOUBLES, z, group.bottom - ROW + E + lane);
    last.intoArray(z, group.bottom + lane);

    // A shift that overshot makes σ NaN, so that the lane never finishes.
    VectorMask<Double> failed =
        d.compare(EQ, zero).and(shift.compare(GT, fromArray(DOUBLES, z, FLOOR + lane)));
    DoubleVector before = fromArray(DOUBLES, z, SIGMA + lane);
    DoubleVector sigma = before.add(shift).blend(broadcast(DOUBLES, Double.NaN), failed);
    DoubleVector sigmaLow =
        fromArray(DOUBLES, z, SIGMA_LOW + lane).add(shift.sub(sigma.sub(before)));
    sigma.intoArray(z, SIGMA + lane);
    sigmaLow.intoArray(z, SIGMA_LOW + lane);
    sigma.add(sigmaLow.add(last)).intoArray(z, log.estimates() + lane);
    DoubleVector size = sigma.add(broadcast(DOUBLES, FastDqds.LEAST_SIZE));
    size.mul(broadcast(DOUBLES, leastShift)).intoArray(z, FLOOR + lane);

    DoubleVector f = fromArray(DOUBLES, z, F + lane);
    DoubleVector squares = fromArray(DOUBLES, z, SQUARES + lane);
    DoubleVector squareLast = last.mul(last);
    DoubleVector coupling = above.mul(last);
    DoubleVector tolerance = size.mul(roundoff);
    DoubleVector allowed = last.fma(roundoff, tolerance).mul(one.sub(squareLast.mul(squares)));
    VectorMask<Double> deflates =
        coupling.compare(LE, tolerance.mul(tolerance)).or(coupling.mul(f).compare(LE, allowed));
    zero.blend(above, deflates).intoArray(z, TAIL + lane);

    // With a unit of 1 and no last row, the formulae leave the rows above exactly as they are.
    DoubleVector unit = last.blend(one, deflates);
    DoubleVector squareUnit = squareLast.blend(one, deflates);
    DoubleVector lastF = above.fma(f, one).blend(zero, deflates);
    DoubleVector w = coupling.mul(fromArray(DOUBLES, z, K + lane)).blend(zero, deflates);
    DoubleVector upperF = fromArray(DOUBLES, z, LARGEST + lane).mul(unit);
    unit.intoArray(z, UNIT + lane);
    upperF.blend(lastF, lastF.compare(GT, upperF)).intoArray(z, LARGEST + lane);
    fromArray(DOUBLES, z, OFF_SQUARES + lane).fma(squareUnit, w).intoArray(z, OFF_SQUARES + lane);
    squares.fma(squareUnit, lastF.fma(lastF, w.add(w))).intoArray(z, SQUARES + lane);
  }

  private void solveLastPairs() {
    for (int lane = group.origin; lane < group.origin + SIZE; lane += WIDTH) {
      if (fromArray(DOUBLES, group.z, LENGTH + lane)
          .compare(EQ, broadcast(DOUBLES, 2.0))
          .anyTrue()) {
        solveLastPairs(lane);
      }
    }
  }

  /** Unless the order is 2, such a lane has just deflated, and has yet to slide. */
  private void solveLastPairs(int lane) {
    double[] z = group.z;
    int at = Math.max(Group.TOP, group.bottom - 2 * ROW) + lane;
    DoubleVector length = fromArray(DOUBLES, z, LENGTH + lane);
    VectorMask<Double> pair = length.compare(EQ, broadcast(DOUBLES, 2.0));
    length.blend(broadcast(DOUBLES, 0.0), pair).intoArray(z, LENGTH + lane);
    DoubleVector oneHalf = broadcast(DOUBLES, 0.5);
    DoubleVector q0 = fromArray(DOUBLES, z, at);
    DoubleVector e0 = fromArray(DOUBLES, z, at + E);
    DoubleVector q1 = fromArray(DOUBLES, z, at + ROW);
    DoubleVector e1 = fromArray(DOUBLES, z, TAIL + lane);
    DoubleVector upper = q0.add(e0);
    DoubleVector lower = q1.add(e1);
    DoubleVector half = upper.sub(lower).mul(oneHalf);
    DoubleVector larger = upper.add(lower).fma(oneHalf, half.fma(half, e0.mul(q1)).sqrt());
    DoubleVector smaller = q0.fma(lower, e0.mul(e1)).div(larger);
    DoubleVector sigma = fromArray(DOUBLES, z, SIGMA + lane);
    DoubleVector sigmaLow = fromArray(DOUBLES, z, SIGMA_LOW + lane);
    int to = group.values + lane;
    fromArray(DOUBLES, z, to).blend(sigma.add(sigmaLow.add(larger)), pair).intoArray(z, to);
    to += SIZE;
    fromArray(DOUBLES, z, to).blend(sigma.add(sigmaLow.add(smaller)), pair).intoArray(z, to);
  }
}
