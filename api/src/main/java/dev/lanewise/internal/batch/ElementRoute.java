package dev.lanewise.internal.batch;

import dev.lanewise.internal.memory.View;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives elements to their kernel a block at a time. Each part of each argument is a row: the
 * caller's own array if that holds consecutive doubles, and else a copy.
 */
final class ElementRoute implements Route {
  /**
   * Keeps rows from lying just over a multiple of 4 KB apart, where a CPU may take a store to one
   * for a store to the other, and make loads wait.
   */
  private static final int GAP = 40;

  /** From this length on, only the last partial vector is copied, as a block of its own. */
  private static final int WORTH_SPLITTING = 4 * StagedArgument.WIDEST;

  private final Call call;
  private final Chunk chunk;
  private final BatchKernel kernel;
  private final Operand[] operands;
  private final ProblemList block = new ProblemList();
  private final Transposer scalar = Transposer.of(false);
  private @Nullable Transposer vector;
  private Transposer transposer = scalar;

  ElementRoute(Call call, Chunk chunk) {
    this.call = call;
    this.chunk = chunk;
    chunk.flags = new byte[call.operation.block + StagedArgument.WIDEST];
    kernel = call.operation.kernels.get();
    operands = new Operand[call.arguments.length];
    for (int k = 0, slot = 0; k < operands.length; k++) {
      slot = k == call.inputs.length ? 0 : slot;
      operands[k] = new Operand(call.arguments[k], slot);
      slot += call.arguments[k].extent.parts();
    }
  }

  @Override
  public void solve(ProblemList list, boolean lanes) {
    vector = lanes && vector == null ? Transposer.of(true) : vector;
    transposer = lanes && vector != null ? vector : scalar;
    int whole = lanes ? list.count & -StagedArgument.WIDEST : list.count;
    if (whole == list.count || whole >= WORTH_SPLITTING) {
      solve(list, 0, whole, lanes);
      solve(list, whole, list.count, lanes);
    } else {
      solve(list, 0, list.count, lanes);
    }
  }

  private void solve(ProblemList list, int from, int to, boolean lanes) {
    int spare = lanes ? (from - to) & (StagedArgument.WIDEST - 1) : 0;
    for (int k = 0; from < to && k < operands.length; k++) {
      operands[k].point(list.get(from), spare == 0);
    }
    for (int done = from; done < to; done += block.count) {
      block.setPart(list, done, Math.min(call.operation.block, to - done));
      chunk.begin(block, lanes);
      for (int k = 0; k < call.inputs.length; k++) {
        operands[k].read(spare);
      }
      kernel.solve(chunk);
      for (Operand operand : operands) {
        operand.advance();
      }
      System.arraycopy(chunk.flags, 0, call.flags, chunk.first, block.count);
    }
  }

  /** The rows of one argument. */
  private final class Operand {
    private final Argument argument;
    private final StagedArgument stage;
    private final TileRowMap rows;
    private final Slot[] slots;
    private double[] copy = Slot.NOTHING;
    private boolean borrowed;

    Operand(Argument argument, int firstSlot) {
      this.argument = argument;
      stage = new StagedArgument(call, argument);
      rows = new TileRowMap(argument, 1, 1, call.operation.block + GAP);
      slots = new Slot[rows.count];
      System.arraycopy(
          argument.output ? chunk.outputs : chunk.inputs, firstSlot, slots, 0, rows.count);
    }

    /** Points the slots at the elements from {@code first} on, or at rows for copies of them. */
    void point(int first, boolean mayBorrow) {
      View view = argument.view;
      borrowed = mayBorrow && !argument.shared && !argument.inPlace;
      for (int part = 0; borrowed && part < slots.length; part++) {
        int place = view.place(part);
        View holder = view.holder(place);
        if (holder.stride() == 1 && holder.memory() instanceof double[] doubles) {
          slots[part].set(doubles, view.offset(place) + first, 1);
        } else {
          borrowed = false;
        }
      }
      for (int part = 0; !borrowed && part < slots.length; part++) {
        copy = copy.length == 0 ? new double[rows.count * (call.operation.block + GAP)] : copy;
        slots[part].set(copy, rows.places[part], 1);
      }
    }

    /** Fills an input's copy, and {@code spare} more places with an argument of every function. */
    void read(int spare) {
      if (!borrowed) {
        stage.copyRows(block, copy, 0, rows, transposer, 0);
        for (int part = 0; spare > 0 && part < slots.length; part++) {
          int end = slots[part].offset + block.count;
          Arrays.fill(copy, end, end + spare, 1);
        }
      }
    }

    /** Delivers an output's copy, or moves on in the caller's array. */
    void advance() {
      if (borrowed) {
        for (Slot slot : slots) {
          slot.offset += block.count;
        }
      } else if (argument.output) {
        stage.copyRows(block, copy, 0, rows, transposer, 0);
      }
    }
  }
}
