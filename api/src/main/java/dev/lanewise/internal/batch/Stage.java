package dev.lanewise.internal.batch;

/**
 * Connects one slot of a chunk to the caller's memory. Where the chunk's problems lie side by side
 * in an array, the slot points there; else it points at a copy.
 */
final class Stage {
  private final Slot slot;
  private final Chunk chunk;
  private double[] copy = Slot.NOTHING;
  private boolean copied;

  Stage(Chunk chunk, Slot slot) {
    this.chunk = chunk;
    this.slot = slot;
  }

  /** Readies the slot for the chunk at a position in the order of work. */
  void open(Run memory, Extent extent, Layout layout, int position) {
    int size = (int) extent.size(chunk.rows, chunk.columns);
    copied = !memory.isDoubleArray() || !isContiguous(layout, position);
    if (copied) {
      if (copy.length < size * chunk.count) {
        copy = new double[size * chunk.count];
      }
      slot.set(copy, 0, size);
    } else {
      slot.set(memory.doublesOr(copy), memory.offset() + start(extent, layout, position), size);
    }
  }

  /** Opens the slot, and fills it if it is a copy. */
  void read(Run memory, Extent extent, Layout layout, int position) {
    open(memory, extent, layout, position);
    if (copied) {
      int step = adjacent(layout, position);
      for (int i = 0; i < chunk.count; i += step) {
        memory.read(start(extent, layout, position + i), copy, slot.at(i), step * slot.size);
      }
    }
  }

  /** Hands a copy's results to the caller. */
  void write(Run memory, Extent extent, Layout layout, int position) {
    if (copied) {
      int step = adjacent(layout, position);
      for (int i = 0; i < chunk.count; i += step) {
        memory.write(start(extent, layout, position + i), copy, slot.at(i), step * slot.size);
      }
    }
  }

  /** Lets go of the caller's memory. */
  void close() {
    slot.set(Slot.NOTHING, 0, 0);
  }

  /** Returns how many of the problems can be copied at once. */
  private int adjacent(Layout layout, int position) {
    return isContiguous(layout, position) ? chunk.count : 1;
  }

  private boolean isContiguous(Layout layout, int position) {
    int last = chunk.count - 1;
    return layout.problemAt(position + last) - layout.problemAt(position) == last;
  }

  private static int start(Extent extent, Layout layout, int position) {
    return (int) layout.offset(extent, layout.problemAt(position));
  }
}
