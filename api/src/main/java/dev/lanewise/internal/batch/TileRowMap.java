package dev.lanewise.internal.batch;

import dev.lanewise.internal.memory.View;
import java.util.Arrays;

/** Which rows of a tile, or of a block of elements, hold the numbers of one argument. */
public final class TileRowMap {
  /** Stands for the row of a number that the kernel does not read. */
  public static final int NONE = -1;

  /** How many numbers a problem has in the caller's memory. */
  public int size;

  /** For each of those, the distance of its row from the first, or {@link #NONE}. */
  public final int[] places;

  /** The number of rows. It is less than the size if they hold one triangle. */
  final int count;

  /** Takes the {@link #places}, which no two numbers share. */
  public TileRowMap(int[] places) {
    this.places = places;
    size = places.length;
    count = size;
  }

  /** The upper triangle of an output repeats the rows of the lower. */
  TileRowMap(Argument argument, int height, int width, int stride) {
    Extent extent = argument.extent;
    int parts = extent.parts();
    size = (int) extent.size(height, width);
    count = extent.isTriangle() ? width * (width + 1) / 2 * parts : size;
    places = new int[size];
    for (int component = 0, row = 0; component < size; component++) {
      int i = component / parts / width;
      int j = component / parts % width;
      if (!extent.isTriangle() || j <= i) {
        places[component] = row++ * stride;
      } else {
        places[component] = argument.output ? (j * (j + 1) / 2 + i) * stride : NONE;
      }
    }
  }

  /**
   * Takes the rows of another instance, in the order in which a {@linkplain View#isDense dense}
   * view stores its components. Tells whether it could: no number may be needed in two rows.
   */
  boolean reorder(TileRowMap rowMajor, View view) {
    size = view.stride();
    Arrays.fill(places, NONE);
    for (int component = 0; component < rowMajor.size; component++) {
      int place = rowMajor.places[component];
      int stored = view.place(component);
      if (place != NONE && places[stored] != NONE && places[stored] != place) {
        return false;
      }
      places[stored] = Math.max(places[stored], place);
    }
    return true;
  }
}
