package dev.lanewise.testmatrices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Seeded bands with a structure, whose rounding errors tend to lean one way and so add up. The seed
 * chooses a member's constants. Entries are not negative, so the bands serve as a bidiagonal, a
 * tridiagonal or a qd-array. Threads may share the constants.
 */
public enum StructuredFamily {
  /** A constant diagonal and a constant off-diagonal. */
  CONSTANT,
  /** A chain of springs that is nearly free at both ends: e(i) = d(i + 1), with tiny ends. */
  SPRING_CHAIN,
  /** Up to five constant layers, each with its own size and its own ratio of e to d. */
  LAYERED,
  /** An evenly spaced diagonal, and an off-diagonal in proportion to it. */
  RAMP,
  /** Entries that repeat every two to four rows. */
  PERIODIC,
  /** Odd whole numbers near 10⁸ on the diagonal and even ones beside it, so squares round alike. */
  LARGE_INTEGERS,
  /** Whole numbers from 0 to 9, so that some matrices split or are singular. */
  SMALL_INTEGERS,
  /** Numbers from 0.01 to 9.99 with two decimals. */
  TWO_DECIMALS,
  /** A constant block, and after it random rows that are far smaller. */
  BLOCK_ABOVE_TAIL,
  /** Copies of one constant block, weakly joined, so that ill-conditioned values cluster. */
  GLUED_CONSTANT,
  /** A few close, weakly coupled values, which wait while many far smaller ones are found. */
  CLOSE_ABOVE_TAIL;

  /** Returns one matrix. */
  public Bands bands(int order, long seed) {
    return bands(order, 1, seed);
  }

  /** Returns a packed batch. A longer batch begins with the shorter one. */
  public Bands bands(int order, int count, long seed) {
    Bands batch = Bands.zeros(order, count);
    Draws draws = new Draws(seed);
    for (int k = 0; k < count; k++) {
      Bands one = draw(order, draws);
      System.arraycopy(one.diagonal(), 0, batch.diagonal(), k * order, order);
      System.arraycopy(one.offDiagonal(), 0, batch.offDiagonal(), k * (order - 1), order - 1);
    }
    return batch;
  }

  private Bands draw(int n, Draws draws) {
    double size = size(draws);
    double ratio = ratio(draws);
    double tiny = StrictMath.pow(10, draws.uniform(-12, -3));
    int rows = whole(draws, 1, n);
    return switch (this) {
      case CONSTANT -> of(n, i -> size, i -> size * ratio);
      case SPRING_CHAIN -> {
        double slope = draws.sign() > 0 ? 0 : size / whole(draws, n, 4 * n);
        IntToDoubleFunction spring = i -> i == 0 || i == n - 1 ? tiny : size + i * slope;
        yield of(n, spring, i -> spring.applyAsDouble(i + 1));
      }
      case LAYERED -> repeating(n, draws, whole(draws, 2, 5), /* layers= */ true);
      case RAMP -> {
        double start = draws.sign() > 0 ? whole(draws, n, 4 * n) : size * n;
        yield of(n, i -> start + i, i -> (start + i) * ratio);
      }
      case PERIODIC -> repeating(n, draws, whole(draws, 2, 4), /* layers= */ false);
      case LARGE_INTEGERS ->
          of(
              n,
              i -> 2 * whole(draws, 47_500_000, 48_000_000) + 1,
              i -> 2 * whole(draws, 55_000_000, 56_000_000));
      case SMALL_INTEGERS -> of(n, i -> whole(draws, 0, 9), i -> whole(draws, 0, 9));
      case TWO_DECIMALS ->
          of(n, i -> whole(draws, 1, 999) / 100.0, i -> whole(draws, 1, 999) / 100.0);
      case BLOCK_ABOVE_TAIL -> {
        double coupling = size * (draws.sign() > 0 ? ratio : draws.uniform(0.4, 1));
        yield of(
            n,
            i -> i < rows ? size : draws.uniform(0, tiny),
            i -> i < rows - 1 ? coupling : draws.uniform(0, tiny));
      }
      case GLUED_CONSTANT -> {
        int period = Math.max(1, n / whole(draws, 2, 4));
        double glue = tiny * tiny * tiny;
        yield of(n, i -> size, i -> (i + 1) % period == 0 ? glue : size * ratio);
      }
      case CLOSE_ABOVE_TAIL -> {
        int close = whole(draws, 1, 4);
        double gap = draws.sign() > 0 ? 0 : tiny;
        double coupling = size * StrictMath.pow(10, draws.uniform(-9, -4));
        double tail = size * StrictMath.pow(10, draws.uniform(-9, -6));
        yield of(
            n,
            i -> i < close ? size * (1 - i * gap) : tail * Math.sqrt(n - i),
            i -> i < close - 1 ? coupling : draws.uniform(0, tail));
      }
    };
  }

  private static Bands repeating(int n, Draws draws, int kinds, boolean layers) {
    double[] d = new double[kinds];
    double[] e = new double[kinds];
    Arrays.setAll(d, j -> size(draws));
    Arrays.setAll(e, j -> d[j] * ratio(draws));
    return layers
        ? of(n, i -> d[(int) ((long) i * kinds / n)], i -> e[(int) ((long) i * kinds / n)])
        : of(n, i -> d[i % kinds], i -> e[i % kinds]);
  }

  /** Half of all sizes have one decimal. */
  private static double size(Draws draws) {
    return draws.sign() > 0 ? whole(draws, 5, 99) / 10.0 : draws.uniform(1, 2);
  }

  /** Returns a ratio of e to d. Above 1, the least value depends on every row. */
  private static double ratio(Draws draws) {
    double excess = StrictMath.pow(10, draws.uniform(-2.5, 0.5));
    return draws.uniform(0, 4) < 3 ? 1 + excess : 1 / (1 + excess);
  }

  private static int whole(Draws draws, int least, int most) {
    return Math.min(most, (int) draws.uniform(least, most + 1.0));
  }

  private static Bands of(int n, IntToDoubleFunction diagonal, IntToDoubleFunction offDiagonal) {
    return Family.bands(n, diagonal, offDiagonal);
  }
}
