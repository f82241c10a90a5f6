package dev.lanewise.cli.input;

import dev.lanewise.cli.refusal.Limits;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** Holds each matrix to the limits before memory is spent on it, and sizes chunks to the heap. */
public final class Budget {
  /** Numbers in a chunk, in and out: enough to hide the hand-over, and few enough for a cache. */
  private static final int CHUNK = 1 << 18;

  /** Elements in a chunk. A complex one and its result are four numbers. */
  static final int ELEMENTS = CHUNK / 4;

  /** Problems for each thread, which fill two groups of the widest lanes. */
  private static final int PER_THREAD = 16;

  /** Three chunks are under way at once, each with its copies, beside the solver's workspace. */
  private static final int CHUNKS_IN_HEAP = 16;

  private final int threads;
  private final LongBinaryOperator denseResults;
  private final LongUnaryOperator bandResults;

  /** Makes a budget, given how many numbers result from a dense shape and from a banded order. */
  public Budget(int threads, LongBinaryOperator denseResults, LongUnaryOperator bandResults) {
    this.threads = threads;
    this.denseResults = denseResults;
    this.bandResults = bandResults;
  }

  /** Returns the numbers in a dense matrix and its results, or refuses it. */
  public long dense(long rows, long columns) {
    Limits.checkOrder(rows, columns);
    String matrix = "a dense " + rows + " x " + columns + " matrix";
    Limits.checkEntries(rows * columns, matrix);
    return admit(rows * columns, denseResults.applyAsLong(rows, columns), matrix);
  }

  /** Returns the numbers in a complex matrix and its results, or refuses it. */
  public long complex(long rows, long columns) {
    long results = dense(rows, columns) - rows * columns;
    return admit(
        2 * rows * columns, 2 * results, "a complex " + rows + " x " + columns + " matrix");
  }

  /** Returns the numbers in a banded matrix and its results, or refuses it. */
  public long bands(long order) {
    Limits.checkOrder(order, order);
    long results = bandResults.applyAsLong(order);
    long weight = 2 * order + results;
    return weight < CHUNK ? weight : admit(2 * order, results, "a matrix of order " + order);
  }

  private static long admit(long entries, long results, String matrix) {
    Limits.checkEntries(results, "the results for " + matrix);
    Limits.checkHeap(2 * entries + results, matrix + " with its results"); // The solver copies it.
    return entries + results;
  }

  /** Returns how many problems of a given weight make a chunk. */
  int count(long weight) {
    long wanted = Math.max((long) PER_THREAD * threads, CHUNK / weight * Math.max(1, threads / 2));
    long room = Math.min(Limits.heap() / CHUNKS_IN_HEAP, Limits.ENTRIES);
    return (int) Math.max(1, Math.min(wanted, room / weight));
  }
}
