package dev.lanewise.internal.hermitian;

import static dev.lanewise.internal.interleaved.Entries.inTile;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Orientation;
import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/**
 * Reduces a tile of eigenproblems of order 2, 3 or 4 to simpler ones, and carries their vectors
 * back, in straight-line code. What the way back needs replaces the input.
 */
public abstract class FixedReduction {
  abstract ReductionRows rows(int n);

  abstract void reduceOne(double[] tile, int lane, ReductionRows rows);

  /** Turns a vector of the simpler problem into one of the given problem. */
  abstract void transformBack(double[] tile, int lane, ReductionRows rows, Entries x);

  /** Tells whether a size is so near 1 that no step around it has left the range. */
  static boolean isModerate(double x) {
    return x > Lane.byPrecision(0x1p-400, 0x1p-64f) && x < Lane.byPrecision(0x1p400, 0x1p64f);
  }

  /** Reduces the problems of a tile. */
  @Kernel
  public void reduce(double[] tile, int start, int count, int n) {
    if (n == 2) {
      reduce2(tile, start, count);
    } else if (n == 3) {
      reduce3(tile, start, count);
    } else {
      reduce4(tile, start, count);
    }
  }

  @Kernel(pass = 40)
  public void reduce2(double[] tile, int start, int count) {
    reduceEach(tile, start, count, rows(2));
  }

  @Kernel(pass = 40)
  public void reduce3(double[] tile, int start, int count) {
    reduceEach(tile, start, count, rows(3));
  }

  @Kernel(pass = 40)
  public void reduce4(double[] tile, int start, int count) {
    reduceEach(tile, start, count, rows(4));
  }

  /** Writes their eigenvectors number j. */
  @Kernel
  public void vector(double[] tile, int start, int count, int n, int j) {
    if (n == 2) {
      vector2(tile, start, count, j);
    } else if (n == 3) {
      vector3(tile, start, count, j);
    } else {
      vector4(tile, start, count, j);
    }
  }

  @Kernel(pass = 40)
  public void vector2(double[] tile, int start, int count, int j) {
    writeEach(tile, start, count, rows(2), j);
  }

  @Kernel(pass = 40)
  public void vector3(double[] tile, int start, int count, int j) {
    writeEach(tile, start, count, rows(3), j);
  }

  @Kernel(pass = 40)
  public void vector4(double[] tile, int start, int count, int j) {
    writeEach(tile, start, count, rows(4), j);
  }

  private void reduceEach(double[] tile, int start, int count, ReductionRows rows) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      reduceOne(tile, lane, rows);
    }
  }

  private void writeEach(double[] tile, int start, int count, ReductionRows rows, int j) {
    int n = rows.n();
    ReductionRows reduced = rows.reduced();
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries given =
          inTile(tile, lane, rows.reducedStart() + reduced.vectors(), reduced.complex());
      Entries x = Entries.local(n, rows.complex());
      for (int i = 0; i < n; i++) {
        x.set(i, given.from(j).get(i * n));
      }
      transformBack(tile, lane, rows, x);
      Orientation.orient(x, n);
      for (int i = 0; i < n; i++) {
        inTile(tile, lane, rows.vectors(), rows.complex()).from(j).set(i * n, x.get(i));
      }
    }
  }
}
