package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.dqds.Group.FACTOR;
import static dev.lanewise.engine.dqds.Group.SIZE;
import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanewise.internal.batch.Counters;
import jdk.incubator.vector.DoubleVector;

/**
 * Tracks how far each lane of a group has come, and gathers the eigenvalues that deflate. Storing
 * every round's estimates and picking out a few later is cheaper than a scatter.
 */
final class DeflationLog {
  /** The rounds that the log holds: as many as a double has bits for. */
  private static final int ROUNDS = 53;

  static final int ROWS = 3 + ROUNDS;

  /** After each sweep, a kernel writes here the off-diagonal entry that deflated, or else zero. */
  static final int TAIL = Group.LOG;

  /** Bit j of this whole number tells whether the lane deflated in round j. */
  private static final int DEFLATIONS = TAIL + SIZE;

  /**
   * The rows that a lane has left. Where it is 2, the kernel writes the first two rows of values
   * and makes it 0.
   */
  static final int LENGTH = TAIL + 2 * SIZE;

  private static final int ESTIMATES = TAIL + 3 * SIZE;

  /** The most rows that a lane has left. */
  private int longest;

  private final Group group;

  /** For each lane, the eigenvalues that have yet to be collected. */
  private final int[] remaining = new int[SIZE];

  private int rounds;
  private long sweeps;
  private long rows;

  DeflationLog(Group group) {
    this.group = group;
  }

  void start() {
    longest = group.n;
    rounds = 0;
    sweeps = 0;
    rows = 0;
    double[] z = group.z;
    for (int i = 0, lane = group.origin; i < SIZE; i++, lane++) {
      remaining[i] = z[FACTOR + lane] > 0 ? longest : 0;
      z[LENGTH + lane] = remaining[i];
      z[DEFLATIONS + lane] = 0;
      z[TAIL + lane] = 0;
    }
  }

  /** Tells whether any lane has more than its last 2x2 block left. */
  boolean needsSweep() {
    return longest > 2;
  }

  /** Returns the first row that the next sweep must cover. */
  int top() {
    return group.bottom - (longest - 1) * Group.ROW;
  }

  /** Returns the row in which a kernel writes this round's estimates of the last eigenvalues. */
  int estimates() {
    return ESTIMATES + rounds * SIZE;
  }

  /** Takes in the estimates and tails of a round. */
  void endRound() {
    int atLongest =
        record(group.origin) + record(group.origin + WIDTH) + record(group.origin + 2 * WIDTH);
    longest -= (atLongest - 1) >>> 31; // No branch: it would be mispredicted, and late.
    if (++rounds == ROUNDS) {
      collect();
    }
  }

  /** Returns how many of a vector's lanes are still of the longest length. */
  private int record(int lane) {
    double[] z = group.z;
    DoubleVector zero = broadcast(DOUBLES, 0.0);
    DoubleVector found =
        zero.blend(broadcast(DOUBLES, 1.0), fromArray(DOUBLES, z, TAIL + lane).compare(GT, zero));
    found
        .fma(broadcast(DOUBLES, (double) (1L << rounds)), fromArray(DOUBLES, z, DEFLATIONS + lane))
        .intoArray(z, DEFLATIONS + lane);
    DoubleVector length = fromArray(DOUBLES, z, LENGTH + lane).sub(found);
    length.intoArray(z, LENGTH + lane);
    return length.compare(EQ, broadcast(DOUBLES, (double) longest)).trueCount();
  }

  /** Completes the group's values, zeroes the factors of unfinished lanes, and counts the work. */
  void finish(Counters counters, int divisionsPerRow) {
    collect();
    for (int i = 0; i < SIZE; i++) {
      if (remaining[i] > 2) {
        group.z[FACTOR + group.origin + i] = 0;
      }
    }
    counters.sweeps += sweeps;
    counters.divisions += rows * divisionsPerRow;
  }

  /** Moves the estimates that deflated to the group's values, and empties the log. */
  private void collect() {
    double[] z = group.z;
    long laneSweeps = 0;
    long laneRows = 0;
    for (int i = 0, lane = group.origin; i < SIZE; i++, lane++) {
      int m = remaining[i];
      int active = 0;
      for (long bits = (long) z[DEFLATIONS + lane]; bits != 0 && m > 2; bits &= bits - 1) {
        int round = Long.numberOfTrailingZeros(bits);
        z[group.values + --m * SIZE + lane] = z[ESTIMATES + round * SIZE + lane];
        active = round + 1;
        laneRows += active;
      }
      active = m > 2 ? rounds : active;
      laneSweeps += active;
      laneRows += (long) m * active;
      remaining[i] = m;
      z[DEFLATIONS + lane] = 0;
    }
    sweeps += laneSweeps;
    rows += laneRows;
    rounds = 0;
  }
}
