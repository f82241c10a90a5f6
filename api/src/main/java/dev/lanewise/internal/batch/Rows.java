package dev.lanewise.internal.batch;

/** Which rows of a tile, or of a block of elements, hold the components of one argument. */
public final class Rows {
  /** The number of components of a problem in the caller's memory. */
  public final int size;

  /** The number of rows. It is less than the size if they hold one triangle. */
  public final int count;

  /** The distance between rows. */
  public final int stride;

  /** The component in each row. */
  public final int[] components;

  /** The row of each component. Mirror images share one. */
  public final int[] rows;

  Rows(Extent extent, int height, int width, int stride) {
    this.stride = stride;
    size = (int) extent.size(height, width);
    int parts = extent.parts();
    count = extent.isTriangle() ? width * (width + 1) / 2 * parts : size;
    components = new int[count];
    rows = new int[size];
    for (int component = 0, row = 0; component < size; component++) {
      int i = component / parts / width;
      int j = component / parts % width;
      if (!extent.isTriangle() || j <= i) {
        components[row] = component;
        rows[component] = row++;
      } else {
        rows[component] = (j * (j + 1) / 2 + i) * parts + component % parts;
      }
    }
  }
}
