package dev.lanewise.matrix;

import static dev.lanewise.matrix.FunctionOperation.EXPM;
import static dev.lanewise.matrix.FunctionOperation.SQRTM;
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
 * Computes exponentials and principal square roots for whole batches of square matrices.
 *
 * <p>Results are laid out as the inputs are. Forms, flags, argument checks and interruption are
 * those of {@link SpectralSolver}: the convenient form throws {@link FlagException} for the first
 * problem that is invalid, overflows or does not converge; the quiet forms flag each problem and,
 * once warm, allocate nothing on one thread; an interrupt ends a call with {@link
 * CancellationException}. The bits of a result depend on its problem alone.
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
        new Drivers<>(FunctionOperation.class, FunctionOperation::describe, backend));
  }

  /** Returns a new instance that uses threads as {@link SpectralSolver#withThreads} does. */
  public MatrixFunctions withThreads(int count) {
    return new MatrixFunctions(drivers.with(Threads.of(count)));
  }

  /** Returns a new instance that uses an executor as {@link SpectralSolver#withExecutor} does. */
  public MatrixFunctions withExecutor(Executor executor, int count) {
    return new MatrixFunctions(drivers.with(Threads.of(executor, count)));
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
   * Returns the exponentials of square matrices, each within a modest multiple of 2<sup>-53</sup>
   * times its condition number, in norm.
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
   * <p>An eigenvalue down to -32 n 2<sup>-53</sup> times the largest counts as zero. A matrix with
   * a lower one gets NaN and {@code INVALID}.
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
   * gets NaN and {@code INVALID}. Exactly symmetric matrices are treated as by {@link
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

  private Driver call(FunctionOperation operation, Batch batch) {
    return drivers.call(operation).with(batch.problems);
  }
}
