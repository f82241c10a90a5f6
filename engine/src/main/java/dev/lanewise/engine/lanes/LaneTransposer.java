package dev.lanewise.engine.lanes;

import dev.lanewise.internal.batch.Rows;
import dev.lanewise.internal.batch.Transposer;

/** Transposes in registers. It is written by hand, since it moves numbers between lanes. */
public final class LaneTransposer extends Transposer {
  private final Alignment alignment = new Alignment();

  @Override
  public int alignedStart(Object workspace, long entries) {
    return workspace instanceof float[] floats
        ? alignment.start(floats, entries)
        : alignment.start((double[]) workspace, entries);
  }

  @Override
  public void toRows(Object problems, int from, Object tile, int to, Rows rows, int count) {
    int done = 0;
    if (isPairs(rows) && problems instanceof double[] pairs) {
      done = LanePairs.deinterleave(pairs, from, (double[]) tile, to, to + rows.stride, count);
    }
    super.toRows(problems, from + done * rows.size, tile, to + done, rows, count - done);
  }

  @Override
  public void fromRows(Object tile, int from, Object problems, int to, Rows rows, int count) {
    int done = 0;
    if (isPairs(rows) && problems instanceof double[] pairs) {
      done = LanePairs.interleave((double[]) tile, from, from + rows.stride, pairs, to, count);
    }
    super.fromRows(tile, from + done, problems, to + done * rows.size, rows, count - done);
  }

  /** With two lanes, a shuffle gains nothing, and JDK 17 does not compile it on ARM. */
  private static boolean isPairs(Rows rows) {
    return rows.size == 2 && Lanes.WIDTH > 2;
  }
}
