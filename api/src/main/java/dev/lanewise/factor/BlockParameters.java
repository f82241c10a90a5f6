package dev.lanewise.factor;

import dev.lanewise.internal.factor.Pivoting;

/**
 * When a factorization takes a 2 by 2 pivot: the parameters of Willems and Lang's Algorithm 3.6.
 * Each {@code with} method returns a changed copy, or throws {@link IllegalArgumentException} for a
 * value outside the range that their error analysis covers.
 *
 * <p>Instances are immutable, and threads may share them.
 */
public final class BlockParameters {
  /** Every block must have |d c| below this share of e². */
  static final double LARGEST_BLOCK_BOUND = 1.0 / 3;

  private static final BlockParameters DEFAULTS = new BlockParameters(Pivoting.BLOCKED);

  final Pivoting pivoting;

  private BlockParameters(Pivoting pivoting) {
    this.pivoting = pivoting;
  }

  /**
   * Returns the choices of the paper's section 4: K□ = K₁ = 1/8, K₂ = K□ / 3.01, R_brk = 5, R_osq =
   * n / 4 and b_max = 4.
   */
  public static BlockParameters defaults() {
    return DEFAULTS;
  }

  /**
   * Sets K□, between 0 and 1/3, and with it K₁ = K□ and K₂ = K□ / 3.01. A block with diagonal d and
   * c and off-diagonal e has |d c| below K□ e².
   */
  public BlockParameters withBlockBound(double bound) {
    require(bound > 0 && bound < LARGEST_BLOCK_BOUND, "block bound", "between 0 and 1/3", bound);
    return withBounds(bound, bound, bound / Pivoting.CREATE_DIVISOR);
  }

  /**
   * Sets K₁, above 0 and at most K□: the bound of Block Criterion I, by which a shift keeps a
   * block.
   */
  public BlockParameters withKeepBound(double bound) {
    require(bound > 0 && bound <= pivoting.block(), "keep bound", "in (0, block bound]", bound);
    return withBounds(pivoting.block(), bound, pivoting.create());
  }

  /**
   * Sets K₂, above 0 and at most K□ / 3: the bound of Block Criterion II, by which a shift creates
   * a block.
   */
  public BlockParameters withCreateBound(double bound) {
    require(
        bound > 0 && bound <= pivoting.block() / 3,
        "create bound",
        "in (0, block bound / 3]",
        bound);
    return withBounds(pivoting.block(), pivoting.keep(), bound);
  }

  /**
   * Sets R_brk, finite and above 1. Breaking a block uses Formula I while |s| is at most R_brk |τ|.
   */
  public BlockParameters withBreakRatio(double ratio) {
    return withRatios(checkBreakRatio(ratio), pivoting.overlapRatio(), pivoting.maxOverlap());
  }

  /**
   * Sets R_osq, finite and above 0, for every order. An |s| of at most R_osq |τ| ends an overlap's
   * count.
   */
  public BlockParameters withOverlapRatio(double ratio) {
    require(ratio > 0 && Double.isFinite(ratio), "overlap ratio", "finite and above 0", ratio);
    return withRatios(pivoting.breakRatio(), ratio, pivoting.maxOverlap());
  }

  /** Sets b_max, at least 0: the most blocks that one overlap sequence may create. */
  public BlockParameters withMaxOverlap(int blocks) {
    require(blocks >= 0, "longest overlap", "at least 0", blocks);
    return withRatios(pivoting.breakRatio(), pivoting.overlapRatio(), blocks);
  }

  static double checkBreakRatio(double ratio) {
    require(ratio > 1 && Double.isFinite(ratio), "break ratio", "finite and above 1", ratio);
    return ratio;
  }

  private BlockParameters withBounds(double block, double keep, double create) {
    return new BlockParameters(
        new Pivoting(
            block,
            keep,
            create,
            pivoting.breakRatio(),
            pivoting.overlapRatio(),
            pivoting.maxOverlap()));
  }

  private BlockParameters withRatios(double breakRatio, double overlapRatio, int blocks) {
    return new BlockParameters(
        new Pivoting(
            pivoting.block(),
            pivoting.keep(),
            pivoting.create(),
            breakRatio,
            overlapRatio,
            blocks));
  }

  private static void require(boolean holds, String name, String range, Number value) {
    if (!holds) {
      throw new IllegalArgumentException("the " + name + " must be " + range + ", but is " + value);
    }
  }
}
