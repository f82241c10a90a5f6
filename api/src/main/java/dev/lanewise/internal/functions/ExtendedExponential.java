package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * The exponential's handler: scaling and squaring of a Taylor polynomial in {@link
 * ScaledDoubleDouble} numbers. Doubled precision absorbs cancellation, and nothing overflows before
 * the result is rounded.
 *
 * <p>It runs twice, with the diagonal nudged up and down by a little more than its own rounding
 * errors. If the two results differ, the problem is too ill-conditioned even for that precision.
 */
final class ExtendedExponential {
  /** The norm is scaled to below 2^-SMALLNESS, where DEGREE terms leave an error of 2^-111. */
  private static final int SMALLNESS = 10;

  private static final int DEGREE = 9;

  /** The relative size of the nudge, as a power of two. */
  private static final int NUDGE = -96;

  /** The relative difference between the two results beyond which neither is trusted. */
  private static final double DISAGREEMENT = 0x1p-10;

  private final boolean complex;
  private final SquareMatrix a = new SquareMatrix();
  private final SquareMatrix upper = new SquareMatrix();
  private final SquareMatrix lower = new SquareMatrix();
  private ScaledDoubleDouble[][] scaled = {};

  /** The current power is E, plus 1 in each diagonal entry that is marked as still near 1. */
  private ScaledDoubleDouble[][] e = {};

  private ScaledDoubleDouble[][] next = {};
  private boolean[] nearOne = {};

  ExtendedExponential(boolean complex) {
    this.complex = complex;
  }

  void solve(Chunk chunk, int problem) {
    a.read(chunk.entries, problem, chunk.rows, complex);
    if (!Double.isFinite(a.largest())) {
      chunk.invalidate(problem);
      return;
    }
    chunk.counters.handled++;
    exponentiate(1, upper);
    exponentiate(-1, lower);
    double size = Math.min(upper.largest(), lower.largest());
    if (Double.isFinite(size) && upper.distance(lower) > DISAGREEMENT * size + Double.MIN_NORMAL) {
      chunk.invalidate(problem);
      chunk.flag(problem, FlagBits.NOT_CONVERGED);
      return;
    }
    cancelNudges();
    upper.write(chunk.values, problem, complex);
    chunk.flag(problem, Double.isFinite(size) ? Exponential.rangeFlags(size) : FlagBits.OVERFLOW);
  }

  private void cancelNudges() {
    for (int i = 0; i < a.order; i++) {
      for (int j = 0; j < a.order; j++) {
        double difference = lower.rows[i][j] - upper.rows[i][j];
        upper.rows[i][j] += Double.isFinite(difference) ? difference / 2 : 0;
      }
    }
  }

  private void exponentiate(int direction, SquareMatrix result) {
    int n = a.order;
    reserve(n);
    int orderBits = Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
    int squarings = Math.max(0, Math.getExponent(a.largest()) + 1 + orderBits + SMALLNESS);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        scaled[i][j].set(a.rows[i][j], -squarings);
        e[i][j].clear();
      }
      scaled[i][i].add(direction * localScale(i), NUDGE - squarings);
    }
    for (int k = DEGREE; k > 0; k--) {
      hornerStep(k);
    }
    Arrays.fill(nearOne, true);
    for (int step = 0; step < squarings; step++) {
      square();
    }
    result.resize(n);
    for (int i = 0; i < n; i++) {
      e[i][i].add(nearOne[i] ? 1 : 0, 0);
      for (int j = 0; j < n; j++) {
        result.rows[i][j] = e[i][j].toDouble();
      }
    }
  }

  /** Returns the size of row and column i that no diagonal similarity can change. */
  private double localScale(int i) {
    double scale = 0;
    for (int k = 0; k < a.order; k++) {
      scale =
          Math.max(scale, Math.sqrt(Math.abs(a.rows[i][k])) * Math.sqrt(Math.abs(a.rows[k][i])));
    }
    return Math.min(scale, Double.MAX_VALUE);
  }

  /** Replaces E by B (I + E) / k, where B is the scaled matrix. */
  private void hornerStep(int k) {
    multiply(scaled);
    for (int i = 0; i < a.order; i++) {
      for (int j = 0; j < a.order; j++) {
        e[i][j].add(scaled[i][j]);
        e[i][j].divide(k);
      }
    }
  }

  /** Squares D + E, where D holds the ones: E becomes E² + DE + ED. */
  private void square() {
    ScaledDoubleDouble[][] old = e;
    multiply(old);
    for (int i = 0; i < a.order; i++) {
      for (int j = 0; j < a.order; j++) {
        if (nearOne[i]) {
          e[i][j].add(old[i][j]);
        }
        if (nearOne[j]) {
          e[i][j].add(old[i][j]);
        }
        e[i][j].normalize();
      }
    }
    for (int i = 0; i < a.order; i++) {
      if (nearOne[i] && Math.abs(e[i][i].toDouble()) > 0.5) {
        nearOne[i] = false;
        e[i][i].add(1, 0);
      }
    }
  }

  /** Replaces E by a matrix times E, not yet normalized. The old E stays intact. */
  private void multiply(ScaledDoubleDouble[][] left) {
    ScaledDoubleDouble[][] product = next;
    for (int i = 0; i < a.order; i++) {
      Interrupts.check();
      for (int j = 0; j < a.order; j++) {
        product[i][j].clear();
      }
      for (int k = 0; k < a.order; k++) {
        for (int j = 0; j < a.order; j++) {
          product[i][j].addProduct(left[i][k], e[k][j]);
        }
      }
    }
    next = e;
    e = product;
  }

  private void reserve(int n) {
    if (nearOne.length < n) {
      scaled = matrix(n);
      e = matrix(n);
      next = matrix(n);
      nearOne = new boolean[n];
    }
  }

  private static ScaledDoubleDouble[][] matrix(int n) {
    ScaledDoubleDouble[][] matrix = new ScaledDoubleDouble[n][n];
    for (ScaledDoubleDouble[] row : matrix) {
      Arrays.setAll(row, j -> new ScaledDoubleDouble());
    }
    return matrix;
  }
}
