package dev.lanewise.internal.batch;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.internal.call.FlagAccess;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.call.WarmUp;
import dev.lanewise.internal.flags.FlagSink;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs one operation of one solver: checks the arguments, picks the route, feeds the kernels and
 * applies the flags' policy. Set the outputs, then call {@link #run}.
 */
public final class Driver {
  /** Scalar work, in rough nanoseconds, that repays handing a share to one more thread. */
  private static final long NANOS_PER_THREAD = 500_000;

  /** The longest array that every JVM can allocate. */
  public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Scalar work, in rough nanoseconds, from which lanes may run across a single matrix. */
  private static final long LARGE_NANOS = 500_000;

  private final Job job;
  private final Threads threads;
  private final LaneGate gate;
  private final Worker own;
  private final List<Worker> others = new ArrayList<>();
  private boolean running;

  /** Makes a driver that adds its work to {@code counters}. */
  public Driver(Operation operation, Backend backend, Threads threads, Counters counters) {
    this.job = new Job(operation);
    this.threads = threads;
    this.gate = new LaneGate(backend);
    this.own = new Worker(job, counters);
  }

  /** Returns a new array that holds one output of a batch. */
  public static double[] allocate(Problems problems, Extent extent) {
    long length = problems.layout().offset(extent, problems.layout().count());
    if (length > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "the " + length + " results do not fit one array; solve ranges of the batch");
    }
    return new double[(int) length];
  }

  /** Returns where the next run writes values, or a matrix function's results. */
  public Run values() {
    return idle().values;
  }

  /** Returns where the next run writes eigenvectors or U. */
  public Run left() {
    return idle().left;
  }

  /** Returns where the next run writes the transpose of V. */
  public Run right() {
    return idle().right;
  }

  private Job idle() {
    if (running) {
      throw new IllegalStateException(
          "this solver is in the middle of a call; a substitution or another thread needs its own");
    }
    return job;
  }

  /** Solves a batch. */
  public void run(Problems problems, Flags flags) {
    run(problems, flags, threads.count());
  }

  private void run(Problems problems, Flags flags, int threadCount) {
    running = true;
    try {
      int count = problems.layout().count();
      FlagSink sink = FlagAccess.open(flags, count);
      job.begin(problems, sink.bytes(), threadCount);
      long nanos = job.nanos();
      // Work that the kernel would keep out of lanes is no reason to compile them.
      boolean suitsLanes = count >= own.fewestForLanes() || nanos >= LARGE_NANOS;
      job.lanes = gate.admits(suitsLanes ? nanos : 0);
      int useful = (int) Math.min(count, nanos / NANOS_PER_THREAD);
      drain(Math.min(threadCount, useful) - 1);
      sink.finish(job);
    } finally {
      job.end();
      running = false;
    }
  }

  private void drain(int assistants) {
    if (assistants <= 0) {
      own.drain();
      return;
    }
    while (others.size() < assistants) {
      others.add(new Worker(job, new Counters()));
    }
    try {
      new Team(job).run(own, others.subList(0, assistants), threads.executor());
    } finally {
      others.forEach(worker -> worker.counters().moveTo(own.counters()));
    }
  }

  /**
   * Solves the samples on this thread until their code is compiled, and lets later runs use lanes
   * at once. The samples stay out of the counters.
   */
  public void warmUp(List<Problems> samples) {
    gate.open();
    Operation.Output output = job.operation.output();
    List<Runnable> calls = new ArrayList<>();
    for (Problems sample : samples) {
      double[] values = allocate(sample, output.values);
      double[] left = allocate(sample, output.left);
      double[] right = allocate(sample, output.right);
      Flags flags = Flags.allocate(sample.layout().count());
      calls.add(
          () -> {
            values().set(values, "values");
            job.left.set(left, "left");
            job.right.set(right, "right");
            run(sample, flags, 1);
          });
    }
    Runnable[] round = calls.toArray(new Runnable[0]);
    Counters before = new Counters();
    own.counters().moveTo(before);
    try {
      WarmUp.repeat(
          () -> {
            for (Runnable call : round) {
              call.run();
            }
          });
    } finally {
      own.counters().clear();
      before.moveTo(own.counters());
    }
  }

  /** Lets later runs use lanes at once. */
  public void markWarm() {
    gate.open();
  }
}
