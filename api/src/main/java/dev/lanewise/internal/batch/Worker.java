package dev.lanewise.internal.batch;

import dev.lanewise.Backend;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.runtime.Interrupts;

/** One thread's share of an operation: it claims problems, and picks lanes or scalar code. */
final class Worker {
  /** Fewer elements end sooner in scalar code than they are padded to whole vectors. */
  private static final int FEW_ELEMENTS = 8;

  private final Call call;
  private final Schedule schedule;
  private final Chunk chunk;
  private final Route route;
  private final LaneGate gate;
  private final LaneGate floatGate;
  private final ProblemList claimed = new ProblemList();

  Worker(Call call, Schedule schedule, Counters counters, Backend backend, Threads threads) {
    this.call = call;
    this.schedule = schedule;
    Operation operation = call.operation;
    chunk = new Chunk(counters);
    route =
        operation.isElementwise() ? new ElementRoute(call, chunk) : new MatrixRoute(call, chunk);
    gate = SampleCalls.gate(operation, false, backend, threads.executor());
    floatGate =
        operation.tiles == null
            ? gate
            : SampleCalls.gate(operation, true, backend, threads.executor());
  }

  Counters counters() {
    return chunk.counters;
  }

  /** Solves problems until none is left. */
  void drain() {
    chunk.floats = call.floatInput;
    chunk.floatResults = call.outputs.length > 0 && call.outputs[0].view.holdsFloats();
    chunk.parameter = call.parameter;
    try {
      for (int alike = schedule.claim(claimed); alike > 0; alike = schedule.claim(claimed)) {
        Interrupts.check();
        chunk.counters.problems += claimed.count;
        if (alike < FEW_ELEMENTS && call.operation.isElementwise()) {
          route.solve(claimed, false);
          continue;
        }
        LaneGate chosen = route.computesInFloats(claimed) ? floatGate : gate;
        long nanos = claimed.count * call.nanos(claimed.rows, claimed.columns);
        route.solve(claimed, chosen.enter(claimed.rows, claimed.columns, alike, nanos));
        chosen.leave();
      }
    } finally {
      chunk.release();
      claimed.set(null, 0, 0);
    }
  }
}
