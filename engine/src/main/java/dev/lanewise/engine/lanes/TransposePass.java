package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.alone;

import java.util.function.IntConsumer;

/**
 * Runs one pass of a transpose. Each loop is compiled alone, since beside another JDK 17 fails to
 * inline its check of the shuffle, and boxes it.
 */
final class TransposePass {
  private static final double[] NO_DOUBLES = {};
  private static final float[] NO_FLOATS = {};

  private double[] groups = NO_DOUBLES;
  private double[] rows = NO_DOUBLES;
  private float[] floatGroups = NO_FLOATS;
  private float[] floatRows = NO_FLOATS;
  private int at;
  private int x;
  private int y;
  private int z;
  private int w;

  private final IntConsumer[] ofDoubles = {
    alone(n -> DoubleSplits.split(groups, at, rows, x, y, n)),
    alone(n -> DoubleSplits.join(rows, x, y, groups, at, n)),
    alone(n -> DoubleSplits.split(groups, at, rows, x, y, z, n)),
    alone(n -> DoubleSplits.join(rows, x, y, z, groups, at, n)),
    alone(n -> DoubleQuads.split(groups, at, rows, x, y, z, w, n)),
    alone(n -> DoubleQuads.join(rows, x, y, z, w, groups, at, n))
  };

  private final IntConsumer[] ofFloats = {
    alone(n -> FloatSplits.split(floatGroups, at, floatRows, x, y, n)),
    alone(n -> FloatSplits.join(floatRows, x, y, floatGroups, at, n)),
    alone(n -> FloatSplits.split(floatGroups, at, floatRows, x, y, z, n)),
    alone(n -> FloatSplits.join(floatRows, x, y, z, floatGroups, at, n))
  };

  /** Splits {@code count} groups of {@code radix} numbers into lists in a tile, or joins them. */
  void run(boolean split, Object array, int at, Object tile, int[] lists, int radix, int count) {
    this.at = at;
    x = lists[0];
    y = lists[1];
    z = lists[2];
    w = lists[3];
    int loop = 2 * (radix - 2) + (split ? 0 : 1);
    if (array instanceof float[] floats) {
      floatGroups = floats;
      floatRows = (float[]) tile;
      ofFloats[loop].accept(count);
      floatGroups = NO_FLOATS; // The caller's memory must not outlive the call.
    } else {
      groups = (double[]) array;
      rows = (double[]) tile;
      ofDoubles[loop].accept(count);
      groups = NO_DOUBLES;
    }
  }
}
