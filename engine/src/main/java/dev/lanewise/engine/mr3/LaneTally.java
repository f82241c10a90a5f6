package dev.lanewise.engine.mr3;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static dev.lanewise.internal.mr3.Stationary.NUDGE;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.lanewise.internal.mr3.Counts;
import dev.lanewise.internal.mr3.Node;
import dev.lanewise.internal.mr3.Tally;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@link Tally}. */
final class LaneTally extends Tally {
  @Override
  public void singles(Node node, int from, int to, Counts counts) {
    for (int a = 0; a < counts.size; a += 2 * WIDTH) {
      singles(node, from, to, counts, a, LaneMr3Kernels.partner(a, counts.size));
    }
  }

  private static void singles(Node node, int from, int to, Counts counts, int a, int b) {
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector one = broadcast(DOUBLES, 1.0);
    DoubleVector minusTauA = fromArray(DOUBLES, counts.shift, a).neg();
    DoubleVector minusTauB = fromArray(DOUBLES, counts.shift, b).neg();
    DoubleVector nudgeA = minusTauA.mul(-NUDGE);
    DoubleVector nudgeB = minusTauB.mul(-NUDGE);
    DoubleVector tA = fromArray(DOUBLES, counts.shifted, a);
    DoubleVector tB = fromArray(DOUBLES, counts.shifted, b);
    DoubleVector negativeA = fromArray(DOUBLES, counts.negative, a);
    DoubleVector negativeB = fromArray(DOUBLES, counts.negative, b);
    DoubleVector slopeA = fromArray(DOUBLES, counts.slope, a);
    DoubleVector slopeB = fromArray(DOUBLES, counts.slope, b);
    DoubleVector traceA = fromArray(DOUBLES, counts.trace, a);
    DoubleVector traceB = fromArray(DOUBLES, counts.trace, b);
    DoubleVector magnitudeA = fromArray(DOUBLES, counts.magnitude, a);
    DoubleVector magnitudeB = fromArray(DOUBLES, counts.magnitude, b);
    DoubleVector errorA = fromArray(DOUBLES, counts.error, a);
    DoubleVector errorB = fromArray(DOUBLES, counts.error, b);
    DoubleVector errorTraceA = fromArray(DOUBLES, counts.errorTrace, a);
    DoubleVector errorTraceB = fromArray(DOUBLES, counts.errorTrace, b);
    for (int i = from; i < to; i++) {
      DoubleVector d = broadcast(DOUBLES, node.pivots[i]);
      DoubleVector coupling = broadcast(DOUBLES, node.coupling[i]);
      DoubleVector square = broadcast(DOUBLES, node.e[i] * node.e[i]);
      DoubleVector rA = one.div(tA.add(d).add(nudgeA));
      DoubleVector rB = one.div(tB.add(d).add(nudgeB));
      tA = tA.add(nudgeA).mul(coupling).fma(rA, minusTauA);
      tB = tB.add(nudgeB).mul(coupling).fma(rB, minusTauB);
      negativeA = negativeA.add(one, rA.lt(zero));
      negativeB = negativeB.add(one, rB.lt(zero));
      DoubleVector quotientA = rA.mul(square);
      DoubleVector quotientB = rB.mul(square);
      DoubleVector slopeTermA = slopeA.mul(rA);
      DoubleVector slopeTermB = slopeB.mul(rB);
      traceA = traceA.add(slopeTermA);
      traceB = traceB.add(slopeTermB);
      magnitudeA = magnitudeA.add(slopeTermA.abs());
      magnitudeB = magnitudeB.add(slopeTermB.abs());
      slopeA = slopeTermA.fma(quotientA, one);
      slopeB = slopeTermB.fma(quotientB, one);
      DoubleVector errorTermA = errorA.mul(rA);
      DoubleVector errorTermB = errorB.mul(rB);
      errorTraceA = errorTraceA.add(errorTermA);
      errorTraceB = errorTraceB.add(errorTermB);
      errorA = errorTermA.fma(quotientA, tA.abs());
      errorB = errorTermB.fma(quotientB, tB.abs());
    }
    tA.intoArray(counts.shifted, a);
    tB.intoArray(counts.shifted, b);
    negativeA.intoArray(counts.negative, a);
    negativeB.intoArray(counts.negative, b);
    slopeA.intoArray(counts.slope, a);
    slopeB.intoArray(counts.slope, b);
    traceA.intoArray(counts.trace, a);
    traceB.intoArray(counts.trace, b);
    magnitudeA.intoArray(counts.magnitude, a);
    magnitudeB.intoArray(counts.magnitude, b);
    errorA.intoArray(counts.error, a);
    errorB.intoArray(counts.error, b);
    errorTraceA.intoArray(counts.errorTrace, a);
    errorTraceB.intoArray(counts.errorTrace, b);
  }

  @Override
  public void pivot(double square, double[] rounded, Counts counts) {
    for (int j = 0; j < counts.size; j += WIDTH) {
      DoubleVector r = fromArray(DOUBLES, counts.inverse, j);
      DoubleVector quotient = r.mul(square);
      DoubleVector slopeTerm = fromArray(DOUBLES, counts.slope, j).mul(r);
      DoubleVector errorTerm = fromArray(DOUBLES, counts.error, j).mul(r);
      DoubleVector negative =
          broadcast(DOUBLES, 0.0).blend(broadcast(DOUBLES, 1.0), r.lt(broadcast(DOUBLES, 0.0)));
      fromArray(DOUBLES, counts.negative, j).add(negative).intoArray(counts.negative, j);
      fromArray(DOUBLES, counts.trace, j).add(slopeTerm).intoArray(counts.trace, j);
      fromArray(DOUBLES, counts.magnitude, j).add(slopeTerm.abs()).intoArray(counts.magnitude, j);
      fromArray(DOUBLES, counts.errorTrace, j).add(errorTerm).intoArray(counts.errorTrace, j);
      slopeTerm.fma(quotient, broadcast(DOUBLES, 1.0)).intoArray(counts.slope, j);
      errorTerm.fma(quotient, fromArray(DOUBLES, rounded, j).abs()).intoArray(counts.error, j);
    }
  }
}
