package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.batch.TileKernel.ROW;
import static dev.lanewise.internal.functions.TaylorPolynomial.ADDEND;
import static dev.lanewise.internal.functions.TaylorPolynomial.LEFT;
import static dev.lanewise.internal.functions.TaylorPolynomial.RIGHT;
import static dev.lanewise.internal.functions.TaylorPolynomial.STAGES;
import static dev.lanewise.internal.functions.TaylorPolynomial.combine;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The method of {@link Exponential} for a tile of one fixed order, which a subclass names. In each
 * step, {@code from} and {@code to} are places in the tile's first row.
 */
public abstract class ExponentialTile {
  /** A smaller result may have lost bits to underflow. */
  private static final double SMALLEST = byPrecision(0x1p-1000, 0x1p-110f);

  // The rows after the result.
  private static final int MARK = 0;
  private static final int SQUARINGS_LEFT = 1;
  private static final int TERMS = 2;

  /** The rounding errors of the real parts on the diagonal, one row each. */
  private static final int LOW = 3;

  abstract int order();

  boolean isComplex() {
    return false;
  }

  static int spareRows(int order) {
    return LOW + order - 1;
  }

  /** Solves a tile. Each round of squarings skips the vectors that have finished. */
  @Kernel
  public void solve(double[] w, int start, int count) {
    int end = start + count;
    scale(w, start, end);
    approximate(w, start, end);
    int first = find(w, start, end, true);
    for (int round = 0; first < end; round++, first = find(w, first, end, true)) {
      for (int from = first; from < end; ) {
        int to = find(w, from, end, false);
        if (round >= Squarings.UNCHECKED) {
          survey(w, from, to);
        }
        square(w, from, to);
        from = find(w, to, end, true);
      }
    }
    check(w, start, end);
  }

  /** Returns the first vector that has squarings left, or has none; else the end. */
  @Kernel
  public int find(double[] w, int from, int to, boolean unfinished) {
    for (int lane = from; lane < to; lane += WIDTH) {
      if (any(state(w, lane).re(SQUARINGS_LEFT) > 0) == unfinished) {
        return lane;
      }
    }
    return to;
  }

  /** Chooses the number of squarings s, and puts 2^-s in the row of the terms. */
  @Kernel(pass = {44, 60})
  public void scale(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      double[] sums = raise(input(w, lane), rowSums(input(w, lane)), 3);
      double norm4 = largest(sums);
      double needed = Squarings.needed(norm4, largest(raise(input(w, lane), sums, 2)));
      double squarings = needed > Squarings.MOST ? 0 : needed;
      state(w, lane).setRe(MARK, needed - squarings);
      state(w, lane).setRe(SQUARINGS_LEFT, squarings);
      state(w, lane).setRe(TERMS, RealPowers.twoTo(-squarings));
    }
  }

  private double[] rowSums(Entries a) {
    int n = order();
    double[] sums = new double[n];
    for (int i = 0; i < n; i++) {
      sums[i] = a.get(i * n).size();
      for (int j = 1; j < n; j++) {
        sums[i] += a.get(i * n + j).size();
      }
    }
    return sums;
  }

  /** Takes the row sums of a power of |A| some powers further. */
  private double[] raise(Entries a, double[] sums, int powers) {
    if (powers == 0) {
      return sums;
    }
    int n = order();
    double[] next = new double[n];
    for (int i = 0; i < n; i++) {
      next[i] = a.get(i * n).size() * sums[0];
      for (int j = 1; j < n; j++) {
        next[i] = fma(a.get(i * n + j).size(), sums[j], next[i]);
      }
    }
    return raise(a, next, powers - 1);
  }

  private static double largest(double[] sums) {
    double largest = sums[0];
    for (int i = 1; i < sums.length; i++) {
      largest = sums[i] > largest ? sums[i] : largest;
    }
    return largest;
  }

  /** Sets the result to exp(A / 2^s). */
  @Kernel(pass = {44, 60})
  public void approximate(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      int n = order();
      Entries[] y = {local(), local(), local(), local(), result(w, lane)};
      for (int i = 0; i < n * n; i++) {
        y[0].set(i, input(w, lane).get(i).times(state(w, lane).re(TERMS)));
      }
      for (int stage = 0; stage < STAGES; stage++) {
        Entries right = local();
        for (int i = 0; i < n * n; i++) {
          right.set(i, combine(RIGHT[stage], y, i));
        }
        for (int i = 0; i < n * n; i++) {
          Entry entry = stageEntry(stage, y, right, i / n, i % n);
          boolean addsOne = stage == STAGES - 1 && i / n == i % n;
          if (addsOne) {
            double high = 1 + entry.re();
            state(w, lane).setRe(LOW + i / n, entry.re() - (high - 1));
            entry = new Entry(high, entry.im(), isComplex());
          }
          y[stage + 1].set(i, entry);
        }
      }
      state(w, lane).setRe(TERMS, 0);
    }
  }

  private Entry stageEntry(int stage, Entries[] y, Entries right, int i, int j) {
    int n = order();
    Entry first = combine(LEFT[stage], y, i * n);
    Entry sum =
        stage < TaylorPolynomial.FIRST_WITH_ADDEND
            ? first.times(right.get(j))
            : combine(ADDEND[stage], y, i * n + j).plusProduct(first, right.get(j));
    for (int k = 1; k < n; k++) {
      sum = sum.plusProduct(combine(LEFT[stage], y, i * n + k), right.get(k * n + j));
    }
    return sum;
  }

  /** Judges the last squaring, and sums the magnitudes of the terms of the next. */
  @Kernel(pass = 70)
  public void survey(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      int n = order();
      Entries x = result(w, lane);
      Entries state = state(w, lane);
      double[] rows = rowSums(x);
      double terms = 0;
      for (int j = 0; j < n; j++) {
        double column = x.get(j).size();
        for (int i = 1; i < n; i++) {
          column += x.get(i * n + j).size();
        }
        terms = fma(rows[j], column, terms);
      }
      double old = state.re(TERMS);
      judge(rows, state);
      state.setRe(TERMS, state.re(SQUARINGS_LEFT) > 0 ? terms : old);
    }
  }

  /** Squares the results that have squarings left. */
  @Kernel(pass = {44, 60})
  public void square(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      int n = order();
      Entries x = result(w, lane);
      Entries state = state(w, lane);
      Entries next = local();
      double[] low = new double[n];
      double left = state.re(SQUARINGS_LEFT);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          Entry sum = x.get(i * n).times(x.get(j));
          for (int k = 1; k < n; k++) {
            sum = sum.plusProduct(x.get(i * n + k), x.get(k * n + j));
          }
          if (i == j) {
            double d = x.re(i * n + i);
            double rest = restOfDiagonal(x, i, state.re(LOW + i));
            sum = new Entry(fma(d, d, rest), sum.im(), isComplex());
            low[i] = fma(d, d, -sum.re()) + rest;
          }
          next.set(i * n + j, sum.where(left > 0, x.get(i * n + j)));
        }
      }
      for (int i = 0; i < n * n; i++) {
        x.set(i, next.get(i));
      }
      for (int i = 0; i < n; i++) {
        state.setRe(LOW + i, low[i]);
      }
      state.setRe(SQUARINGS_LEFT, left - 1);
    }
  }

  /** Returns the real part of entry (i, i) of X², less the square of that of X. */
  private double restOfDiagonal(Entries x, int i, double low) {
    int n = order();
    Entry d = x.get(i * n + i);
    double rest = (d.re() + d.re()) * low;
    Entry sum = new Entry(isComplex() ? fma(d.im(), -d.im(), rest) : rest, 0, isComplex());
    for (int k = 0; k < n; k++) {
      if (k != i) {
        sum = sum.plusProduct(x.get(i * n + k), x.get(k * n + i));
      }
    }
    return sum.re();
  }

  /** Judges the last squaring of each problem. */
  @Kernel
  public void check(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      judge(rowSums(result(w, lane)), state(w, lane));
    }
  }

  private void judge(double[] rowSums, Entries state) {
    double size = rowSums[0];
    for (int i = 1; i < rowSums.length; i++) {
      size += rowSums[i];
    }
    boolean sound = size > SMALLEST && Squarings.isSound(order(), size, state.re(TERMS));
    state.setRe(MARK, sound ? state.re(MARK) : 1);
  }

  private int numbers() {
    return (isComplex() ? 2 : 1) * order() * order();
  }

  private Entries local() {
    return new Entries(new double[numbers()], 0, 1, isComplex());
  }

  private Entries input(double[] w, int lane) {
    return new Entries(w, lane, ROW, isComplex());
  }

  private Entries result(double[] w, int lane) {
    return new Entries(w, lane + numbers() * ROW, ROW, isComplex());
  }

  private Entries state(double[] w, int lane) {
    return new Entries(w, lane + 2 * numbers() * ROW, ROW, false);
  }
}
