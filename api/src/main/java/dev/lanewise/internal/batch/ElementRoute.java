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

  /** From this length on, a block leaves its last partial vector to the next, to save copying. */
  private static final int WORTH_SPLITTING = 4 * Stage.WIDEST;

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
    chunk.flags = new byte[call.operation.block + Stage.WIDEST];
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
    for (int done = 0; done < list.count; done += block.count) {
      int count = Math.min(call.operation.block, list.count - done);
      block.setPart(list, done, count < WORTH_SPLITTING ? count : count & -Stage.WIDEST);
      chunk.begin(block, lanes);
      for (Operand operand : operands) {
        operand.open();
      }
      kernel.solve(chunk);
      for (int k = call.inputs.length; k < operands.length; k++) {
        operands[k].close();
      }
      System.arraycopy(chunk.flags, 0, call.flags, chunk.first, block.count);
    }
  }

  /** The rows of one argument. */
  private final class Operand {
    private final Argument argument;
    private final Stage stage;
    private final Rows rows;
    private final Slot[] slots;
    private double[] copy = Slot.NOTHING;
    private boolean borrowed;

    Operand(Argument argument, int firstSlot) {
      this.argument = argument;
      stage = new Stage(call, argument);
      rows = new Rows(argument, 1, 1, call.operation.block + GAP);
      slots = new Slot[rows.count];
      System.arraycopy(
          argument.output ? chunk.outputs : chunk.inputs, firstSlot, slots, 0, rows.count);
    }

    void open() {
      View view = argument.view;
      borrowed = block.count % Stage.WIDEST == 0 && !argument.shared && !argument.inPlace;
      for (int part = 0; borrowed && part < slots.length; part++) {
        int place = view.place(part);
        View holder = view.holder(place);
        if (holder.stride() == 1 && holder.memory() instanceof double[] doubles) {
          slots[part].set(doubles, view.offset(place) + chunk.first, 1);
        } else {
          borrowed = false;
        }
      }
      if (!borrowed) {
        openCopy();
      }
    }

    private void openCopy() {
      copy = copy.length == 0 ? new double[rows.count * (call.operation.block + GAP)] : copy;
      for (int part = 0; part < slots.length; part++) {
        slots[part].set(copy, rows.places[part], 1);
      }
      if (!argument.output) {
        stage.copyRows(block, copy, 0, rows, transposer, 0);
        for (Slot slot : slots) {
          int end = slot.offset + block.count;
          Arrays.fill(copy, end, end + (-block.count & (Stage.WIDEST - 1)), 1);
        }
      }
    }

    void close() {
      if (!borrowed) {
        stage.copyRows(block, copy, 0, rows, transposer, 0);
      }
    }
  }
}
