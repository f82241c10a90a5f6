package dev.lanewise.matrix;

import static dev.lanewise.matrix.FunctionOperation.COMPLEX_EXPM;
import static dev.lanewise.matrix.FunctionOperation.EXPM;
import static dev.lanewise.matrix.FunctionOperation.HERMITIAN_LOGM;
import static dev.lanewise.matrix.FunctionOperation.HERMITIAN_POWM;
import static dev.lanewise.matrix.FunctionOperation.HERMITIAN_SQRTM;
import static dev.lanewise.matrix.FunctionOperation.SQRTM;
import static dev.lanewise.matrix.FunctionOperation.SYMMETRIC_LOGM;
import static dev.lanewise.matrix.FunctionOperation.SYMMETRIC_POWM;
import static dev.lanewise.matrix.FunctionOperation.SYMMETRIC_SQRTM;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.FlagException;
import dev.lanewise.Flags;
import dev.lanewise.internal.batch.Driver;
import dev.lanewise.internal.batch.Drivers;
import dev.lanewise.internal.batch.Threads;
import java.nio.DoubleBuffer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/**
 * Computes exponentials, square roots, logarithms and powers for whole batches of square matrices.
 *
 * <p>Results are laid out as the inputs are. Forms, flags, argument checks and interruption are
 * those of {@link SpectralSolver}: the convenient form throws {@link FlagException} for the first
 * problem that is invalid, overflows or does not converge; the quiet forms flag each problem and,
 * once warm, allocate nothing on one thread; an interrupt ends a call with {@link
 * CancellationException}. The bits of a result depend on its problem alone.
 *
 * <p>Below, u is the unit roundoff of the input: 2<sup>-53</sup> for doubles, 2<sup>-24</sup> for
 * floats, or as {@linkplain #withInputRoundoff declared}.
 *
 * <p>An instance owns its workspace, so threads may not share one.
 */
public final class MatrixFunctions {
  private final Drivers<FunctionOperation> drivers;

  private MatrixFunctions(Drivers<FunctionOperation> drivers) {
    this.drivers = drivers;
  }

  /** Returns an instance on the best backend, which works on the calling thread alone. */
  public static MatrixFunctions create() {
    return create(Backend.best());
  }

  /** Returns an instance that works on the calling thread alone. */
  public static MatrixFunctions create(Backend backend) {
    return new MatrixFunctions(
        new Drivers<>(FunctionOperation.class, operation -> operation.describe(0), backend));
  }

  /** Returns a new instance that uses threads as {@link SpectralSolver#withThreads} does. */
  public MatrixFunctions withThreads(int count) {
    return new MatrixFunctions(drivers.with(Threads.of(count)));
  }

  /** Returns a new instance that uses an executor as {@link SpectralSolver#withExecutor} does. */
  public MatrixFunctions withExecutor(Executor executor, int count) {
    return new MatrixFunctions(drivers.with(Threads.of(executor, count)));
  }

  /**
   * Returns a new instance for input that was rounded more coarsely than its type shows, such as
   * floats that were widened to doubles. It takes an eigenvalue or a defect at that level for
   * noise. The arithmetic stays the same.
   *
   * @param roundoff the relative error of an entry, such as {@code 0x1p-24} for floats
   * @throws IllegalArgumentException unless that is at least 0 and less than 1
   */
  public MatrixFunctions withInputRoundoff(double roundoff) {
    if (!(roundoff >= 0 && roundoff < 1)) {
      throw new IllegalArgumentException(
          "the roundoff must be at least 0 and less than 1, but is " + roundoff);
    }
    return new MatrixFunctions(drivers.with(operation -> operation.describe(roundoff)));
  }

  /** Returns this instance's backend. */
  public Backend backend() {
    return drivers.backend();
  }

  /** Returns the work done since this instance was made or its statistics were reset. */
  public Statistics statistics() {
    return new Statistics(drivers.counters());
  }

  /** Zeroes the statistics. */
  public void resetStatistics() {
    drivers.counters().clear();
  }

  /**
   * Runs the given operations, or all if none is given, on sample problems until the JIT has
   * compiled them.
   *
   * @return this instance
   */
  public MatrixFunctions warmUp(FunctionOperation... operations) {
    drivers.warmUp(operations);
    return this;
  }

  /**
   * Returns the exponentials of square matrices, each within a modest multiple of u times its
   * condition number, in norm.
   *
   * <p>An entry too large for a double is infinite and raises {@code OVERFLOW}. A result with no
   * entry in the normal range raises {@code UNDERFLOW}. One that even doubled precision cannot
   * determine, such as a rotation through 1e40 radians, is NaN and raises {@code NOT_CONVERGED}.
   */
  public double[] expm(MatrixBatch batch) {
    return call(EXPM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #expm(MatrixBatch)}, into a view. */
  public void expm(MatrixBatch batch, ArrayView results, Flags flags) {
    call(EXPM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #expm(MatrixBatch)}, into an array. */
  public void expm(MatrixBatch batch, double[] results, Flags flags) {
    call(EXPM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #expm(MatrixBatch)}, into a buffer. */
  public void expm(MatrixBatch batch, DoubleBuffer results, Flags flags) {
    call(EXPM, batch).with(results).run(flags);
  }

  /**
   * Returns the positive semidefinite square roots of positive semidefinite matrices. Each is
   * exactly symmetric, with both triangles filled.
   *
   * <p>An eigenvalue down to -32 n u times the largest counts as zero. A matrix with a lower one
   * gets NaN and {@code INVALID}.
   */
  public double[] sqrtm(SymmetricBatch batch) {
    return call(SYMMETRIC_SQRTM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #sqrtm(SymmetricBatch)}, into a view. */
  public void sqrtm(SymmetricBatch batch, ArrayView results, Flags flags) {
    call(SYMMETRIC_SQRTM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #sqrtm(SymmetricBatch)}, into an array. */
  public void sqrtm(SymmetricBatch batch, double[] results, Flags flags) {
    call(SYMMETRIC_SQRTM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #sqrtm(SymmetricBatch)}, into a buffer. */
  public void sqrtm(SymmetricBatch batch, DoubleBuffer results, Flags flags) {
    call(SYMMETRIC_SQRTM, batch).with(results).run(flags);
  }

  /**
   * Returns the principal square roots of square matrices: those whose eigenvalues have positive
   * real parts, or are zero where the matrix is singular.
   *
   * <p>A matrix with a negative real eigenvalue or a defective zero one has no such real root, and
   * gets NaN and {@code INVALID}, unless a change at the level of u gives it a root that such a
   * change hardly moves. Exactly symmetric matrices are treated as by {@link
   * #sqrtm(SymmetricBatch)}.
   */
  public double[] sqrtm(MatrixBatch batch) {
    return call(SQRTM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #sqrtm(MatrixBatch)}, into a view. */
  public void sqrtm(MatrixBatch batch, ArrayView results, Flags flags) {
    call(SQRTM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #sqrtm(MatrixBatch)}, into an array. */
  public void sqrtm(MatrixBatch batch, double[] results, Flags flags) {
    call(SQRTM, batch).with(results).run(flags);
  }

  /** The quiet form of {@link #sqrtm(MatrixBatch)}, into a buffer. */
  public void sqrtm(MatrixBatch batch, DoubleBuffer results, Flags flags) {
    call(SQRTM, batch).with(results).run(flags);
  }

  /**
   * Returns the logarithms of positive definite matrices. A matrix with an eigenvalue that is
   * negative, zero or mere rounding noise gets NaN and {@code INVALID}.
   */
  public double[] logm(SymmetricBatch batch) {
    return call(SYMMETRIC_LOGM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #logm(SymmetricBatch)}. */
  public void logm(SymmetricBatch batch, ArrayView results, Flags flags) {
    call(SYMMETRIC_LOGM, batch).with(results).run(flags);
  }

  /**
   * Returns a real power of matrices. For a negative power they must be definite, as for {@link
   * #logm(SymmetricBatch)}, and otherwise semidefinite, as for {@link #sqrtm(SymmetricBatch)}.
   * {@code OVERFLOW} and {@code UNDERFLOW} are as for {@link #expm(MatrixBatch)}.
   *
   * @throws IllegalArgumentException if the power is not finite
   */
  public double[] powm(SymmetricBatch batch, double power) {
    return call(SYMMETRIC_POWM, batch, power).allocate()[0].array;
  }

  /** The quiet form of {@link #powm(SymmetricBatch, double)}. */
  public void powm(SymmetricBatch batch, double power, ArrayView results, Flags flags) {
    call(SYMMETRIC_POWM, batch, power).with(results).run(flags);
  }

  /** As {@link #expm(MatrixBatch)}, for complex matrices. Results are interleaved pairs. */
  public double[] expm(ComplexBatch batch) {
    return call(COMPLEX_EXPM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #expm(ComplexBatch)}. */
  public void expm(ComplexBatch batch, ArrayView results, Flags flags) {
    call(COMPLEX_EXPM, batch).with(results).run(flags);
  }

  /** As {@link #sqrtm(SymmetricBatch)}, for Hermitian matrices. Results are interleaved pairs. */
  public double[] sqrtm(HermitianBatch batch) {
    return call(HERMITIAN_SQRTM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #sqrtm(HermitianBatch)}. */
  public void sqrtm(HermitianBatch batch, ArrayView results, Flags flags) {
    call(HERMITIAN_SQRTM, batch).with(results).run(flags);
  }

  /** As {@link #logm(SymmetricBatch)}, for Hermitian matrices. Results are interleaved pairs. */
  public double[] logm(HermitianBatch batch) {
    return call(HERMITIAN_LOGM, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #logm(HermitianBatch)}. */
  public void logm(HermitianBatch batch, ArrayView results, Flags flags) {
    call(HERMITIAN_LOGM, batch).with(results).run(flags);
  }

  /**
   * As {@link #powm(SymmetricBatch, double)}, for Hermitian matrices. Results are interleaved
   * pairs.
   */
  public double[] powm(HermitianBatch batch, double power) {
    return call(HERMITIAN_POWM, batch, power).allocate()[0].array;
  }

  /** The quiet form of {@link #powm(HermitianBatch, double)}. */
  public void powm(HermitianBatch batch, double power, ArrayView results, Flags flags) {
    call(HERMITIAN_POWM, batch, power).with(results).run(flags);
  }

  private Driver call(FunctionOperation operation, Batch batch, double power) {
    if (!Double.isFinite(power)) {
      throw new IllegalArgumentException("the power must be finite, but is " + power);
    }
    return call(operation, batch).parameter(power);
  }

  private Driver call(FunctionOperation operation, Batch batch) {
    return drivers.call(operation).with(batch.problems);
  }
}
