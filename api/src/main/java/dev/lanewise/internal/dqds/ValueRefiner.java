package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.FastDqds.ROUNDOFF;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;

/**
 * Corrects computed values by measuring them against their matrix in doubled precision.
 *
 * <p>By default it takes the values that are at risk, whatever the entries look like. Counts in
 * working precision are exact for a bidiagonal B whose entries differ by at most 1.5u, so they move
 * a singular value σ by at most 1.5u ‖B‖. Where σ is so far below ‖B‖ that this could break the
 * promised (16 + 4√n) u, it is at risk. With high accuracy all values are taken.
 */
public final class ValueRefiner {
  /** How far rounding changes the entries, in units of u. */
  private static final double BACKWARD_ERROR = 1.5;

  /** The part of the bound that is kept for ending an iteration, and for roots and cuts. */
  private static final double RESERVE = 8;

  /** More than any route errs in each row, in units of u. It only decides how a search goes. */
  private static final double ERROR_PER_ROW = 32;

  /** So many values of one matrix fill the lanes, which then need not gather their entries. */
  private static final int ENOUGH_ALONE = 20;

  private final BandKind kind;
  private final boolean high;
  private final LastBitSearches searches;
  private final UnboundedBisection bisection = new UnboundedBisection();
  private final BandView matrix = new BandView();

  /** The values of the current matrix ascend from {@code leastAt}, in steps of 1 or -1. */
  private double[] values = {};

  private int leastAt;
  private int step;
  private int firstRank;
  private int count;

  /** How many of the least are known to be right. */
  private int skipped;

  /** Makes a refiner of the values at risk, or of all values if {@code high}. */
  public ValueRefiner(BandKind kind, boolean high) {
    this.kind = kind;
    this.high = high;
    searches = new LastBitSearches(kind);
  }

  /**
   * Refines some of the values of one problem of a chunk. A result depends only on the matrix, its
   * rank and its estimate, so every selection gives it the same bits. Zeros and infinities stay.
   *
   * @param estimates the values in ascending order, from index 0
   * @param first the number of smaller values
   */
  public void refine(Chunk chunk, int problem, double[] estimates, int first, int size) {
    open(chunk, estimates, chunk.rows);
    try {
      matrix.view(chunk.entries, chunk.offDiagonal, problem, 0, chunk.rows);
      select(0, 1, first, size);
      double norm = matrix.largestDiagonal() + matrix.largestOffDiagonal();
      add(kind == BandKind.QD ? 2 * norm : norm, high, /* confirm= */ true, chunk.counters);
      searches.finish();
      Sorting.tidy(estimates, 0, size, /* descending= */ false);
    } finally {
      close();
    }
  }

  /** Refines the values of the chunk's problems whose flags have none of the given bits. */
  void refineChunk(Chunk chunk, int excluded) {
    int n = chunk.rows;
    boolean descending = kind == BandKind.BIDIAGONAL;
    open(chunk, chunk.values.array, n);
    try {
      for (int problem = 0; problem < chunk.count; problem++) {
        if ((chunk.flags[problem] & excluded) == 0) {
          matrix.view(chunk.entries, chunk.offDiagonal, problem, 0, n);
          select(chunk.values.at(problem) + (descending ? n - 1 : 0), descending ? -1 : 1, 0, n);
          double norm = Math.max(-estimate(0), estimate(n - 1));
          add(norm, high, /* confirm= */ high, chunk.counters);
          if (n >= ENOUGH_ALONE && (high || estimate(ENOUGH_ALONE - 1) <= riskLimit(norm))) {
            searches.finish();
          }
        }
      }
      searches.finish();
      for (int problem = 0; high && problem < chunk.count; problem++) {
        Sorting.tidy(values, chunk.values.at(problem), n, descending);
      }
    } finally {
      close();
    }
  }

  /**
   * Refines the ascending values of a block of a chunk's problem.
   *
   * @param exact how many of the least need no refining
   * @param all whether all others do, and not just those at risk
   */
  void refineBlock(Chunk chunk, BandView block, double[] estimates, int exact, boolean all) {
    int n = block.size;
    open(chunk, estimates, n);
    try {
      matrix.view(block.diagonals, block.diagonalAt, block.offDiagonals, block.offDiagonalAt, n);
      select(0, 1, 0, n);
      skipped = exact;
      add(Math.max(-estimates[0], estimates[n - 1]), all, /* confirm= */ false, chunk.counters);
      searches.finish();
    } finally {
      close();
    }
  }

  private void open(Chunk chunk, double[] out, int n) {
    values = out;
    searches.open(chunk.entries.array, chunk.offDiagonal.array, out, n, chunk.lanes);
  }

  private void close() {
    values = BandView.NOTHING;
    matrix.clear();
    searches.close();
  }

  private void select(int least, int direction, int first, int size) {
    leastAt = least;
    step = direction;
    firstRank = first;
    count = size;
    skipped = 0;
  }

  private double estimate(int j) {
    return values[leastAt + j * step];
  }

  /** Returns the size up to which values are at risk. A qd-array's are squares. */
  private double riskLimit(double norm) {
    double share = BACKWARD_ERROR / (16 - RESERVE + 4 * Math.sqrt(matrix.size));
    return switch (kind) {
      case BIDIAGONAL -> norm * share;
      case QD -> norm * (share * share);
      case TRIDIAGONAL -> Double.NEGATIVE_INFINITY;
    };
  }

  /**
   * Starts the searches of the current matrix. No result passes the limit of risk, so the values
   * stay in order.
   *
   * @param confirm whether counts must confirm even a value that lies far from its neighbours
   */
  private void add(double norm, boolean all, boolean confirm, Counters counters) {
    double limit = Math.min(Double.MAX_VALUE, all ? Double.MAX_VALUE : riskLimit(norm));
    if (count == 0 || estimate(0) > limit || matrix.size == 1 || norm == 0) {
      return;
    }
    boolean toNorm = kind == BandKind.TRIDIAGONAL;
    double factor = factor(norm);
    double error = ERROR_PER_ROW * matrix.size * ROUNDOFF;
    double least =
        kind == BandKind.QD
            ? DoubledPivots.LEAST_EIGENVALUE
            : Math.sqrt(DoubledPivots.LEAST_EIGENVALUE);
    boolean loaded = false;
    for (int j = skipped; j < count && estimate(j) <= limit; j++) {
      double x = estimate(j);
      if (toNorm ? x >= -Double.MAX_VALUE : x * factor >= least) {
        double reach = error * (toNorm ? 1 : x * factor);
        double gap = confirm || toNorm ? 0 : gap(j) * factor;
        LastBitSearch search = searches.add();
        search.diagonalAt = matrix.diagonalAt;
        search.offDiagonalAt = matrix.offDiagonalAt;
        search.valueAt = leastAt + j * step;
        search.rank = firstRank + j;
        search.factor = factor;
        search.ceiling = limit;
        search.clearance = gap > 8 * reach ? gap / 2 : 0;
        search.start(x * factor, reach, toNorm);
      } else if (x > 0) {
        if (!loaded) {
          bisection.load(matrix, kind == BandKind.BIDIAGONAL);
          counters.bisections++;
          loaded = true;
        }
        values[leastAt + j * step] =
            Math.min(limit, bisection.value(firstRank + j, x * (1 - error), x * (1 + error)));
      }
    }
  }

  /** Returns a value's distance from its neighbours, and at most its own size. */
  private double gap(int j) {
    double x = estimate(j);
    double below = j == 0 ? x : x - estimate(j - 1);
    double above = j == count - 1 ? x : estimate(j + 1) - x;
    return below < above ? below : above;
  }

  /**
   * Returns the normal power of two that comes closest to giving the norm its kernel's exponent.
   */
  private double factor(double norm) {
    int wanted =
        switch (kind) {
          case BIDIAGONAL -> DoubledPivots.QD_EXPONENT / 2 - 1;
          case QD -> DoubledPivots.QD_EXPONENT - 1;
          case TRIDIAGONAL -> 0;
        };
    int exponent = wanted - Math.getExponent(norm);
    return Prologue.powerOfTwo(
        Math.max(Double.MIN_EXPONENT, Math.min(Double.MAX_EXPONENT, exponent)));
  }
}
