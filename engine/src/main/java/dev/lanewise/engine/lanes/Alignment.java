package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.DOUBLES;
import static dev.lanewise.engine.lanes.Lanes.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.FloatVector;

/**
 * Finds where in an array whole vectors stop straddling cache lines, which is worth up to a quarter
 * of a kernel's time. Java neither aligns an array nor tells its address, so each start is timed.
 * No result depends on the answer.
 */
public final class Alignment {
  /** Few enough cells for any workspace, and enough passes to outlast the clock's grain. */
  private static final int CELLS = 16;

  private static final int PASSES = 12;

  /** The collector may move the array, so the start is found anew after this many input entries. */
  private static final int ENTRIES_PER_SEARCH = 1 << 16;

  /** The first calls all search, so that the search is compiled along with the kernels. */
  private static final int EAGER_CALLS = 64;

  private long calls;
  private long entriesSinceSearch;
  private int start;

  /**
   * Returns where to start, below {@code WIDTH}, and may overwrite the first 17 vectors.
   *
   * @param entries how many numbers of input the caller is about to work on
   */
  public int start(double[] w, long entries) {
    return start(w, WIDTH, entries);
  }

  /** As {@link #start(double[], long)}, below twice that width. */
  public int start(float[] w, long entries) {
    return start(w, 2 * WIDTH, entries);
  }

  private int start(Object w, int width, long entries) {
    entriesSinceSearch += entries;
    if (calls++ < EAGER_CALLS || entriesSinceSearch > ENTRIES_PER_SEARCH) {
      entriesSinceSearch = 0;
      start = fastestStart(w, width);
    }
    return start;
  }

  /** Arrays start at multiples of eight bytes, so only such starts are tried. */
  private static int fastestStart(Object w, int width) {
    time(w, 0);
    int fastest = 0;
    long least = Long.MAX_VALUE;
    for (int start = 0; start < width; start += width / WIDTH) {
      long nanos = time(w, start);
      fastest = nanos < least ? start : fastest;
      least = Math.min(least, nanos);
    }
    return fastest;
  }

  private static long time(Object w, int start) {
    long before = System.nanoTime();
    for (int pass = 0; pass < PASSES; pass++) {
      if (w instanceof double[] doubles) {
        rewrite(doubles, start);
      } else {
        rewrite((float[]) w, start);
      }
    }
    return System.nanoTime() - before;
  }

  private static void rewrite(double[] w, int start) {
    for (int at = start; at < start + CELLS * WIDTH; at += WIDTH) {
      fromArray(DOUBLES, w, at).neg().intoArray(w, at);
    }
  }

  private static void rewrite(float[] w, int start) {
    for (int at = start; at < start + CELLS * 2 * WIDTH; at += 2 * WIDTH) {
      FloatVector.fromArray(Lanes.FLOATS, w, at).neg().intoArray(w, at);
    }
  }
}
