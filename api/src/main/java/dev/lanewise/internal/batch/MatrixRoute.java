package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.FlagBits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives matrices to a tile kernel if their shape has one, and all else to the ordinary kernel. */
final class MatrixRoute implements Route {
  private static final int LARGEST_TILED = 16;

  /** The tile, if any, for one shape, precision and backend. */
  private record Choice(int key, @Nullable Tile<?> tile) {}

  private final Call call;
  private final Chunk chunk;
  private final StagedArgument[] stages;
  private final Slot[] slots;
  private final @Nullable TileKernels tileKernels;
  private final List<Choice> choices = new ArrayList<>();
  private final ProblemList handled = new ProblemList();
  private int[] marked = {};
  private @Nullable BatchKernel kernel;

  MatrixRoute(Call call, Chunk chunk) {
    this.call = call;
    this.chunk = chunk;
    tileKernels = call.operation.tiles == null ? null : call.operation.tiles.get();
    if (tileKernels != null) {
      tileKernels.connect(chunk);
    }
    stages = new StagedArgument[call.arguments.length];
    slots = new Slot[stages.length];
    for (int k = 0; k < stages.length; k++) {
      stages[k] = new StagedArgument(call, call.arguments[k]);
      slots[k] = k < call.inputs.length ? chunk.inputs[k] : chunk.outputs[k - call.inputs.length];
    }
  }

  @Override
  public boolean computesInFloats(ProblemList list) {
    Tile<?> tile = call.allFloats ? tile(list, false) : null;
    return tile != null && tile.holdsFloats();
  }

  /** Tells whether a shape has a kernel in floats. */
  static boolean hasFloats(TileKernels kernels, int rows, int columns) {
    return Math.max(rows, columns) <= LARGEST_TILED && kernels.floats(rows, columns, false) != null;
  }

  @Override
  public void solve(ProblemList list, boolean lanes) {
    Tile<?> tile = tile(list, lanes);
    if (tile == null) {
      solveChunk(list, lanes);
      return;
    }
    marked = marked.length < list.count ? new int[list.count] : marked;
    int found = tile.solve(list, marked);
    if (found > 0) {
      handled.setPart(list, 0, 0);
      handled.set(marked, 0, found);
      long before = chunk.counters.handled;
      solveChunk(handled, lanes && tileKernels != null && tileKernels.handlerUsesLanes());
      for (int i = 0; i < found; i++) {
        before += (chunk.flags[i] & FlagBits.INVALID) == 0 ? 1 : 0;
      }
      chunk.counters.handled = before;
    }
  }

  private void solveChunk(ProblemList list, boolean lanes) {
    chunk.begin(list, lanes);
    for (int k = 0; k < stages.length; k++) {
      stages[k].open(list, slots[k]);
    }
    if (list.rows > 0) {
      kernel().solve(chunk);
    } else {
      Arrays.fill(chunk.flags, 0, list.count, (byte) 0);
    }
    for (int k = call.inputs.length; k < stages.length; k++) {
      Slot slot = slots[k];
      Argument output = stages[k].argument;
      stages[k].close(list, slot);
      boolean inRange =
          !output.view.holdsFloats()
              || FloatRange.holds(slot.array, slot.offset, slot.size * list.count);
      for (int i = 0; !inRange && i < list.count; i++) {
        chunk.flags[i] |=
            (byte) FloatRange.flags(call, output, slot.array, slot.at(i), 1, slot.size);
      }
    }
    list.scatter(chunk.flags, call.flags);
  }

  private BatchKernel kernel() {
    if (kernel == null) {
      kernel = call.operation.kernels.get();
    }
    return kernel;
  }

  private @Nullable Tile<?> tile(ProblemList list, boolean lanes) {
    if (tileKernels == null
        || list.rows == 0
        || Math.max(list.rows, list.columns) > LARGEST_TILED) {
      return null;
    }
    int key = list.rows << 16 | list.columns << 2 | (call.allFloats ? 2 : 0) | (lanes ? 1 : 0);
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).key() == key) {
        return choices.get(i).tile();
      }
    }
    Tile<?> tile = Tile.of(call, stages, tileKernels, list, lanes);
    choices.add(new Choice(key, tile));
    return tile;
  }
}
