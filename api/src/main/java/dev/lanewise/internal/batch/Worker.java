package dev.lanewise.internal.batch;

import dev.lanewise.internal.runtime.Interrupts;

/** One thread's share of an operation: a kernel, and the chunks that it is fed. */
final class Worker {
  private final Job job;
  private final BatchKernel kernel;
  private final Chunk chunk;
  private final Stage entries;
  private final Stage offDiagonal;
  private final Stage values;
  private final Stage left;
  private final Stage right;

  Worker(Job job, Counters counters) {
    this.job = job;
    kernel = job.operation.kernels().get();
    chunk = new Chunk(counters);
    entries = new Stage(chunk, chunk.entries);
    offDiagonal = new Stage(chunk, chunk.offDiagonal);
    values = new Stage(chunk, chunk.values);
    left = new Stage(chunk, chunk.left);
    right = new Stage(chunk, chunk.right);
  }

  Counters counters() {
    return chunk.counters;
  }

  int fewestForLanes() {
    return kernel.fewestForLanes();
  }

  /** Solves chunks until none is left. */
  void drain() {
    try {
      for (int position = job.claim(chunk); position >= 0; position = job.claim(chunk)) {
        Interrupts.check();
        solve(position);
      }
    } finally {
      entries.close();
      offDiagonal.close();
      values.close();
      left.close();
      right.close();
    }
  }

  private void solve(int position) {
    Problems problems = job.problems;
    Layout layout = problems.layout();
    Operation.Output output = job.operation.output();
    entries.read(problems.entries(), problems.entriesExtent(), layout, position);
    offDiagonal.read(problems.offDiagonal(), problems.offDiagonalExtent(), layout, position);
    values.open(job.values, output.values, layout, position);
    left.open(job.left, output.left, layout, position);
    right.open(job.right, output.right, layout, position);
    if (chunk.flags.length < chunk.count) {
      chunk.flags = new byte[chunk.count];
    }
    chunk.lanes = job.lanes;
    chunk.counters.problems += chunk.count;
    if (chunk.rows > 0) {
      kernel.solve(chunk);
    }
    values.write(job.values, output.values, layout, position);
    left.write(job.left, output.left, layout, position);
    right.write(job.right, output.right, layout, position);
    for (int i = 0; i < chunk.count; i++) {
      job.flags[layout.problemAt(position + i)] = chunk.rows > 0 ? chunk.flags[i] : 0;
    }
  }
}
