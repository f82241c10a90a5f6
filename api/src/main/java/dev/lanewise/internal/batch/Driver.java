package dev.lanewise.internal.batch;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.flags.FlagSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs one operation of one solver. A call is {@link #begin}, then {@code with} for each argument
 * in the operation's order, and then {@link #run}; or, without the outputs, {@link #allocate}.
 */
public final class Driver {
  /** Scalar work, in rough nanoseconds, that repays handing a share to one more thread. */
  private static final long NANOS_PER_THREAD = 500_000;

  private final Call call;
  private final Schedule schedule;
  private final Backend backend;
  private final Threads threads;
  private final Worker own;
  private final List<Worker> others = new ArrayList<>();
  private @Nullable FlagSink sink;
  private boolean running;

  /** Makes a driver that adds its work to {@code counters}. */
  public Driver(Operation operation, Backend backend, Threads threads, Counters counters) {
    this.backend = backend;
    this.threads = threads;
    call = new Call(operation);
    schedule = new Schedule(call);
    own = newWorker(counters);
  }

  /** Begins a call. An elementwise one that a substitution makes gets a driver of its own. */
  public Driver begin() {
    if (running && call.operation.isElementwise()) {
      return new Driver(call.operation, backend, threads, own.counters());
    }
    if (running) {
      throw new IllegalStateException(
          "this solver is in the middle of a call; a substitution or another thread needs its own");
    }
    call.release();
    return this;
  }

  /** Passes a batch as the next input, or as the next two if it is banded. */
  public Driver with(Problems batch) {
    call.bind(batch);
    return this;
  }

  /** Passes an {@code ArrayView}, a {@code View}, an array or a buffer as the next argument. */
  public Driver with(Object memory) {
    call.bind(memory);
    return this;
  }

  /** Gives the shapes of a call whose inputs are passed as views. */
  Driver shape(BatchShapes layout) {
    call.layout = layout;
    return this;
  }

  /** Sets {@link Chunk#parameter}. */
  public Driver parameter(double value) {
    call.parameter = value;
    return this;
  }

  /** Says that each problem of this call takes so many times the operation's usual work. */
  public Driver weight(long times) {
    call.weight = times;
    return this;
  }

  /** Checks the arguments, solves every problem, and applies the flags' policy. */
  public void run(Flags flags) {
    check(flags);
    solve();
  }

  /** The first half of {@link #run}. It writes nothing, and returns the number of problems. */
  public int check(Flags flags) {
    try {
      call.check();
      sink = FlagAccess.open(flags, call.layout.count());
      return call.layout.count();
    } catch (RuntimeException e) {
      call.release();
      throw e;
    }
  }

  /** The second half of {@link #run}. */
  public void solve() {
    FlagSink flags = Objects.requireNonNull(sink);
    running = true;
    try {
      call.flags = flags.bytes();
      long useful = threads.count() == 1 ? 1 : schedule.nanos() / NANOS_PER_THREAD;
      drain((int) Math.min(call.layout.count(), useful));
      flags.finish(call);
    } finally {
      call.release();
      sink = null;
      running = false;
    }
  }

  /** Runs a call into new outputs, and throws where a result would be unusable. */
  public ResultArray[] allocate() {
    ResultArray[] results = new ResultArray[call.outputs.length];
    for (int k = 0; k < results.length; k++) {
      results[k] = new ResultArray(call.layout, call.outputs[k].extent);
      with(results[k].array);
    }
    run(FlagAccess.trapping(call.layout.count()));
    return results;
  }

  private void drain(int useful) {
    int assistants = Math.min(threads.count(), useful) - 1;
    schedule.begin(Math.max(assistants, 0) + 1);
    if (assistants <= 0) {
      own.drain();
      return;
    }
    while (others.size() < assistants) {
      others.add(newWorker(new Counters()));
    }
    try {
      new CallThreads(schedule).run(own, others.subList(0, assistants), threads);
    } finally {
      others.forEach(worker -> worker.counters().moveTo(own.counters()));
    }
  }

  private Worker newWorker(Counters counters) {
    return new Worker(call, schedule, counters, backend, threads);
  }
}
