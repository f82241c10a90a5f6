package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.BandView.NOTHING;
import static dev.lanewise.internal.dqds.DoubledPivots.DIAGONAL;
import static dev.lanewise.internal.dqds.DoubledPivots.FACTOR;
import static dev.lanewise.internal.dqds.DoubledPivots.MINUS_X;
import static dev.lanewise.internal.dqds.DoubledPivots.MINUS_X_LOW;
import static dev.lanewise.internal.dqds.DoubledPivots.NEGATIVES;
import static dev.lanewise.internal.dqds.DoubledPivots.OFF_DIAGONAL;
import static dev.lanewise.internal.dqds.DoubledPivots.SHIFTS;
import static dev.lanewise.internal.dqds.DoubledPivots.SLOPE;
import static dev.lanewise.internal.dqds.DoubledPivots.SLOPE_TERMS;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * Runs many a {@link LastBitSearch} together, one to a lane. They may belong to different problems,
 * whose bands are of one order and lie in the same two arrays.
 */
final class LastBitSearches {
  /**
   * The most that a row adds to the relative error of the slope's later terms: twelve roundings.
   */
  private static final double SLOPE_ERROR_PER_ROW = 12 * 0x1p-53;

  private final BandKind kind;
  private final KernelChoice<DoubledPivots> pivots =
      new KernelChoice<>(DoubledPivots.class, new UnrolledDoubledPivots());
  private final AlignedRows space = new AlignedRows(DoubledPivots.END);
  private final LastBitSearch[] searches = new LastBitSearch[SHIFTS];
  private final int[] diagonalsAt = new int[SHIFTS];
  private final int[] offDiagonalsAt = new int[SHIFTS];
  private int count;
  private double[] diagonals = NOTHING;
  private double[] offDiagonals = NOTHING;
  private double[] values = NOTHING;
  private int n;
  private boolean lanes;

  LastBitSearches(BandKind kind) {
    this.kind = kind;
    Arrays.setAll(searches, i -> new LastBitSearch());
  }

  /** Names the arrays of the searches to come, and drops any that are left from before. */
  void open(double[] d, double[] e, double[] out, int order, boolean inLanes) {
    diagonals = d;
    offDiagonals = e;
    values = out;
    n = order;
    lanes = inLanes;
    count = 0;
  }

  /** Lets go of the caller's memory. */
  void close() {
    open(NOTHING, NOTHING, NOTHING, 0, false);
  }

  /** Returns a search for the caller to fill in and start. */
  LastBitSearch add() {
    while (count == SHIFTS) {
      round();
    }
    return searches[count++];
  }

  /** Ends all searches. */
  void finish() {
    while (count > 0) {
      round();
    }
  }

  private void round() {
    Interrupts.check();
    space.align(lanes, (long) count * n);
    boolean oneMatrix = true;
    for (int j = 0; j < count; j++) {
      place(searches[j], j);
      oneMatrix &= diagonalsAt[j] == diagonalsAt[0];
    }
    DoubledPivots kernels = pivots.get(lanes);
    kernels.start(space.cells, space.origin, space.origin + count);
    for (int i = 0; i < n; i++) {
      if (oneMatrix) {
        sharedRow(kernels, i);
      } else {
        ownRows(kernels, i);
      }
    }
    for (int j = count - 1; j >= 0; j--) {
      LastBitSearch search = searches[j];
      if (advance(search, space.origin + j)) {
        searches[j] = searches[--count];
        searches[count] = search;
      }
    }
  }

  /** A singular value's probe is squared, in two parts. */
  private void place(LastBitSearch search, int j) {
    double[] w = space.cells;
    int lane = space.origin + j;
    diagonalsAt[j] = search.diagonalAt;
    offDiagonalsAt[j] = search.offDiagonalAt;
    w[FACTOR + lane] = search.factor;
    double x = search.x;
    if (kind == BandKind.BIDIAGONAL) {
      w[MINUS_X + lane] = -(x * x);
      w[MINUS_X_LOW + lane] = -Fused.fma(2 * x, search.half, ErrorFree.productError(x, x, x * x));
    } else {
      w[MINUS_X + lane] = -x;
      w[MINUS_X_LOW + lane] = -search.half;
    }
  }

  private void sharedRow(DoubledPivots kernels, int i) {
    double factor = searches[0].factor;
    double d = diagonals[diagonalsAt[0] + i] * factor;
    double e = i < n - 1 ? offDiagonals[offDiagonalsAt[0] + i] * factor : 0;
    int origin = space.origin;
    switch (kind) {
      case BIDIAGONAL -> kernels.bidiagonalRow(space.cells, origin, origin + count, d, e);
      case QD -> kernels.qdRow(space.cells, origin, origin + count, d, e);
      case TRIDIAGONAL -> kernels.tridiagonalRow(space.cells, origin, origin + count, d, e);
    }
  }

  /** The last row's off-diagonal entry changes no pivot, so that of the row before serves. */
  private void ownRows(DoubledPivots kernels, int i) {
    double[] w = space.cells;
    int origin = space.origin;
    int offRow = Math.min(i, n - 2);
    for (int j = 0; j < count; j++) {
      w[DIAGONAL + origin + j] = diagonals[diagonalsAt[j] + i];
      w[OFF_DIAGONAL + origin + j] = offDiagonals[offDiagonalsAt[j] + offRow];
    }
    switch (kind) {
      case BIDIAGONAL -> kernels.bidiagonalRows(w, origin, origin + count);
      case QD -> kernels.qdRows(w, origin, origin + count);
      case TRIDIAGONAL -> kernels.tridiagonalRows(w, origin, origin + count);
    }
  }

  /** Gives a search its lane's count and Newton step, and stores its result if it has ended. */
  private boolean advance(LastBitSearch search, int lane) {
    double[] w = space.cells;
    double slope = w[SLOPE + lane] * (kind == BandKind.BIDIAGONAL ? 2 * search.x : 1);
    double doubt = SLOPE_ERROR_PER_ROW * n * w[SLOPE_TERMS + lane] / Math.abs(w[SLOPE + lane]);
    if (!search.advance(Double.doubleToRawLongBits(w[NEGATIVES + lane]), -1 / slope, doubt, n)) {
      return false;
    }
    if (!search.isFiner(values[search.valueAt] * search.factor)) {
      double value = search.x / search.factor;
      values[search.valueAt] =
          value > search.ceiling
              ? search.ceiling
              : value < -Double.MAX_VALUE ? -Double.MAX_VALUE : value;
    }
    return true;
  }
}
