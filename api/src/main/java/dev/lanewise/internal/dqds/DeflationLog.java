package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.BandGroup.FACTOR;
import static dev.lanewise.internal.dqds.BandGroup.SIZE;

import dev.lanewise.internal.batch.Counters;

/**
 * Tracks how far each lane of a group has come, and gathers the eigenvalues that deflate. Storing
 * every round's estimates and picking out a few later is cheaper than a scatter.
 */
final class DeflationLog {
  /** The rounds that the log holds: as many as a double has bits for. */
  private static final int ROUNDS = 53;

  static final int ROWS = 3 + ROUNDS;

  /** After each sweep, a kernel writes here the off-diagonal entry that deflated, or else zero. */
  static final int TAIL = BandGroup.LOG;

  /** Bit j of this whole number tells whether the lane deflated in round j. */
  static final int DEFLATIONS = TAIL + SIZE;

  /**
   * The rows that a lane has left. Where it is 2, the kernel writes the first two rows of values
   * and makes it 0.
   */
  static final int LENGTH = TAIL + 2 * SIZE;

  private static final int ESTIMATES = TAIL + 3 * SIZE;

  /** The most rows that a lane has left. */
  private int longest;

  private final BandGroup group;

  /** For each lane, the eigenvalues that have yet to be collected. */
  private final int[] remaining = new int[SIZE];

  private int rounds;
  private long sweeps;
  private long rows;

  DeflationLog(BandGroup group) {
    this.group = group;
  }

  void start(GroupKernels kernels) {
    longest = group.n;
    rounds = 0;
    sweeps = 0;
    rows = 0;
    double[] z = group.z;
    for (int lane = group.origin; lane < group.end; lane++) {
      remaining[lane - group.origin] = z[FACTOR + lane] > 0 ? longest : 0;
    }
    kernels.startLog(z, group.origin, group.end, longest);
  }

  /** Tells whether any lane has more than its last 2x2 block left. */
  boolean needsSweep() {
    return longest > 2;
  }

  /** Returns the first row that the next sweep must cover. */
  int top() {
    return group.bottom - (longest - 1) * BandGroup.ROW;
  }

  /** Returns the row in which a kernel writes this round's estimates of the last eigenvalues. */
  int estimates() {
    return ESTIMATES + rounds * SIZE;
  }

  /** Takes in the estimates and tails of a round. */
  void endRound(GroupKernels kernels) {
    int atLongest =
        kernels.record(group.z, group.origin, group.end, (double) (1L << rounds), longest);
    longest -= (atLongest - 1) >>> 31; // No branch: it would be mispredicted, and late.
    if (++rounds == ROUNDS) {
      collect();
    }
  }

  /** Completes the group's values, zeroes the factors of unfinished lanes, and counts the work. */
  void finish(Counters counters, int divisionsPerRow) {
    collect();
    for (int i = 0; i < group.end - group.origin; i++) {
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
    for (int i = 0, lane = group.origin; lane < group.end; i++, lane++) {
      int m = remaining[i];
      int active = 0;
      for (long bits = (long) z[DEFLATIONS + lane]; bits != 0 && m > 2; bits &= bits - 1) {
        int round = Long.numberOfTrailingZeros(bits);
        z[BandGroup.VALUES + --m * SIZE + lane] = z[ESTIMATES + round * SIZE + lane];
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
