package dev.lanewise.internal.interleaved;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.runtime.Engines;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * An operation that takes a few {@link LaneGroups} at a time through steps of its own and through
 * another solver.
 *
 * @param <S> the kernel class that holds the steps
 */
public abstract class GroupedKernel<S> implements BatchKernel {
  /**
   * Matrices with more entries than those of this order stay scalar, which bounds the lanes'
   * memory.
   */
  public static final int MAX_LANE_ORDER = 64;

  /** One group of lanes takes about as long as this many problems in scalar code. */
  private static final int LEAST_FOR_LANES = 3;

  protected final LaneGroups groups = new LaneGroups();

  /** The problems for the other solver. */
  protected final Chunk inner;

  private final Chunk part = new Chunk(new Counters());
  private final Class<S> type;
  private final S scalar;
  private final Orientation scalarOrientation = new UnrolledOrientation();
  private S lanes;
  private Orientation laneOrientation = scalarOrientation;

  protected GroupedKernel(Class<S> type, S scalar) {
    this.type = type;
    this.scalar = scalar;
    lanes = scalar;
    inner = new Chunk(part.counters);
  }

  /** Takes the cells that a chunk's shape needs from {@link #groups}. */
  protected abstract void layOut(Chunk chunk);

  /** Solves as many problems as the groups hold. */
  protected abstract void solve(Chunk problems, S steps);

  @Override
  public void solve(Chunk chunk) {
    boolean inLanes =
        chunk.lanes
            && chunk.count >= LEAST_FOR_LANES
            && (long) chunk.rows * chunk.columns <= MAX_LANE_ORDER * MAX_LANE_ORDER;
    if (inLanes && lanes == scalar) {
      laneOrientation = Engines.kernel(Orientation.class);
      lanes = Engines.kernel(type);
    }
    groups.clear(inLanes, (long) chunk.count * chunk.entries.size);
    layOut(chunk);
    int room = groups.allocate(chunk.count);
    for (int first = 0; first < chunk.count; first += room) {
      view(chunk, first, Math.min(room, chunk.count - first), part);
      System.arraycopy(chunk.flags, first, part.flags, 0, part.count);
      solve(part, inLanes ? lanes : scalar);
      System.arraycopy(part.flags, 0, chunk.flags, first, part.count);
    }
    part.counters.moveTo(chunk.counters);
    view(inner, 0, 0, part); // Lets go of the caller's memory.
  }

  /** Applies the rule for signs and phases to consecutive vectors of one group. */
  protected final void orient(int vectors, int count, int length, boolean complex) {
    Orientation orientation = groups.width > 1 ? laneOrientation : scalarOrientation;
    for (int j = 0; j < count; j++) {
      if (complex) {
        orientation.complex(groups.cells, vectors + 2 * j * length * groups.width, length);
      } else {
        orientation.real(groups.cells, vectors + j * length * groups.width, length);
      }
    }
  }

  /** Gives a chunk the shape of another, and room for the flags of some problems. */
  public static void shapeLike(Chunk model, int count, Chunk chunk) {
    chunk.rows = model.rows;
    chunk.columns = model.columns;
    chunk.lanes = model.lanes;
    chunk.count = count;
    chunk.flags = chunk.flags.length < count ? new byte[count] : chunk.flags;
  }

  /** Looks for an interrupt before a step on a large matrix. */
  protected static void checkInterrupt(int order) {
    if (order > MAX_LANE_ORDER) {
      Interrupts.check();
    }
  }

  private static void view(Chunk whole, int first, int count, Chunk view) {
    shapeLike(whole, count, view);
    view(whole.entries, first, view.entries);
    view(whole.offDiagonal, first, view.offDiagonal);
    view(whole.values, first, view.values);
    view(whole.left, first, view.left);
    view(whole.right, first, view.right);
  }

  private static void view(Slot whole, int first, Slot view) {
    view.set(whole.array, whole.at(first), whole.size);
  }
}
