package dev.lanewise.internal.dqds;

import dev.lanewise.internal.runtime.Interrupts;

/**
 * Evaluates the determinant of one shifted qd-array or tridiagonal for many shifts x, and rescales
 * the recurrence often enough that it neither overflows nor underflows.
 *
 * <p>The array is scaled so that its entries are below 1/4, and so its eigenvalues below 1. A row
 * then multiplies the larger of P and N by at least q e / 3 and at most 3/2.
 */
final class Determinants {
  /** The scaled array's largest entry has this exponent at most. */
  static final int LARGEST_EXPONENT = -3;

  /** The most binades that may be lost between two rescalings. */
  private static final int ROOM = 1000;

  /** Smaller entries are raised to this, so that one row fits the room. */
  private static final double LEAST_ENTRY = 0x1p-498;

  /** The least shift whose product with P is normal after the room has been used up. */
  private static final double LEAST_SHIFT = 0x1p-800;

  /** The least eigenvalue that does not feel the raising of entries. */
  private static final double LEAST_UNHARMED = 0x1p-380;

  /** Added to a tridiagonal's squares, so that the recurrence never vanishes. */
  private static final double LEAST_SQUARE = 0x1p-160;

  private final KernelChoice<DeterminantKernels> choice =
      new KernelChoice<>(DeterminantKernels.class, new UnrolledDeterminantKernels());
  private double[] q = {};
  private double[] e = {};

  /** The rows before which P and N are rescaled, and last the order. */
  private int[] stops = {};

  private int stopCount;

  /** The binades that may have been lost since the latest stop. */
  private int lost;

  private int n;
  private boolean threeTerm;
  private double leastShift;
  private boolean lanes;
  private long evaluations;

  /** Copies a scaled qd-array. */
  void loadQd(double[] scaledQ, double[] scaledE, int order, boolean inLanes) {
    begin(order, inLanes, /* tridiagonal= */ false);
    for (int i = 0; i < n; i++) {
      q[i] = raised(scaledQ[i]);
      e[i] = i < n - 1 ? raised(scaledE[i]) : q[i];
      schedule(i, q[i] * e[i]);
    }
    stops[stopCount] = n;
  }

  /** Copies a tridiagonal that {@link Prologue} has made definite. */
  void loadTridiagonal(double[] d, double[] offDiagonal, int order, boolean inLanes) {
    begin(order, inLanes, /* tridiagonal= */ true);
    for (int i = 0; i < n; i++) {
      q[i] = d[i];
      e[i] = i < n - 1 ? -(offDiagonal[i] * offDiagonal[i] + LEAST_SQUARE) : -1;
      schedule(i, e[i]);
    }
    stops[stopCount] = n;
  }

  private void begin(int order, boolean inLanes, boolean tridiagonal) {
    n = order;
    lanes = inLanes;
    threeTerm = tridiagonal;
    if (q.length < n) {
      int length = Math.toIntExact(Long.highestOneBit(2L * n - 1));
      stops = new int[length];
      e = new double[length];
      q = new double[length];
    }
    leastShift = tridiagonal ? Prologue.DEFINITE_MARGIN / 2 : LEAST_SHIFT;
    evaluations = 0;
    stopCount = 0;
    lost = 0;
  }

  /** Rescales before a row if there is no room for a quarter of its determinant. */
  private void schedule(int row, double determinant) {
    int loss = 2 - Math.getExponent(determinant);
    lost += loss;
    if (lost > ROOM) {
      stops[stopCount++] = row;
      lost = loss;
    }
  }

  private double raised(double entry) {
    if (entry >= LEAST_ENTRY) {
      return entry;
    }
    leastShift = LEAST_UNHARMED;
    return LEAST_ENTRY;
  }

  boolean inLanes() {
    return lanes;
  }

  /** Returns the number of shifts that have been evaluated for this array. */
  long evaluations() {
    return evaluations;
  }

  int order() {
    return n;
  }

  /** Returns the least shift at which counts and signs are those of the array as it was given. */
  double leastShift() {
    return leastShift;
  }

  /** Runs the recurrence for the first {@code count} shifts of a workspace. */
  void evaluate(AlignedRows space, int count, boolean counting) {
    Interrupts.check();
    evaluations += count;
    DeterminantKernels kernels = choice.get(lanes);
    double[] w = space.cells;
    int origin = space.origin;
    kernels.start(w, origin, count, threeTerm ? 0 : DeterminantKernels.SIZE);
    for (int from = 0, stop = 0; from < n; from = stops[stop++]) {
      if (threeTerm && counting) {
        kernels.countThreeTerm(w, origin, count, q, e, from, stops[stop]);
      } else if (threeTerm) {
        kernels.advanceThreeTerm(w, origin, count, q, e, from, stops[stop]);
      } else if (counting) {
        kernels.count(w, origin, count, q, e, from, stops[stop]);
      } else {
        kernels.advance(w, origin, count, q, e, from, stops[stop]);
      }
      kernels.rescale(w, origin, count);
    }
  }
}
