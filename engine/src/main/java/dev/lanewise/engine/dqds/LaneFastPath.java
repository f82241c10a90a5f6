package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.Group.FACTOR;
import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.DqdsKernels;
import dev.lanewise.internal.dqds.FastDqds;
import dev.lanewise.internal.dqds.FastPath;
import dev.lanewise.internal.dqds.Form;
import jdk.incubator.vector.DoubleVector;

/** The lane twin of {@link FastPath}: takes one group of problems into lanes and back. */
final class LaneFastPath {
  private final Group group = new Group();
  private final DeflationLog log = new DeflationLog(group);
  private final LaneFastDqds dqds = new LaneFastDqds(group, log);
  private final LaneRootFreeQr qr = new LaneRootFreeQr(group, log);

  /** Writes the values and flags of a group's worth of problems, from {@code first} on. */
  void solve(Form form, Chunk chunk, int first) {
    int count = Math.min(SIZE, chunk.count - first);
    group.read(chunk.entries, chunk.offDiagonal, first, count);
    LanePrologue.prepare(group, form);
    if (form == Form.TRIDIAGONAL) {
      qr.solve(chunk.counters);
    } else {
      dqds.solve(chunk.counters);
    }
    LaneSorting.sort(group);
    boolean relative = form != Form.TRIDIAGONAL;
    for (int i = 0, lane = group.origin; i < count; i++, lane++) {
      double least = group.z[group.values + (group.n - 1) * SIZE + lane];
      boolean trusted =
          group.z[FACTOR + lane] > 0 && (!relative || least >= FastDqds.LEAST_EIGENVALUE);
      chunk.flag(first + i, trusted ? 0 : DqdsKernels.FOR_HANDLER);
    }
    boolean singular = form == Form.BIDIAGONAL;
    for (int lane = group.origin; lane < group.origin + SIZE; lane += WIDTH) {
      unscale(lane, singular);
    }
    group.write(chunk.values, first, count, !singular);
  }

  private void unscale(int lane, boolean singular) {
    double[] z = group.z;
    DoubleVector unscale = broadcast(DOUBLES, 1.0).div(fromArray(DOUBLES, z, FACTOR + lane));
    for (int at = group.values + lane; at < group.values + lane + group.n * SIZE; at += SIZE) {
      if (singular) {
        fromArray(DOUBLES, z, at).sqrt().mul(unscale).intoArray(z, at);
      } else {
        fromArray(DOUBLES, z, at).mul(unscale).intoArray(z, at);
      }
    }
  }
}
