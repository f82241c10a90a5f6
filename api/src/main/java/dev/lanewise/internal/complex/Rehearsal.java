package dev.lanewise.internal.complex;

import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Run;
import dev.lanewise.internal.call.WarmUp;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The calls of a warm-up. They take every layout, route and handler, since compiled code is thrown
 * away when it first meets a branch that it has not seen.
 */
final class Rehearsal {
  /** More than two blocks, and no whole number of vectors. */
  private static final int SIZE = 2 * ComplexKernels.BLOCK + 11;

  private static final double[] EDGES = {
    0, 1, -1, 0.5, 710, -740, 1e22, 1e-40, 1e-300, -1e300, 1e-310, 1 / 0.0, -1 / 0.0, Double.NaN
  };

  private record Call(Operand in, Operand out, Flags flags) {}

  private Rehearsal() {}

  static void perform(ComplexDriver driver, Formula formula) {
    List<Call> calls = new ArrayList<>();
    add(
        calls,
        split(new double[SIZE], new double[SIZE]),
        split(new double[SIZE], new double[SIZE]));
    add(calls, interleaved(new double[2 * SIZE]), interleaved(new double[2 * SIZE]));
    add(calls, interleaved(new float[2 * SIZE]), split(new float[SIZE], new float[SIZE]));
    add(calls, interleaved(direct()), interleaved(direct()));
    if (formula.isReal()) {
      add(calls, interleaved(direct()), Operand.real(Run.of(new double[SIZE], "")));
    }
    Call[] round = calls.toArray(new Call[0]);
    WarmUp.repeat(
        () -> {
          for (Call call : round) {
            driver.run(formula, call.in(), call.out(), call.flags());
          }
        });
  }

  /** Fills an input with ordinary points after every pair of edges, and calls on parts of it. */
  private static void add(List<Call> calls, Operand in, Operand out) {
    SplittableRandom random = new SplittableRandom(0);
    int edges = EDGES.length * EDGES.length;
    for (int i = 0; i < SIZE; i++) {
      in.set(i, 0, i < edges ? EDGES[i / EDGES.length] : random.nextDouble(-10, 10));
      in.set(i, 1, i < edges ? EDGES[i % EDGES.length] : random.nextDouble(-10, 10));
    }
    int[][] ranges = {
      {0, SIZE}, {edges, SIZE}, {edges - EDGES.length, edges}, {edges - 1, edges + 1}
    };
    for (int[] range : ranges) {
      Operand part = in.range(range[0], range[1]);
      calls.add(new Call(part, out.range(range[0], range[1]), Flags.allocate(part.size())));
    }
  }

  private static Operand split(Object re, Object im) {
    return Operand.split(Run.of(re, ""), Run.of(im, ""));
  }

  private static Operand interleaved(Object parts) {
    return Operand.interleaved(Run.of(parts, ""));
  }

  private static Object direct() {
    ByteBuffer bytes = ByteBuffer.allocateDirect(2 * SIZE * Double.BYTES);
    return bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }
}
