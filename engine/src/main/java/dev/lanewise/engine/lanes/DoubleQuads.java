package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.LONGS;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * {@link DoubleSplits} for groups of four, which saves a pass. Once the k-th vector is rotated by k
 * lanes, no two numbers of a row share a lane, and two rounds of blends collect them.
 */
final class DoubleQuads {
  private static final Shuffles<Long> OF = new Shuffles<>(LONGS);
  private static final VectorMask<Long> ODD = OF.odd();
  private static final VectorMask<Long> HIGH = OF.mask(lane -> lane % 4 >= 2);
  private static final VectorMask<Long> MIDDLE = OF.mask(lane -> (lane + 1) % 4 >= 2);
  private static final VectorShuffle<Long> UP_1 = OF.rotation(-1);
  private static final VectorShuffle<Long> UP_2 = OF.rotation(-2);
  private static final VectorShuffle<Long> UP_3 = OF.rotation(-3);
  private static final VectorShuffle<Long> DOWN_1 = OF.rotation(1);
  private static final VectorShuffle<Long> DOWN_2 = OF.rotation(2);
  private static final VectorShuffle<Long> DOWN_3 = OF.rotation(3);
  private static final VectorShuffle<Long> SORT_X = OF.byGroup(4, 0);
  private static final VectorShuffle<Long> SORT_Y = OF.byGroup(4, 1);
  private static final VectorShuffle<Long> SORT_Z = OF.byGroup(4, 2);
  private static final VectorShuffle<Long> SORT_W = OF.byGroup(4, 3);
  private static final VectorShuffle<Long> SPREAD_X = OF.inverse(SORT_X);
  private static final VectorShuffle<Long> SPREAD_Y = OF.inverse(SORT_Y);
  private static final VectorShuffle<Long> SPREAD_Z = OF.inverse(SORT_Z);
  private static final VectorShuffle<Long> SPREAD_W = OF.inverse(SORT_W);

  private DoubleQuads() {}

  static void split(double[] groups, int at, double[] rows, int x, int y, int z, int w, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      int from = at + 4 * i;
      LongVector a = fromArray(DOUBLES, groups, from).reinterpretAsLongs();
      LongVector b = fromArray(DOUBLES, groups, from + WIDTH).reinterpretAsLongs().rearrange(UP_1);
      LongVector c =
          fromArray(DOUBLES, groups, from + 2 * WIDTH).reinterpretAsLongs().rearrange(UP_2);
      LongVector d =
          fromArray(DOUBLES, groups, from + 3 * WIDTH).reinterpretAsLongs().rearrange(UP_3);
      LongVector ab = a.blend(b, ODD);
      LongVector cd = c.blend(d, ODD);
      ab.blend(cd, HIGH).rearrange(SORT_X).reinterpretAsDoubles().intoArray(rows, x + i);
      cd.blend(ab, HIGH).rearrange(SORT_Z).reinterpretAsDoubles().intoArray(rows, z + i);
      LongVector ba = b.blend(a, ODD);
      LongVector dc = d.blend(c, ODD);
      dc.blend(ba, MIDDLE).rearrange(SORT_Y).reinterpretAsDoubles().intoArray(rows, y + i);
      ba.blend(dc, MIDDLE).rearrange(SORT_W).reinterpretAsDoubles().intoArray(rows, w + i);
    }
  }

  static void join(double[] rows, int x, int y, int z, int w, double[] groups, int at, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      LongVector xs = fromArray(DOUBLES, rows, x + i).reinterpretAsLongs().rearrange(SPREAD_X);
      LongVector ys = fromArray(DOUBLES, rows, y + i).reinterpretAsLongs().rearrange(SPREAD_Y);
      LongVector zs = fromArray(DOUBLES, rows, z + i).reinterpretAsLongs().rearrange(SPREAD_Z);
      LongVector ws = fromArray(DOUBLES, rows, w + i).reinterpretAsLongs().rearrange(SPREAD_W);
      int to = at + 4 * i;
      LongVector ab = xs.blend(zs, HIGH);
      LongVector ba = ws.blend(ys, MIDDLE);
      ab.blend(ba, ODD).reinterpretAsDoubles().intoArray(groups, to);
      ba.blend(ab, ODD).rearrange(DOWN_1).reinterpretAsDoubles().intoArray(groups, to + WIDTH);
      LongVector cd = zs.blend(xs, HIGH);
      LongVector dc = ys.blend(ws, MIDDLE);
      cd.blend(dc, ODD).rearrange(DOWN_2).reinterpretAsDoubles().intoArray(groups, to + 2 * WIDTH);
      dc.blend(cd, ODD).rearrange(DOWN_3).reinterpretAsDoubles().intoArray(groups, to + 3 * WIDTH);
    }
  }
}
