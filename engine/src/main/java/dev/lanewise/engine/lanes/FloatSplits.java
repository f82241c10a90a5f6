package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.FLOATS;
import static dev.lanewise.engine.lanes.Lanes.INTS;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** {@link DoubleSplits} for floats. The two share no loop, since C2 needs a constant species. */
final class FloatSplits {
  private static final int STEP = FLOATS.length();
  private static final Shuffles<Integer> OF = new Shuffles<>(INTS);
  private static final VectorMask<Integer> ODD = OF.odd();
  private static final VectorMask<Integer> BACK = OF.back();
  private static final VectorShuffle<Integer> FIRSTS = OF.fromPairs(0);
  private static final VectorShuffle<Integer> SECONDS = OF.fromPairs(1);
  private static final VectorShuffle<Integer> FRONT_PAIRS = OF.toPairs(0);
  private static final VectorShuffle<Integer> BACK_PAIRS = OF.toPairs(1);
  private static final VectorMask<Integer> X_IN_1 = OF.holding(1, 0);
  private static final VectorMask<Integer> X_IN_2 = OF.holding(2, 0);
  private static final VectorMask<Integer> Y_IN_0 = OF.holding(0, 1);
  private static final VectorMask<Integer> Y_IN_1 = OF.holding(1, 1);
  private static final VectorMask<Integer> Y_IN_2 = OF.holding(2, 1);
  private static final VectorMask<Integer> Z_IN_0 = OF.holding(0, 2);
  private static final VectorMask<Integer> Z_IN_1 = OF.holding(1, 2);
  private static final VectorMask<Integer> Z_IN_2 = OF.holding(2, 2);
  private static final VectorShuffle<Integer> SORT_X = OF.byGroup(3, 0);
  private static final VectorShuffle<Integer> SORT_Y = OF.byGroup(3, 1);
  private static final VectorShuffle<Integer> SORT_Z = OF.byGroup(3, 2);
  private static final VectorShuffle<Integer> SPREAD_X = OF.inverse(SORT_X);
  private static final VectorShuffle<Integer> SPREAD_Y = OF.inverse(SORT_Y);
  private static final VectorShuffle<Integer> SPREAD_Z = OF.inverse(SORT_Z);

  private FloatSplits() {}

  static void split(float[] groups, int at, float[] rows, int x, int y, int count) {
    for (int i = 0; i < count; i += STEP) {
      IntVector a = fromArray(FLOATS, groups, at + 2 * i).reinterpretAsInts();
      IntVector b = fromArray(FLOATS, groups, at + 2 * i + STEP).reinterpretAsInts();
      a.rearrange(FIRSTS)
          .blend(b.rearrange(FIRSTS), BACK)
          .reinterpretAsFloats()
          .intoArray(rows, x + i);
      a.rearrange(SECONDS)
          .blend(b.rearrange(SECONDS), BACK)
          .reinterpretAsFloats()
          .intoArray(rows, y + i);
    }
  }

  static void join(float[] rows, int x, int y, float[] groups, int at, int count) {
    for (int i = 0; i < count; i += STEP) {
      IntVector a = fromArray(FLOATS, rows, x + i).reinterpretAsInts();
      IntVector b = fromArray(FLOATS, rows, y + i).reinterpretAsInts();
      IntVector front = a.rearrange(FRONT_PAIRS).blend(b.rearrange(FRONT_PAIRS), ODD);
      IntVector back = a.rearrange(BACK_PAIRS).blend(b.rearrange(BACK_PAIRS), ODD);
      front.reinterpretAsFloats().intoArray(groups, at + 2 * i);
      back.reinterpretAsFloats().intoArray(groups, at + 2 * i + STEP);
    }
  }

  static void split(float[] groups, int at, float[] rows, int x, int y, int z, int count) {
    for (int i = 0; i < count; i += STEP) {
      IntVector a = fromArray(FLOATS, groups, at + 3 * i).reinterpretAsInts();
      IntVector b = fromArray(FLOATS, groups, at + 3 * i + STEP).reinterpretAsInts();
      IntVector c = fromArray(FLOATS, groups, at + 3 * i + 2 * STEP).reinterpretAsInts();
      a.blend(b, X_IN_1)
          .blend(c, X_IN_2)
          .rearrange(SORT_X)
          .reinterpretAsFloats()
          .intoArray(rows, x + i);
      a.blend(b, Y_IN_1)
          .blend(c, Y_IN_2)
          .rearrange(SORT_Y)
          .reinterpretAsFloats()
          .intoArray(rows, y + i);
      a.blend(b, Z_IN_1)
          .blend(c, Z_IN_2)
          .rearrange(SORT_Z)
          .reinterpretAsFloats()
          .intoArray(rows, z + i);
    }
  }

  static void join(float[] rows, int x, int y, int z, float[] groups, int at, int count) {
    for (int i = 0; i < count; i += STEP) {
      IntVector a = fromArray(FLOATS, rows, x + i).reinterpretAsInts().rearrange(SPREAD_X);
      IntVector b = fromArray(FLOATS, rows, y + i).reinterpretAsInts().rearrange(SPREAD_Y);
      IntVector c = fromArray(FLOATS, rows, z + i).reinterpretAsInts().rearrange(SPREAD_Z);
      int to = at + 3 * i;
      a.blend(b, Y_IN_0).blend(c, Z_IN_0).reinterpretAsFloats().intoArray(groups, to);
      a.blend(b, Y_IN_1).blend(c, Z_IN_1).reinterpretAsFloats().intoArray(groups, to + STEP);
      a.blend(b, Y_IN_2).blend(c, Z_IN_2).reinterpretAsFloats().intoArray(groups, to + 2 * STEP);
    }
  }
}
