package dev.lanewise.internal.functions;

import static dev.lanewise.internal.functions.NoiseLevels.U;

import dev.lanewise.internal.arithmetic.ErrorFree;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.runtime.Interrupts;

/**
 * The principal square root Q sqrt(T) Q' from the real Schur form A = Q T Q'.
 *
 * <p>One rule decides whether there is a root. The result must be the root of a matrix within
 * rounding errors of A, and such errors must not change it by much of its size. A defective
 * eigenvalue on the closed negative axis fails one part or the other, however rounding splits it.
 */
final class SchurMethod {
  /** The roots of a split Jordan block move by at least this share of the relative change in it. */
  private static final double MOST_MOVEMENT = 0.25;

  /** The errors of the input that a root must withstand, in roundings of the largest entry. */
  private static final double INPUT_ROUNDINGS = 4;

  /**
   * A Jordan block of any order that a change δ has split has a root of size r³ / δ or more, for
   * the real part r of that root's eigenvalues. A root that is this much smaller holds no such
   * block.
   */
  private static final double SAFE_MARGIN = 0x1p12;

  /** The residual, relative to A and per unit of order, beyond which a root is refined. */
  private static final double WORST_RESIDUAL = 8 * U;

  /** A larger Newton step would spoil the residual, which gains the step's square. */
  private static final double LARGEST_STEP = 0x1p-27;

  private final SquareMatrix a = new SquareMatrix();
  private final SquareMatrix root = new SquareMatrix();
  private final SquareMatrix change = new SquareMatrix();
  private final SquareMatrix work = new SquareMatrix();
  private final SquareMatrix qTransposed = new SquareMatrix();
  private final Balance balance = new Balance();
  private final Similarity form = new Similarity();
  private final NullSpace nullSpace = new NullSpace();
  private final RealSchur schur = new RealSchur(form);
  private final QuasiTriangularRoot recurrence = new QuasiTriangularRoot();
  private double roundoff;

  void solve(Chunk chunk, int problem, double inputRoundoff) {
    roundoff = inputRoundoff;
    a.read(chunk.entries, problem, chunk.rows, /* complex= */ false);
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
      root.write(chunk.values, problem, /* complex= */ false);
    } else {
      chunk.invalidate(problem);
    }
    chunk.flag(problem, flags);
  }

  private int findRoot() {
    boolean triangular = a.isUpperTriangular() && zerosOnDiagonal() <= 1;
    int flags = triangular ? findTriangularRoot() : FlagBits.INVALID;
    return flags == FlagBits.INVALID ? findFullRoot() : flags;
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
    if (recurrence.overwrite(root, 0) > 0) {
      return FlagBits.INVALID;
    }
    root.scale(power);
    return overflow();
  }

  /** Takes each entry's error to be relative to itself, and failing that to the largest entry. */
  private int findFullRoot() {
    int power = balance.apply(a);
    int flags = findBalancedRoot(NoiseLevels.likely(a.order, roundoff, U), 0);
    if (flags == FlagBits.INVALID) {
      flags = findBalancedRoot(0, NoiseLevels.tolerance(a.order, roundoff) * a.largest());
    }
    if (flags != 0) {
      return flags;
    }
    balance.undo(root, power);
    return overflow();
  }

  private int overflow() {
    return Double.isFinite(root.largest()) ? 0 : FlagBits.OVERFLOW;
  }

  private int findBalancedRoot(double relativeError, double absoluteError) {
    form.start(a);
    int rank = nullSpace.deflate(form, relativeError, absoluteError);
    if (absoluteError > 0 && rank == a.order) {
      // The Schur form would be the one that has failed already.
      return FlagBits.INVALID;
    }
    if (!schur.reduce()) {
      return FlagBits.NOT_CONVERGED;
    }
    double tolerance = NoiseLevels.tolerance(a.order, roundoff) * form.t.largest();
    double unmatched = recurrence.overwrite(form.t, form.hasRounded() ? tolerance : 0);
    if (!(unmatched <= tolerance && withstandsRounding())) {
      return FlagBits.INVALID;
    }
    qTransposed.setTranspose(form.q);
    work.setProduct(form.q, form.t);
    root.setProduct(work, qTransposed);
    if (rank == a.order && unmatched == 0) {
      refine();
    }
    return 0;
  }

  /**
   * Tells whether the root R of T stays put when T changes by its rounding errors. The root of a
   * split Jordan block is nearly a multiple of x y' for its eigenvectors x and y, and the change
   * that moves it most is y x'. So the direction to try is R'.
   */
  private boolean withstandsRounding() {
    double noise = (NoiseLevels.tolerance(a.order, U) + INPUT_ROUNDINGS * roundoff) * a.largest();
    double size = form.t.largest();
    double least = size;
    for (int i = 0; i < a.order; i++) {
      least = Math.min(least, form.t.rows[i][i]);
    }
    if (least * least * least > SAFE_MARGIN * noise * size) {
      return true;
    }
    change.setTranspose(form.t);
    recurrence.differentiate(change);
    return change.largest() * noise <= MOST_MOVEMENT * size * size && Double.isFinite(size * size);
  }

  /**
   * Takes a step of Newton's method if the residual is large. Each sweep of QR adds to it, and
   * eigenvalues that are nearly defective take many sweeps.
   */
  private void refine() {
    work.setProduct(root, root);
    work.add(-1, a);
    if (work.norm() <= WORST_RESIDUAL * a.order * a.norm()) {
      return;
    }
    findExactResidual();
    work.setProduct(qTransposed, change);
    change.setProduct(work, form.q);
    recurrence.differentiate(change);
    if (change.norm() <= LARGEST_STEP * root.norm()) {
      work.setProduct(form.q, change);
      change.setProduct(work, qTransposed);
      root.add(-1, change);
    }
  }

  /** Sets the change to X² - A, summed in doubled precision. */
  private void findExactResidual() {
    double[][] x = root.rows;
    change.resize(a.order);
    for (int i = 0; i < a.order; i++) {
      Interrupts.check();
      for (int j = 0; j < a.order; j++) {
        double high = -a.rows[i][j];
        double low = 0;
        for (int k = 0; k < a.order; k++) {
          double term = x[i][k] * x[k][j];
          double sum = high + term;
          low +=
              ErrorFree.productError(x[i][k], x[k][j], term) + ErrorFree.sumError(high, term, sum);
          high = sum;
        }
        change.rows[i][j] = high + low;
      }
    }
  }

  private int zerosOnDiagonal() {
    int zeros = 0;
    for (int i = 0; i < a.order; i++) {
      zeros += a.rows[i][i] == 0 ? 1 : 0;
    }
    return zeros;
  }
}
