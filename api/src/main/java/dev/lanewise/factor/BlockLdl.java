package dev.lanewise.factor;

import dev.lanewise.internal.factor.BlockedDstqds;
import dev.lanewise.internal.factor.Pivoting;
import dev.lanewise.internal.factor.Representation;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A factorization T = LDLᵀ of a symmetric tridiagonal, where L is unit lower triangular and D has 1
 * by 1 pivots and 2 by 2 blocks. It is held in Willems and Lang's standard representation: the
 * diagonal of D, the off-diagonal of T, and the indices, from 0, at which blocks end.
 *
 * <p>A shift factors T - τI without forming T. Its result is exact after small relative changes to
 * both representations and to τ in each row (their Theorems 3.6 and 3.9). Unlike {@link #factor},
 * it may make pivots far larger than the entries of T. Small relative changes to those are large
 * changes to T, which {@link #diagonal}, {@link #solve} and further shifts inherit.
 *
 * <p>A wrong length or an entry that is not finite is an {@link IllegalArgumentException}, and a
 * factor or solution that overflows is an {@link ArithmeticException}. Arrays are copied on the way
 * in and out. Instances are immutable, and threads may share them.
 */
public final class BlockLdl {
  private final Representation factors;

  private BlockLdl(Representation factors) {
    this.factors = factors;
    requireNoOverflow(factors.pivots, "the factorization");
  }

  /** Factors the tridiagonal with n diagonal and n - 1 off-diagonal entries. */
  public static BlockLdl factor(double[] diagonal, double[] offDiagonal) {
    return factor(diagonal, offDiagonal, BlockParameters.defaults());
  }

  /**
   * Factors a tridiagonal, of which the parameters give only K□. A pivot d starts a block if |d|
   * times the larger of the next diagonal and the next off-diagonal entry is below K□ e². Every
   * tridiagonal has such a factorization, and no pivot exceeds 1 + 1 / K□ times its largest entry.
   */
  public static BlockLdl factor(
      double[] diagonal, double[] offDiagonal, BlockParameters parameters) {
    Representation factors = allocate(diagonal, "the diagonal", offDiagonal);
    factors.factor(diagonal, 0, parameters.pivoting.block());
    return new BlockLdl(factors);
  }

  /**
   * Returns the factorization with a given standard representation.
   *
   * @param pivots the diagonal of D; a single pivot may be zero only where T ends or splits
   * @param offDiagonal the off-diagonal of T
   * @param blockEnds the second index of each block, ascending; a block needs |d c| below e² / 3
   */
  public static BlockLdl of(double[] pivots, double[] offDiagonal, int... blockEnds) {
    Representation factors = allocate(pivots, "the pivots", offDiagonal);
    System.arraycopy(pivots, 0, factors.pivots, 0, pivots.length);
    int earliest = 1;
    for (int end : blockEnds) {
      if (end < earliest || end >= pivots.length) {
        throw new IllegalArgumentException("no block can end at index " + end);
      }
      double share = Representation.overSquare(pivots[end - 1], pivots[end], offDiagonal[end - 1]);
      if (offDiagonal[end - 1] == 0 || !(Math.abs(share) < BlockParameters.LARGEST_BLOCK_BOUND)) {
        throw new IllegalArgumentException(
            "the block that ends at " + end + " has |d c| >= e^2 / 3");
      }
      factors.endsBlock[end] = true;
      earliest = end + 2;
    }
    for (int i = 0; i < offDiagonal.length; i++) {
      if (factors.isSingle(i) && pivots[i] == 0 && offDiagonal[i] != 0) {
        throw new IllegalArgumentException("the single pivot at index " + i + " is zero");
      }
    }
    return new BlockLdl(factors);
  }

  /** Returns the order n. */
  public int order() {
    return factors.order;
  }

  /** Returns the diagonal of D. */
  public double[] pivots() {
    return factors.pivots.clone();
  }

  /** Returns the second index of each block, ascending: the paper's Ω, less one. */
  public int[] blockEnds() {
    return IntStream.range(0, order()).filter(i -> factors.endsBlock[i]).toArray();
  }

  /** Returns the off-diagonal of T. */
  public double[] offDiagonal() {
    return Arrays.copyOf(factors.e, Math.max(0, order() - 1));
  }

  /** Rebuilds the diagonal of T. */
  public double[] diagonal() {
    double[] diagonal = pivots();
    for (int i = 1; i < order(); i++) {
      diagonal[i] += factors.coupling(i - 1);
    }
    return requireNoOverflow(diagonal, "the diagonal");
  }

  /** Returns L as a row-major n by n matrix. Only its first two subdiagonals can be nonzero. */
  public double[] lower() {
    int n = order();
    double[] lower = newSquare();
    for (int i = 0; i < n; i++) {
      lower[i * n + i] = 1;
      for (int row = i + 1; row < Math.min(i + 3, n); row++) {
        lower[row * n + i] = factors.lower(row, i) + 0.0;
      }
    }
    return requireNoOverflow(lower, "L");
  }

  /** Returns D as a row-major n by n matrix. */
  public double[] blockDiagonal() {
    int n = order();
    double[] d = newSquare();
    for (int i = 0; i < n; i++) {
      d[i * n + i] = factors.pivots[i];
      if (factors.startsBlock(i)) {
        d[i * n + i + 1] = factors.e[i];
        d[(i + 1) * n + i] = factors.e[i];
      }
    }
    return d;
  }

  /** Returns the inertia of T, which is that of D. Each block has one eigenvalue of each sign. */
  public Inertia inertia() {
    int negative = 0;
    int zero = 0;
    for (int i = 0; i < order(); i++) {
      double sign = factors.isSingle(i) ? factors.pivots[i] : factors.endsBlock[i] ? 1 : -1;
      negative += sign < 0 ? 1 : 0;
      zero += sign == 0 ? 1 : 0;
    }
    return new Inertia(negative, zero, order() - negative - zero);
  }

  /** Returns det T. It is infinite, or underflows, only if the whole product is out of range. */
  public double determinant() {
    return factors.determinant().value();
  }

  /** Returns the natural logarithm of |det T|, which is finite unless T is singular. */
  public double logAbsDeterminant() {
    return factors.determinant().logOfMagnitude();
  }

  /**
   * Returns the x with Tx = b.
   *
   * @throws ArithmeticException if T is singular
   */
  public double[] solve(double[] b) {
    requireEntries(b, order(), "b");
    if (inertia().zero() > 0) {
      throw new ArithmeticException("the matrix is singular");
    }
    double[] x = b.clone();
    factors.solve(x);
    return requireNoOverflow(x, "the solution");
  }

  /** Factors T - τI by blocked dstqds (Algorithm 3.6), which keeps, breaks and creates blocks. */
  public BlockLdl shift(double tau) {
    return shift(tau, BlockParameters.defaults());
  }

  /** As {@link #shift(double)}, with other parameters. */
  public BlockLdl shift(double tau, BlockParameters parameters) {
    return transform(tau, parameters.pivoting);
  }

  /**
   * Factors T - τI without blocks (Algorithm 3.4), with R_brk = 8. A zero pivot that would have to
   * divide becomes a tiny positive one, which changes the data by far less than a rounding error.
   */
  public BlockLdl shiftUnblocked(double tau) {
    return transform(tau, Pivoting.UNBLOCKED);
  }

  /** As {@link #shiftUnblocked(double)}, with another R_brk, finite and above 1. */
  public BlockLdl shiftUnblocked(double tau, double breakRatio) {
    return transform(tau, Pivoting.unblocked(BlockParameters.checkBreakRatio(breakRatio)));
  }

  /**
   * Factors T - τI by plain dstqds, which is {@link #shiftUnblocked(double)} where no block needs
   * breaking.
   *
   * @throws IllegalStateException if this factorization has a block
   */
  public BlockLdl dstqds(double tau) {
    if (blockEnds().length > 0) {
      throw new IllegalStateException("plain dstqds needs a source without blocks");
    }
    return shiftUnblocked(tau);
  }

  private BlockLdl transform(double tau, Pivoting pivoting) {
    if (!Double.isFinite(tau)) {
      throw new IllegalArgumentException("the shift is " + tau);
    }
    Representation target = new Representation();
    new BlockedDstqds(pivoting, target).shift(factors, tau, 0);
    return new BlockLdl(target);
  }

  @Override
  public String toString() {
    return "BlockLdl of order " + order() + " with " + blockEnds().length + " blocks";
  }

  private double[] newSquare() {
    if ((long) order() * order() > Integer.MAX_VALUE) {
      throw new IllegalStateException("a full matrix of order " + order() + " fits no array");
    }
    return new double[order() * order()];
  }

  private static Representation allocate(double[] diagonal, String name, double[] offDiagonal) {
    int n = Objects.requireNonNull(diagonal, name).length;
    requireEntries(diagonal, n, name);
    requireEntries(offDiagonal, Math.max(0, n - 1), "the off-diagonal");
    Representation factors = new Representation();
    factors.reset(n, Arrays.copyOf(offDiagonal, n));
    return factors;
  }

  private static void requireEntries(double[] array, int length, String name) {
    if (Objects.requireNonNull(array, name).length != length) {
      throw new IllegalArgumentException(
          name + " needs " + length + " entries, not " + array.length);
    }
    for (int i = 0; i < length; i++) {
      if (!Double.isFinite(array[i])) {
        throw new IllegalArgumentException("entry " + i + " of " + name + " is " + array[i]);
      }
    }
  }

  private static double[] requireNoOverflow(double[] array, String name) {
    if (!Arrays.stream(array).allMatch(Double::isFinite)) {
      throw new ArithmeticException(name + " overflows");
    }
    return array;
  }
}
