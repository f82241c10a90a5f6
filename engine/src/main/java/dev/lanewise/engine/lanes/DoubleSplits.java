package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Splits {@code count} pairs or triples of doubles into rows x, y and z, and joins them, in whole
 * vectors. These loops call nothing but the Vector API, which C2 always inlines.
 *
 * <p>They shuffle integers. JDK 17 checks a shuffle at each use, and C2 moves that out of the loop
 * only if the loop stores no element of the shuffle's type. They avoid {@code viewAsIntegralLanes},
 * which boxes for good on JDK 17 if C2 happens to inline it late.
 */
final class DoubleSplits {
  private static final int STEP = DOUBLES.length();
  private static final Shuffles<Long> OF = new Shuffles<>(LONGS);
  private static final VectorMask<Long> ODD = OF.odd();
  private static final VectorMask<Long> BACK = OF.back();
  private static final VectorShuffle<Long> FIRSTS = OF.fromPairs(0);
  private static final VectorShuffle<Long> SECONDS = OF.fromPairs(1);
  private static final VectorShuffle<Long> FRONT_PAIRS = OF.toPairs(0);
  private static final VectorShuffle<Long> BACK_PAIRS = OF.toPairs(1);
  private static final VectorMask<Long> X_IN_1 = OF.holding(1, 0);
  private static final VectorMask<Long> X_IN_2 = OF.holding(2, 0);
  private static final VectorMask<Long> Y_IN_0 = OF.holding(0, 1);
  private static final VectorMask<Long> Y_IN_1 = OF.holding(1, 1);
  private static final VectorMask<Long> Y_IN_2 = OF.holding(2, 1);
  private static final VectorMask<Long> Z_IN_0 = OF.holding(0, 2);
  private static final VectorMask<Long> Z_IN_1 = OF.holding(1, 2);
  private static final VectorMask<Long> Z_IN_2 = OF.holding(2, 2);
  private static final VectorShuffle<Long> SORT_X = OF.byGroup(3, 0);
  private static final VectorShuffle<Long> SORT_Y = OF.byGroup(3, 1);
  private static final VectorShuffle<Long> SORT_Z = OF.byGroup(3, 2);
  private static final VectorShuffle<Long> SPREAD_X = OF.inverse(SORT_X);
  private static final VectorShuffle<Long> SPREAD_Y = OF.inverse(SORT_Y);
  private static final VectorShuffle<Long> SPREAD_Z = OF.inverse(SORT_Z);

  private DoubleSplits() {}

  static void split(double[] groups, int at, double[] rows, int x, int y, int count) {
    for (int i = 0; i < count; i += STEP) {
      LongVector a = fromArray(DOUBLES, groups, at + 2 * i).reinterpretAsLongs();
      LongVector b = fromArray(DOUBLES, groups, at + 2 * i + STEP).reinterpretAsLongs();
      a.rearrange(FIRSTS)
          .blend(b.rearrange(FIRSTS), BACK)
          .reinterpretAsDoubles()
          .intoArray(rows, x + i);
      a.rearrange(SECONDS)
          .blend(b.rearrange(SECONDS), BACK)
          .reinterpretAsDoubles()
          .intoArray(rows, y + i);
    }
  }

  static void join(double[] rows, int x, int y, double[] groups, int at, int count) {
    for (int i = 0; i < count; i += STEP) {
      LongVector a = fromArray(DOUBLES, rows, x + i).reinterpretAsLongs();
      LongVector b = fromArray(DOUBLES, rows, y + i).reinterpretAsLongs();
      LongVector front = a.rearrange(FRONT_PAIRS).blend(b.rearrange(FRONT_PAIRS), ODD);
      LongVector back = a.rearrange(BACK_PAIRS).blend(b.rearrange(BACK_PAIRS), ODD);
      front.reinterpretAsDoubles().intoArray(groups, at + 2 * i);
      back.reinterpretAsDoubles().intoArray(groups, at + 2 * i + STEP);
    }
  }

  static void split(double[] groups, int at, double[] rows, int x, int y, int z, int count) {
    for (int i = 0; i < count; i += STEP) {
      LongVector a = fromArray(DOUBLES, groups, at + 3 * i).reinterpretAsLongs();
      LongVector b = fromArray(DOUBLES, groups, at + 3 * i + STEP).reinterpretAsLongs();
      LongVector c = fromArray(DOUBLES, groups, at + 3 * i + 2 * STEP).reinterpretAsLongs();
      a.blend(b, X_IN_1)
          .blend(c, X_IN_2)
          .rearrange(SORT_X)
          .reinterpretAsDoubles()
          .intoArray(rows, x + i);
      a.blend(b, Y_IN_1)
          .blend(c, Y_IN_2)
          .rearrange(SORT_Y)
          .reinterpretAsDoubles()
          .intoArray(rows, y + i);
      a.blend(b, Z_IN_1)
          .blend(c, Z_IN_2)
          .rearrange(SORT_Z)
          .reinterpretAsDoubles()
          .intoArray(rows, z + i);
    }
  }

  static void join(double[] rows, int x, int y, int z, double[] groups, int at, int count) {
    for (int i = 0; i < count; i += STEP) {
      LongVector a = fromArray(DOUBLES, rows, x + i).reinterpretAsLongs().rearrange(SPREAD_X);
      LongVector b = fromArray(DOUBLES, rows, y + i).reinterpretAsLongs().rearrange(SPREAD_Y);
      LongVector c = fromArray(DOUBLES, rows, z + i).reinterpretAsLongs().rearrange(SPREAD_Z);
      int to = at + 3 * i;
      a.blend(b, Y_IN_0).blend(c, Z_IN_0).reinterpretAsDoubles().intoArray(groups, to);
      a.blend(b, Y_IN_1).blend(c, Z_IN_1).reinterpretAsDoubles().intoArray(groups, to + STEP);
      a.blend(b, Y_IN_2).blend(c, Z_IN_2).reinterpretAsDoubles().intoArray(groups, to + 2 * STEP);
    }
  }
}
