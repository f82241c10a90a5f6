package dev.lanewise.internal.batch;

/** The work of a call that no thread has claimed yet. */
final class Schedule {
  /** The most numbers of one argument in a claim, unless a single problem has more. */
  private static final int CLAIM_NUMBERS = 1 << 17;

  /** A claim has about this much scalar work, so that a call can turn to lanes and back midway. */
  private static final long CLAIM_NANOS = 300_000;

  /** Claims take at least this many matrices, since lanes idle while the last ones finish. */
  private static final int CLAIM_MATRICES = 256;

  /** Claims are multiples of this where they can be, which fills whole groups of lanes. */
  private static final int GROUP = 32;

  /** With several threads a claim takes this share of what is left, so that all end together. */
  private static final int CLAIMS_PER_THREAD = 2;

  private final Call call;
  private int threads;
  private int next;
  private int shapeStart;
  private int shapeEnd;

  Schedule(Call call) {
    this.call = call;
  }

  /** Makes all of the call the work to do. */
  void begin(int threadCount) {
    threads = threadCount;
    next = 0;
    shapeEnd = 0;
  }

  /** Returns the rough scalar time of the whole call. */
  long nanos() {
    BatchShapes layout = call.layout;
    long total = 0;
    for (int position = 0; position < layout.count(); position = layout.endOfShape(position)) {
      int problem = layout.problemAt(position);
      long each = call.nanos(layout.rows(problem), layout.columns(problem));
      total += each * (layout.endOfShape(position) - position);
    }
    return total;
  }

  /** Lists the next problems, and returns how many of their shape the call has, or 0 at its end. */
  int claim(ProblemList list) {
    if (threads == 1) {
      return claimNext(list);
    }
    synchronized (this) {
      return claimNext(list);
    }
  }

  /** Leaves nothing to claim. */
  synchronized void stop() {
    next = call.layout.count();
  }

  private int claimNext(ProblemList list) {
    BatchShapes layout = call.layout;
    if (next == layout.count()) {
      return 0;
    }
    list.rows = layout.rows(layout.problemAt(next));
    list.columns = layout.columns(layout.problemAt(next));
    if (next == shapeEnd) {
      shapeStart = next;
      shapeEnd = layout.endOfShape(next);
    }
    int alike = shapeEnd - next;
    boolean few = alike == 1 || (alike <= GROUP && threads == 1 && call.operation.isElementwise());
    list.set(layout.work(), next, few ? alike : Math.min(alike, limit(list)));
    next += list.count;
    return shapeEnd - shapeStart;
  }

  private int limit(ProblemList list) {
    Operation operation = call.operation;
    int limit = (int) (CLAIM_NANOS / call.nanos(list.rows, list.columns));
    int whole = operation.isElementwise() ? operation.block : CLAIM_MATRICES;
    limit = Math.max(limit / whole, 1) * whole;
    if (!operation.isElementwise()) {
      long largest = 1;
      for (Argument argument : call.arguments) {
        largest = Math.max(largest, argument.extent.size(list.rows, list.columns));
      }
      limit = (int) Math.min(limit, CLAIM_NUMBERS / largest);
    }
    if (threads > 1) {
      int count = call.layout.count();
      int evenShare = (count - 1) / threads + 1;
      int share = Math.max((count - next) / threads / CLAIMS_PER_THREAD, 2 * GROUP);
      limit = Math.min(limit, Math.min(share, evenShare));
    }
    return limit >= GROUP ? limit / GROUP * GROUP : Math.max(1, limit);
  }
}
