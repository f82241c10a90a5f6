package dev.lanewise.engine.dqds;

import static dev.lanewise.engine.lanes.Lanes.WIDTH;

import dev.lanewise.engine.lanes.Alignment;
import dev.lanewise.internal.batch.Slot;
import java.util.Arrays;

/**
 * The problems that go through lanes together: three vectors, whose chains of divisions hide each
 * other's latency.
 *
 * <p>Bands are aligned at the bottom. A lane that has deflated slides down one row during the next
 * sweep, by a blend of two loads. Rows above a lane's top are padding that changes no bit.
 *
 * <p>All that vectors touch lies in one array, so that one origin aligns it. A lane is named by the
 * origin plus its number, and the offset of a row is added to that.
 */
final class Group {
  static final int SIZE = 3 * WIDTH;

  // The first lanes of the second and third vector.
  static final int B = WIDTH;
  static final int C = 2 * WIDTH;

  /** A row of the bands holds the diagonal entries, and from here on the off-diagonal ones. */
  static final int E = SIZE;

  static final int ROW = 2 * SIZE;

  /** Each lane's scaling factor, or zero if it is idle or its problem is for the handler. */
  static final int FACTOR = 0;

  /** The rows in which a kernel keeps its state between sweeps, up to {@link #LOG}. */
  static final int STATE = SIZE;

  /** The rows of {@link DeflationLog}. */
  static final int LOG = STATE + 11 * SIZE;

  /** The bands' first row. The one above it is for padding. */
  static final int TOP = LOG + DeflationLog.ROWS * SIZE + ROW;

  double[] z = {};
  int origin;
  int n;

  /** The bands' last row. */
  int bottom;

  /** The first of n rows of {@link #SIZE} eigenvalues. */
  int values;

  private final Alignment alignment = new Alignment();

  /** Reads {@code count} problems. The last off-diagonal row, and all other lanes, become zero. */
  void read(Slot diagonal, Slot offDiagonal, int first, int count) {
    layOut(diagonal.size);
    Arrays.fill(z, origin + (count < SIZE ? TOP : bottom + E), origin + values, 0);
    read(diagonal, first, count, origin + TOP);
    read(offDiagonal, first, count, origin + TOP + E);
  }

  private void layOut(int order) {
    n = order;
    bottom = TOP + (n - 1) * ROW;
    values = bottom + ROW;
    if (z.length < WIDTH + values + n * SIZE) {
      z = new double[WIDTH + values + n * SIZE];
    }
    origin = alignment.start(z, (long) SIZE * n);
  }

  private void read(Slot band, int first, int count, int at) {
    double[] source = band.array;
    int size = band.size;
    for (int i = 0; i < size; i++) {
      int from = band.at(first) + i;
      int to = at + i * ROW;
      for (int lane = 0; lane < count; lane++) {
        z[to + lane] = source[from + lane * size];
      }
    }
  }

  /** Writes the values of {@code count} problems, in the order of the rows or in its reverse. */
  void write(Slot out, int first, int count, boolean reversed) {
    double[] target = out.array;
    for (int i = 0; i < n; i++) {
      int from = origin + values + (reversed ? n - 1 - i : i) * SIZE;
      int to = out.at(first) + i;
      for (int lane = 0; lane < count; lane++) {
        target[to + lane * n] = z[from + lane];
      }
    }
  }
}
