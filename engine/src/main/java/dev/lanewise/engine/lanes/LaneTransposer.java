package dev.lanewise.engine.lanes;

import static dev.lanewise.engine.lanes.Lanes.FLOATS;

import dev.lanewise.internal.batch.TileRowMap;
import dev.lanewise.internal.batch.Transposer;
import jdk.incubator.vector.FloatVector;

/**
 * Transposes whole vectors, in passes as in a mixed-radix FFT. Taking every third number of
 * problems with nine components leaves three lists of problems with three, and a second pass leaves
 * rows. It is written by hand, since it moves numbers between lanes.
 */
public final class LaneTransposer extends Transposer {
  private final Alignment alignment = new Alignment();
  private final TransposePass pass = new TransposePass();

  // The copy in progress.
  private final int[] lists = new int[4];
  private boolean splitting;
  private int[] places = {};
  private int firstRow;
  private int problems;

  @Override
  public int alignedStart(Object workspace, long entries) {
    return workspace instanceof float[] floats
        ? alignment.start(floats, entries)
        : alignment.start((double[]) workspace, entries);
  }

  /** A call of arraycopy costs as much as copying a tile's row of floats. */
  @Override
  public void copy(Object source, int from, Object target, int to, int count) {
    int done = 0;
    if (source instanceof float[] a && target instanceof float[] b) {
      for (int whole = count & -FLOATS.length(); done < whole; done += FLOATS.length()) {
        FloatVector.fromArray(FLOATS, a, from + done).intoArray(b, to + done);
      }
    }
    if (done < count) {
      super.copy(source, from + done, target, to + done, count - done);
    }
  }

  /** Each pass needs at most half of the one before, and the last a row for unwanted numbers. */
  @Override
  public int scratch(int size, int count) {
    return 2 * size * count;
  }

  @Override
  public void toRows(
      Object array, int from, Object tile, int to, TileRowMap rows, int count, int spare) {
    splitting = true;
    int done = inVectors(array, from, tile, to, rows, count, spare);
    if (done < count) {
      super.toRows(array, from + done * rows.size, tile, to + done, rows, count - done, spare);
    }
  }

  @Override
  public void fromRows(
      Object tile, int from, Object array, int to, TileRowMap rows, int count, int spare) {
    splitting = false;
    int done = inVectors(array, to, tile, from, rows, count, spare);
    if (done < count) {
      super.fromRows(tile, from + done, array, to + done * rows.size, rows, count - done, spare);
    }
  }

  /** Moves as many problems as fill whole vectors, if that beats plain copies, and counts them. */
  private int inVectors(
      Object array, int at, Object tile, int row, TileRowMap rows, int count, int spare) {
    int lanes = tile instanceof float[] ? 2 * Lanes.WIDTH : Lanes.WIDTH;
    int passes = 0;
    int rest = rows.size;
    for (; rest > 1 && (rest % 2 == 0 || rest % 3 == 0); passes++) {
      rest /= radix(rest, tile);
    }
    // With two lanes a shuffle gains nothing, and JDK 17 does not compile it on ARM.
    if (rest > 1 || passes == 0 || lanes < 4 || 2 * passes > lanes || count < lanes) {
      return 0;
    }
    places = rows.places;
    firstRow = row;
    problems = count & -lanes;
    move(array, at, tile, rows.size, 0, 1, spare);
    return problems;
  }

  /** Moves a list of problems that have only {@code size} components: first, first + step... */
  private void move(Object array, int at, Object tile, int size, int first, int step, int spare) {
    int radix = radix(size, tile);
    int rest = size / radix;
    int length = problems * rest;
    for (int part = 0; rest > 1 && !splitting && part < radix; part++) {
      int list = spare + part * length;
      move(tile, list, tile, rest, first + part * step, step * radix, spare + radix * length);
    }
    for (int part = 0; part < radix; part++) {
      lists[part] = rest == 1 ? row(first + part * step, spare) : spare + part * length;
    }
    pass.run(splitting, array, at, tile, lists, radix, length);
    for (int part = 0; rest > 1 && splitting && part < radix; part++) {
      int list = spare + part * length;
      move(tile, list, tile, rest, first + part * step, step * radix, spare + radix * length);
    }
  }

  private int row(int component, int spare) {
    return places[component] == TileRowMap.NONE ? spare : firstRow + places[component];
  }

  private static int radix(int size, Object tile) {
    return size % 3 == 0 ? 3 : size % 4 == 0 && tile instanceof double[] ? 4 : 2;
  }
}
