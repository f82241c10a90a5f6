package dev.lanewise.internal.batch;

import dev.lanewise.internal.flags.Results;

/** The call in progress: its data, and the work that no thread has claimed yet. */
final class Job implements Results {
  /** The most numbers of one input or output in a chunk, unless a single problem has more. */
  private static final int CHUNK_NUMBERS = 1 << 17;

  private static final int CHUNK_PROBLEMS = 2048;

  /** Chunks are multiples of this where they can be, which fills whole groups of lanes. */
  private static final int GROUP = 32;

  /** With several threads a chunk takes this share of what is left, so that all end together. */
  private static final int CHUNKS_PER_THREAD = 2;

  private static final Problems NO_PROBLEMS = Problems.dense(1, 1, new Run());
  private static final byte[] NO_FLAGS = {};

  final Operation operation;
  final Run values = new Run();
  final Run left = new Run();
  final Run right = new Run();
  Problems problems = NO_PROBLEMS;
  byte[] flags = NO_FLAGS;
  boolean lanes;

  private int threads;
  private int next;

  Job(Operation operation) {
    this.operation = operation;
  }

  /** Checks the outputs against a batch, and makes that batch the work to do. */
  void begin(Problems batch, byte[] flagBytes, int threadCount) {
    problems = batch;
    check(values, operation.output().values, "the array of results");
    check(left, operation.output().left, "the array of (left) vectors");
    check(right, operation.output().right, "the array of right vectors");
    if (values.overlaps(left) || values.overlaps(right) || left.overlaps(right)) {
      throw new IllegalArgumentException("two outputs overlap");
    }
    flags = flagBytes;
    threads = threadCount;
    next = 0;
  }

  private void check(Run output, Extent extent, String name) {
    Layout layout = problems.layout();
    output.requireLength(layout.offset(extent, layout.count()), name);
    if (output.isReadOnly()) {
      throw new IllegalArgumentException(name + " is read-only");
    }
    if (output.overlaps(problems.entries()) || output.overlaps(problems.offDiagonal())) {
      throw new IllegalArgumentException(name + " overlaps the input");
    }
  }

  /** Lets go of the caller's memory. */
  void end() {
    problems = NO_PROBLEMS;
    flags = NO_FLAGS;
    values.clear();
    left.clear();
    right.clear();
  }

  /** Returns the rough scalar time of the whole job. */
  long nanos() {
    Layout layout = problems.layout();
    long total = 0;
    for (int position = 0; position < layout.count(); position = layout.endOfShape(position)) {
      int problem = layout.problemAt(position);
      long each = operation.nanos(layout.rows(problem), layout.columns(problem));
      total += each * (layout.endOfShape(position) - position);
    }
    return total;
  }

  /** Sets a chunk's shape and count, and returns its position in the order of work, or -1. */
  int claim(Chunk chunk) {
    if (threads == 1) {
      return claimNext(chunk);
    }
    synchronized (this) {
      return claimNext(chunk);
    }
  }

  /** Leaves nothing to claim. */
  synchronized void stop() {
    next = problems.layout().count();
  }

  private int claimNext(Chunk chunk) {
    Layout layout = problems.layout();
    int position = next;
    if (position == layout.count()) {
      return -1;
    }
    chunk.rows = layout.rows(layout.problemAt(position));
    chunk.columns = layout.columns(layout.problemAt(position));
    int alike = layout.endOfShape(position) - position;
    chunk.count = alike == 1 ? 1 : Math.min(alike, chunkLimit(chunk, layout.count() - position));
    next += chunk.count;
    return position;
  }

  private int chunkLimit(Chunk chunk, int unclaimed) {
    long largest =
        Math.max(
            problems.entriesExtent().size(chunk.rows, chunk.columns),
            operation.output().left.size(chunk.rows, chunk.columns));
    int limit = (int) Math.min(CHUNK_PROBLEMS, CHUNK_NUMBERS / Math.max(1, largest));
    if (threads > 1) {
      int evenShare = (problems.layout().count() - 1) / threads + 1;
      int share = Math.max(unclaimed / threads / CHUNKS_PER_THREAD, 2 * GROUP);
      limit = Math.min(limit, Math.min(share, evenShare));
    }
    return limit >= GROUP ? limit / GROUP * GROUP : Math.max(1, limit);
  }

  @Override
  public int parts(int index) {
    Layout layout = problems.layout();
    return (int) operation.output().values.size(layout.rows(index), layout.columns(index));
  }

  @Override
  public double get(int index, int part) {
    return values.get(start(index) + part);
  }

  @Override
  public void set(int index, int part, double value) {
    values.put(start(index) + part, value);
  }

  private int start(int index) {
    return (int) problems.layout().offset(operation.output().values, index);
  }
}
