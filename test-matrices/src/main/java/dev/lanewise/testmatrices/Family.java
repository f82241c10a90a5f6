package dev.lanewise.testmatrices;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Seeded families of bidiagonal and symmetric tridiagonal matrices, at any order. The first five
 * are those of Parlett and Marques, "An implementation of the dqds algorithm (positive case)",
 * section 15. Threads may share the constants.
 *
 * <p>A family that is described as a tridiagonal gives as its bidiagonal the Cholesky factor, after
 * a translation that makes it barely definite if it is not definite already. In the other families
 * the two kinds have the same bands.
 */
public enum Family {
  /** Blocks with diagonal 1, 11, ..., 51, ..., 11, 1 and off-diagonal 1, glued by 1e-4. No seed. */
  GLUED_WILKINSON(false),
  /** A tridiagonal whose eigenvalues grow geometrically from 2^-52 to 1, with random signs. */
  GEOMETRIC(true),
  /** A tridiagonal with tight clusters of eigenvalues at 2^-52 and 2, and a single one at 1. */
  CLUSTERED(true),
  /** Entries e^x with x uniform, so that they lie between 2^-104 and 2^104. */
  WILD_EXPONENTS(false),
  /** The tridiagonal with diagonal 2 and off-diagonal 1. No seed. */
  ONE_TWO_ONE(true),
  /** Rows that shrink geometrically from 1 to 2^-52, each entry times a factor from 1 to 2. */
  GRADED(false),
  /** An unordered diagonal between 1 and 2, and off-diagonal entries between 1e-9 and 1e-3. */
  NEARLY_DIAGONAL(false),
  /** Clement's tridiagonal, with eigenvalues 1 - n, 3 - n, ..., n - 1. No seed. */
  CLEMENT(true),
  /** A tridiagonal with a zero diagonal and standard normal off-diagonal entries. */
  GOLUB_KAHAN(true),
  /** Standard normal entries. */
  RANDOM(false),
  /** Entries e^x with x uniform between -20 and 20. */
  WIDE_EXPONENTS(false);

  private static final double EPSILON = 0x1p-52;
  private static final int WILKINSON_BLOCK = 11;
  private static final double GLUE = 1e-4;

  private final boolean factored;

  Family(boolean factored) {
    this.factored = factored;
  }

  /** Returns one upper bidiagonal matrix. */
  public Bands bidiagonal(int order, long seed) {
    return bidiagonals(order, 1, seed);
  }

  /** Returns one symmetric tridiagonal matrix. */
  public Bands tridiagonal(int order, long seed) {
    return tridiagonals(order, 1, seed);
  }

  /** Returns a packed batch of bidiagonals. A longer batch begins with the shorter one. */
  public Bands bidiagonals(int order, int count, long seed) {
    return batch(order, count, seed, factored);
  }

  /** Returns a packed batch of tridiagonals. A longer batch begins with the shorter one. */
  public Bands tridiagonals(int order, int count, long seed) {
    return batch(order, count, seed, false);
  }

  private Bands batch(int n, int count, long seed, boolean factor) {
    Bands batch = Bands.zeros(n, count);
    Draws draws = new Draws(seed);
    for (int k = 0; k < count; k++) {
      Bands one = factor ? Tridiagonals.translatedCholesky(draw(n, draws)) : draw(n, draws);
      System.arraycopy(one.diagonal(), 0, batch.diagonal(), k * n, n);
      System.arraycopy(one.offDiagonal(), 0, batch.offDiagonal(), k * (n - 1), n - 1);
    }
    return batch;
  }

  private Bands draw(int n, Draws draws) {
    return switch (this) {
      case GLUED_WILKINSON ->
          bands(
              n,
              i -> 51 - 10 * Math.abs(i % WILKINSON_BLOCK - WILKINSON_BLOCK / 2),
              i -> (i + 1) % WILKINSON_BLOCK == 0 ? GLUE : 1);
      case GEOMETRIC -> Tridiagonals.withSpectrum(n, i -> draws.sign() * grade(i, n), draws);
      case CLUSTERED -> Tridiagonals.withSpectrum(n, i -> clustered(i, n, draws), draws);
      case WILD_EXPONENTS -> bands(n, i -> StrictMath.pow(EPSILON, draws.uniform(-2, 2)));
      case ONE_TWO_ONE -> bands(n, i -> 2, i -> 1);
      case GRADED -> bands(n, i -> grade(i, n) * draws.uniform(1, 2));
      case NEARLY_DIAGONAL ->
          bands(n, i -> draws.uniform(1, 2), i -> StrictMath.pow(10, draws.uniform(-9, -3)));
      case CLEMENT -> bands(n, i -> 0, i -> Math.sqrt((i + 1.0) * (n - 1 - i)));
      case GOLUB_KAHAN -> bands(n, i -> 0, i -> draws.normal());
      case RANDOM -> bands(n, i -> draws.normal());
      case WIDE_EXPONENTS -> bands(n, i -> StrictMath.exp(draws.uniform(-20, 20)));
    };
  }

  private static double grade(int i, int n) {
    return StrictMath.pow(EPSILON, i / Math.max(n - 1.0, 1));
  }

  private static double clustered(int i, int n, Draws draws) {
    int single = (n - 1) / 2;
    if (i == single) {
      return 1;
    }
    return (i < single ? EPSILON : 2) * (1 + EPSILON * draws.uniform(-4, 4));
  }

  private static Bands bands(int n, IntToDoubleFunction entry) {
    return bands(n, entry, entry);
  }

  static Bands bands(int n, IntToDoubleFunction diagonal, IntToDoubleFunction offDiagonal) {
    Bands bands = Bands.zeros(n, 1);
    Arrays.setAll(bands.diagonal(), diagonal);
    Arrays.setAll(bands.offDiagonal(), offDiagonal);
    return bands;
  }
}
