package dev.lanewise.internal.dqds;

import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.runtime.Engines;
import java.util.Arrays;

/**
 * The short problems that take their sweeps together, one to a lane.
 *
 * <p>Bands are aligned at the bottom. A lane that has deflated slides down one row during the next
 * sweep, by choosing between two loads. Rows above a lane's top are padding that changes no bit.
 *
 * <p>All rows lie in one array, so that one origin aligns them. A lane is named by the origin plus
 * its number, and the offset of a row is added to that.
 */
final class BandGroup {
  /**
   * The vectors that a sweep takes together, whose divisions hide each other's latency. Two and six
   * are slower, even with 16 registers. They lie at constant distances, which C2 needs to address
   * them from one index.
   */
  static final int CHAINS = 3;

  /** The most problems: whole vectors for all chains at every width. */
  static final int SIZE = 24;

  /** A row of the bands holds the diagonal entries, and from here on the off-diagonal ones. */
  static final int E = SIZE;

  static final int ROW = 2 * SIZE;

  /** Each lane's scaling factor, or zero if it is idle or its problem is for the handler. */
  static final int FACTOR = 0;

  /** The rows in which a kernel keeps its state between sweeps, up to {@link #LOG}. */
  static final int STATE = SIZE;

  /** The rows of {@link DeflationLog}. */
  static final int LOG = STATE + 11 * SIZE;

  /** The rows of {@link #SIZE} eigenvalues. */
  static final int VALUES = LOG + DeflationLog.ROWS * SIZE;

  /** The bands' first row. The one above it is for padding. */
  static final int TOP = VALUES + FastPath.LONGEST * SIZE + ROW;

  private final AlignedRows space = new AlignedRows(TOP + FastPath.LONGEST * ROW);
  final double[] z = space.cells;

  /** The first lane, and the one after the last. */
  int origin;

  int end;
  int n;

  /** The lanes that one sweep of all chains takes. */
  int step;

  /** The bands' last row. */
  int bottom;

  /** Reads {@code count} problems. The last off-diagonal row, and idle lanes, become zero. */
  void read(Slot diagonal, Slot offDiagonal, int first, int count, boolean lanes) {
    n = diagonal.size;
    step = lanes ? CHAINS * Engines.lanes() : CHAINS;
    bottom = TOP + (n - 1) * ROW;
    space.align(lanes, (long) count * n);
    origin = space.origin;
    end = origin + count;
    boolean idle = count < (lanes ? SIZE : CHAINS) && (lanes || count > 1);
    Arrays.fill(z, origin + (idle ? TOP : bottom + E), origin + bottom + ROW, 0);
    read(diagonal, first, origin + TOP);
    read(offDiagonal, first, origin + TOP + E);
  }

  private void read(Slot band, int first, int at) {
    double[] source = band.array;
    int size = band.size;
    for (int i = 0; i < size; i++) {
      int from = band.at(first) + i;
      int to = at + i * ROW;
      for (int lane = 0; lane < end - origin; lane++) {
        z[to + lane] = source[from + lane * size];
      }
    }
  }

  /** Writes the problems' values, in the order of the rows or in its reverse. */
  void write(Slot out, int first, boolean reversed) {
    double[] target = out.array;
    for (int i = 0; i < n; i++) {
      int from = origin + VALUES + (reversed ? n - 1 - i : i) * SIZE;
      int to = out.at(first) + i;
      for (int lane = 0; lane < end - origin; lane++) {
        target[to + lane * n] = z[from + lane];
      }
    }
  }
}
