package dev.lanewise.internal.batch;

import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.runtime.Engines;

/**
 * Moves problems that lie one after another in an array to {@link TileRowMap} of an array of the
 * same type, and back.
 */
public class Transposer {
  /** Returns a new instance, in lanes or in scalar code. Threads may not share it. */
  public static Transposer of(boolean lanes) {
    return lanes ? Engines.kernel(Transposer.class) : new Transposer();
  }

  /**
   * Returns an index below 16 from which whole vectors of a workspace of doubles or floats do not
   * straddle cache lines. It may overwrite the first 17 vectors. An instance serves one workspace.
   *
   * @param entries how many numbers of input the caller is about to work on
   */
  public int alignedStart(Object workspace, long entries) {
    return 0;
  }

  /** Copies one short row. */
  public void copy(Object source, int from, Object target, int to, int count) {
    Memory.copy(source, from, target, to, count);
  }

  /** Returns how many numbers of scratch it takes to move problems of the given size. */
  public int scratch(int size, int count) {
    return 0;
  }

  /**
   * Copies {@code count} problems, which start at {@code from}, to rows that start at {@code to}.
   *
   * @param spare where the tile has room for {@link #scratch}
   */
  public void toRows(
      Object problems, int from, Object tile, int to, TileRowMap rows, int count, int spare) {
    for (int k = 0; k < rows.size; k++) {
      if (rows.places[k] != TileRowMap.NONE) {
        Memory.copy(problems, from + k, rows.size, tile, to + rows.places[k], 1, count);
      }
    }
  }

  /** Undoes {@link #toRows}. */
  public void fromRows(
      Object tile, int from, Object problems, int to, TileRowMap rows, int count, int spare) {
    for (int k = 0; k < rows.size; k++) {
      Memory.copy(tile, from + rows.places[k], 1, problems, to + k, rows.size, count);
    }
  }
}
