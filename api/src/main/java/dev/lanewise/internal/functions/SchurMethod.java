package dev.lanewise.internal.functions;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;

/** The principal square root Q sqrt(T) Q' from the real Schur form A = Q T Q'. */
final class SchurMethod {
  /**
   * A root whose square misses A by this much of its norm is no root. Then rounding has hidden a
   * defective eigenvalue on the closed negative axis, and the computed root is huge.
   */
  private static final double WORST_RESIDUAL = 0x1p-10;

  /**
   * The most by which the squared size of a singular matrix's root may exceed the size of A. A
   * defective zero that rounding has split gives nearly 1/u, and from 1/sqrt(u) on a matrix is
   * within rounding errors of having no root.
   */
  private static final double WORST_SINGULAR_GROWTH = 0x1p30;

  private final Square a = new Square();
  private final Square root = new Square();
  private final Square work = new Square();
  private final Balance balance = new Balance();
  private final Similarity form = new Similarity();
  private final ExactRank exactRank = new ExactRank();
  private final NegativeAxis negativeAxis = new NegativeAxis();
  private final NullSpace nullSpace = new NullSpace();
  private final RealSchur schur = new RealSchur(form);
  private final QuasiTriangularRoot recurrence = new QuasiTriangularRoot();

  void solve(Chunk chunk, int problem) {
    a.read(chunk.entries, problem, chunk.rows);
    // A lower triangular matrix is in Schur form once transposed, and rounding no entry is best.
    boolean transposed = !a.isUpperTriangular();
    if (transposed) {
      a.transpose();
    }
    int flags = Double.isFinite(a.largest()) ? findRoot() : FlagBits.INVALID;
    if (flags == 0 || flags == FlagBits.OVERFLOW) {
      if (transposed) {
        root.transpose();
      }
      root.write(chunk.values, problem);
    } else {
      chunk.invalidate(problem);
    }
    chunk.flag(problem, flags);
  }

  private int findRoot() {
    return a.isUpperTriangular() && zerosOnDiagonal() <= 1 ? findTriangularRoot() : findFullRoot();
  }

  /**
   * Runs the recurrence alone. Small matrices are scaled up, away from underflow. Large ones are
   * scaled down only after an overflow, since that can lose the root's small entries.
   */
  private int findTriangularRoot() {
    int flags = findTriangularRoot(Math.min(0, Math.getExponent(a.largest()) / 2));
    if (flags != FlagBits.OVERFLOW) {
      return flags;
    }
    // With a diagonal under 1/4, a sum in the recurrence is no larger than the entry it gives.
    int wanted = Math.getExponent(a.largestOnDiagonal()) / 2 + 2;
    int exact = (Math.getExponent(a.smallestNonzero()) - Double.MIN_EXPONENT) / 2;
    return findTriangularRoot(Math.max(0, Math.min(wanted, exact)));
  }

  private int findTriangularRoot(int power) {
    root.set(a);
    root.scale(-2 * power);
    if (!recurrence.overwrite(root, false)) {
      return FlagBits.INVALID;
    }
    root.scale(power);
    return overflow();
  }

  private int findFullRoot() {
    int rank = exactRank.of(a);
    if (rank < a.order && exactRank.ofSquare() < rank) {
      return FlagBits.INVALID;
    }
    int power = balance.apply(a);
    int flags = findBalancedRoot(rank);
    if (flags != 0) {
      return flags;
    }
    balance.undo(root, power);
    return overflow();
  }

  private int overflow() {
    return Double.isFinite(root.largest()) ? 0 : FlagBits.OVERFLOW;
  }

  private int findBalancedRoot(int rank) {
    form.start(a);
    if (!nullSpace.deflate(form, rank)) {
      return FlagBits.INVALID;
    }
    if (!schur.reduce()) {
      return FlagBits.NOT_CONVERGED;
    }
    if ((form.hasRounded() && negativeAxis.isWithinRounding(form.t))
        || !recurrence.overwrite(form.t, form.hasRounded())) {
      return FlagBits.INVALID;
    }
    work.setProduct(form.q, form.t);
    form.q.transpose();
    root.setProduct(work, form.q);
    return isCredible() ? 0 : FlagBits.INVALID;
  }

  /** Looks in the root for signs of a defective eigenvalue that rounding has hidden. */
  private boolean isCredible() {
    double size = root.largest();
    if (nullSpace.isSingular()
        && form.hasRounded()
        && size * size > WORST_SINGULAR_GROWTH * a.largest()) {
      return false;
    }
    work.setProduct(root, root);
    return work.distance(a) <= WORST_RESIDUAL * a.largest();
  }

  private int zerosOnDiagonal() {
    int zeros = 0;
    for (int i = 0; i < a.order; i++) {
      zeros += a.rows[i][i] == 0 ? 1 : 0;
    }
    return zeros;
  }
}
