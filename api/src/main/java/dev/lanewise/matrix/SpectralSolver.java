package dev.lanewise.matrix;

import static dev.lanewise.matrix.SpectralOperation.BIDIAGONAL_SVD;
import static dev.lanewise.matrix.SpectralOperation.BIDIAGONAL_VALUES;
import static dev.lanewise.matrix.SpectralOperation.FULL_SVD;
import static dev.lanewise.matrix.SpectralOperation.GENERALIZED_EIGENPAIRS;
import static dev.lanewise.matrix.SpectralOperation.GENERALIZED_HERMITIAN_EIGENPAIRS;
import static dev.lanewise.matrix.SpectralOperation.GENERALIZED_HERMITIAN_VALUES;
import static dev.lanewise.matrix.SpectralOperation.GENERALIZED_VALUES;
import static dev.lanewise.matrix.SpectralOperation.HERMITIAN_EIGENPAIRS;
import static dev.lanewise.matrix.SpectralOperation.HERMITIAN_VALUES;
import static dev.lanewise.matrix.SpectralOperation.MATRIX_SVD;
import static dev.lanewise.matrix.SpectralOperation.MATRIX_VALUES;
import static dev.lanewise.matrix.SpectralOperation.POLAR;
import static dev.lanewise.matrix.SpectralOperation.QD_VALUES;
import static dev.lanewise.matrix.SpectralOperation.SYMMETRIC_EIGENPAIRS;
import static dev.lanewise.matrix.SpectralOperation.SYMMETRIC_VALUES;
import static dev.lanewise.matrix.SpectralOperation.TRIDIAGONAL_EIGENPAIRS;
import static dev.lanewise.matrix.SpectralOperation.TRIDIAGONAL_VALUES;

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
 * Computes eigenvalues, singular values and their vectors for whole batches of matrices.
 *
 * <p>Each operation has a convenient form and a quiet one. The convenient form returns new arrays
 * of doubles, and throws {@link FlagException} for the first problem that is invalid, overflows or
 * does not converge. The quiet form writes to {@link ArrayView}s of any layout and precision, or
 * row-major to bare arrays or buffers, and flags each problem; once warm, it allocates nothing on
 * one thread. A problem with a NaN or infinite entry gets NaN results and {@code INVALID}, and no
 * other problem is affected.
 *
 * <p>Singular values descend, eigenvalues ascend, and matrices are row-major, as in NumPy. The bits
 * of a result depend on its problem alone. Inputs are never modified. A null, a wrong shape or an
 * output that overlaps another argument is an exception before anything is written; overlap through
 * a read-only or second direct view cannot be seen, and is the caller's to avoid. If the calling
 * thread is interrupted, a call throws {@link CancellationException} and leaves it interrupted;
 * outputs and flags are then incomplete.
 *
 * <p>A solver owns its workspace, so threads may not share one.
 */
public final class SpectralSolver {
  private final Drivers<SpectralOperation> drivers;
  private final Options options;

  private SpectralSolver(Drivers<SpectralOperation> drivers, Options options) {
    this.drivers = drivers;
    this.options = options;
  }

  /** Returns a solver on the best backend, which works on the calling thread alone. */
  public static SpectralSolver create() {
    return create(Backend.best());
  }

  /** Returns a solver that works on the calling thread alone. */
  public static SpectralSolver create(Backend backend) {
    return new SpectralSolver(
        new Drivers<>(SpectralOperation.class, Options.DEFAULT, backend), Options.DEFAULT);
  }

  /**
   * Returns a new solver that spreads a large batch over up to {@code count} threads, the caller's
   * included. Each call starts the others and lets them end, so there is nothing to close.
   */
  public SpectralSolver withThreads(int count) {
    return new SpectralSolver(drivers.with(Threads.of(count)), options);
  }

  /**
   * Returns a new solver that spreads a large batch over the calling thread and up to {@code count
   * - 1} tasks of an executor. A call finishes even if the executor never runs them, and is
   * cancelled if the executor interrupts them.
   */
  public SpectralSolver withExecutor(Executor executor, int count) {
    return new SpectralSolver(drivers.with(Threads.of(executor, count)), options);
  }

  /** Returns a new solver that computes values to the given accuracy. */
  public SpectralSolver withAccuracy(Accuracy accuracy) {
    return with(options.with(accuracy));
  }

  /**
   * Returns a new solver whose square orthogonal factors are rotations, with determinant +1, or one
   * that keeps the usual signs. That applies to real eigenvectors, SVDs and polar decompositions,
   * but not to generalized problems. The last vector changes its sign if it must. If the
   * determinant of a square matrix is negative, so is then its last singular value, or the least
   * eigenvalue of its P.
   */
  public SpectralSolver withProperFactors(boolean proper) {
    return with(options.withProper(proper));
  }

  private SpectralSolver with(Options other) {
    return new SpectralSolver(drivers.with(other), other);
  }

  /** Returns the accuracy of this solver's values. */
  public Accuracy accuracy() {
    return options.accuracy();
  }

  /** Returns this solver's backend. */
  public Backend backend() {
    return drivers.backend();
  }

  /** Returns the work done since this solver was made or its statistics were reset. */
  public Statistics statistics() {
    return new Statistics(drivers.counters());
  }

  /** Zeroes the statistics. */
  public void resetStatistics() {
    drivers.counters().clear();
  }

  /**
   * Runs the given operations, or all if none is given, on sample problems until the JIT has
   * compiled them. That takes a few seconds each, and little once any solver has done it.
   *
   * @return this solver
   */
  public SpectralSolver warmUp(SpectralOperation... operations) {
    drivers.warmUp(operations);
    return this;
  }

  /** Returns the singular values of bidiagonals, each to high relative accuracy. */
  public double[] singularValues(BidiagonalBatch batch) {
    return call(BIDIAGONAL_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #singularValues(BidiagonalBatch)}, into a view. */
  public void singularValues(BidiagonalBatch batch, ArrayView values, Flags flags) {
    call(BIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #singularValues(BidiagonalBatch)}, into an array. */
  public void singularValues(BidiagonalBatch batch, double[] values, Flags flags) {
    call(BIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #singularValues(BidiagonalBatch)}, into a buffer. */
  public void singularValues(BidiagonalBatch batch, DoubleBuffer values, Flags flags) {
    call(BIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** Returns the eigenvalues of qd-arrays, each to high relative accuracy. */
  public double[] eigenvalues(QdBatch batch) {
    return call(QD_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(QdBatch)}, into a view. */
  public void eigenvalues(QdBatch batch, ArrayView values, Flags flags) {
    call(QD_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(QdBatch)}, into an array. */
  public void eigenvalues(QdBatch batch, double[] values, Flags flags) {
    call(QD_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(QdBatch)}, into a buffer. */
  public void eigenvalues(QdBatch batch, DoubleBuffer values, Flags flags) {
    call(QD_VALUES, batch).with(values).run(flags);
  }

  /** Returns the eigenvalues of tridiagonals. */
  public double[] eigenvalues(TridiagonalBatch batch) {
    return call(TRIDIAGONAL_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(TridiagonalBatch)}, into a view. */
  public void eigenvalues(TridiagonalBatch batch, ArrayView values, Flags flags) {
    call(TRIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(TridiagonalBatch)}, into an array. */
  public void eigenvalues(TridiagonalBatch batch, double[] values, Flags flags) {
    call(TRIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(TridiagonalBatch)}, into a buffer. */
  public void eigenvalues(TridiagonalBatch batch, DoubleBuffer values, Flags flags) {
    call(TRIDIAGONAL_VALUES, batch).with(values).run(flags);
  }

  /** Returns the eigenvalues of dense symmetric matrices. */
  public double[] eigenvalues(SymmetricBatch batch) {
    return call(SYMMETRIC_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(SymmetricBatch)}, into a view. */
  public void eigenvalues(SymmetricBatch batch, ArrayView values, Flags flags) {
    call(SYMMETRIC_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(SymmetricBatch)}, into an array. */
  public void eigenvalues(SymmetricBatch batch, double[] values, Flags flags) {
    call(SYMMETRIC_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #eigenvalues(SymmetricBatch)}, into a buffer. */
  public void eigenvalues(SymmetricBatch batch, DoubleBuffer values, Flags flags) {
    call(SYMMETRIC_VALUES, batch).with(values).run(flags);
  }

  /** Returns the min(m, n) singular values of dense m by n matrices. */
  public double[] singularValues(MatrixBatch batch) {
    return call(MATRIX_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #singularValues(MatrixBatch)}, into a view. */
  public void singularValues(MatrixBatch batch, ArrayView values, Flags flags) {
    call(MATRIX_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #singularValues(MatrixBatch)}, into an array. */
  public void singularValues(MatrixBatch batch, double[] values, Flags flags) {
    call(MATRIX_VALUES, batch).with(values).run(flags);
  }

  /** The quiet form of {@link #singularValues(MatrixBatch)}, into a buffer. */
  public void singularValues(MatrixBatch batch, DoubleBuffer values, Flags flags) {
    call(MATRIX_VALUES, batch).with(values).run(flags);
  }

  /** Returns the eigenvalues and eigenvectors of tridiagonals. */
  public Eigenpairs eigenpairs(TridiagonalBatch batch) {
    return new Eigenpairs(call(TRIDIAGONAL_EIGENPAIRS, batch).allocate());
  }

  /** The quiet form of {@link #eigenpairs(TridiagonalBatch)}, into views. */
  public void eigenpairs(TridiagonalBatch batch, ArrayView values, ArrayView vectors, Flags flags) {
    call(TRIDIAGONAL_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** The quiet form of {@link #eigenpairs(TridiagonalBatch)}, into arrays. */
  public void eigenpairs(TridiagonalBatch batch, double[] values, double[] vectors, Flags flags) {
    call(TRIDIAGONAL_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** The quiet form of {@link #eigenpairs(TridiagonalBatch)}, into buffers. */
  public void eigenpairs(
      TridiagonalBatch batch, DoubleBuffer values, DoubleBuffer vectors, Flags flags) {
    call(TRIDIAGONAL_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** Returns the eigenvalues and eigenvectors of dense symmetric matrices. */
  public Eigenpairs eigenpairs(SymmetricBatch batch) {
    return new Eigenpairs(call(SYMMETRIC_EIGENPAIRS, batch).allocate());
  }

  /** The quiet form of {@link #eigenpairs(SymmetricBatch)}, into views. */
  public void eigenpairs(SymmetricBatch batch, ArrayView values, ArrayView vectors, Flags flags) {
    call(SYMMETRIC_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** The quiet form of {@link #eigenpairs(SymmetricBatch)}, into arrays. */
  public void eigenpairs(SymmetricBatch batch, double[] values, double[] vectors, Flags flags) {
    call(SYMMETRIC_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** The quiet form of {@link #eigenpairs(SymmetricBatch)}, into buffers. */
  public void eigenpairs(
      SymmetricBatch batch, DoubleBuffer values, DoubleBuffer vectors, Flags flags) {
    call(SYMMETRIC_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /** Returns the singular value decompositions of bidiagonals. */
  public Svd svd(BidiagonalBatch batch) {
    return new Svd(call(BIDIAGONAL_SVD, batch).allocate());
  }

  /** The quiet form of {@link #svd(BidiagonalBatch)}, into views. */
  public void svd(BidiagonalBatch batch, ArrayView u, ArrayView values, ArrayView vt, Flags flags) {
    call(BIDIAGONAL_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** The quiet form of {@link #svd(BidiagonalBatch)}, into arrays. */
  public void svd(BidiagonalBatch batch, double[] u, double[] values, double[] vt, Flags flags) {
    call(BIDIAGONAL_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** The quiet form of {@link #svd(BidiagonalBatch)}, into buffers. */
  public void svd(
      BidiagonalBatch batch, DoubleBuffer u, DoubleBuffer values, DoubleBuffer vt, Flags flags) {
    call(BIDIAGONAL_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** Returns the thin singular value decompositions of dense matrices. */
  public Svd svd(MatrixBatch batch) {
    return new Svd(call(MATRIX_SVD, batch).allocate());
  }

  /** The quiet form of {@link #svd(MatrixBatch)}, into views. */
  public void svd(MatrixBatch batch, ArrayView u, ArrayView values, ArrayView vt, Flags flags) {
    call(MATRIX_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** The quiet form of {@link #svd(MatrixBatch)}, into arrays. */
  public void svd(MatrixBatch batch, double[] u, double[] values, double[] vt, Flags flags) {
    call(MATRIX_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** The quiet form of {@link #svd(MatrixBatch)}, into buffers. */
  public void svd(
      MatrixBatch batch, DoubleBuffer u, DoubleBuffer values, DoubleBuffer vt, Flags flags) {
    call(MATRIX_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /** Returns the eigenvalues of Hermitian matrices, which are real. */
  public double[] eigenvalues(HermitianBatch batch) {
    return call(HERMITIAN_VALUES, batch).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(HermitianBatch)}. */
  public void eigenvalues(HermitianBatch batch, ArrayView values, Flags flags) {
    call(HERMITIAN_VALUES, batch).with(values).run(flags);
  }

  /** Returns their eigenpairs. Vectors are complex, and their largest component is positive. */
  public Eigenpairs eigenpairs(HermitianBatch batch) {
    return new Eigenpairs(call(HERMITIAN_EIGENPAIRS, batch).allocate());
  }

  /** The quiet form of {@link #eigenpairs(HermitianBatch)}. */
  public void eigenpairs(HermitianBatch batch, ArrayView values, ArrayView vectors, Flags flags) {
    call(HERMITIAN_EIGENPAIRS, batch).with(values).with(vectors).run(flags);
  }

  /**
   * Returns the eigenvalues of K x = λ M x. There is an M for each K, or one for all. A problem
   * whose M is not positive definite to working precision is {@code INVALID}.
   */
  public double[] eigenvalues(SymmetricBatch k, SymmetricBatch m) {
    return call(GENERALIZED_VALUES, k).with(m.problems).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(SymmetricBatch, SymmetricBatch)}. */
  public void eigenvalues(SymmetricBatch k, SymmetricBatch m, ArrayView values, Flags flags) {
    call(GENERALIZED_VALUES, k).with(m.problems).with(values).run(flags);
  }

  /** Returns the eigenpairs of K x = λ M x, with XᵀM X = I. */
  public Eigenpairs eigenpairs(SymmetricBatch k, SymmetricBatch m) {
    return new Eigenpairs(call(GENERALIZED_EIGENPAIRS, k).with(m.problems).allocate());
  }

  /** The quiet form of {@link #eigenpairs(SymmetricBatch, SymmetricBatch)}. */
  public void eigenpairs(
      SymmetricBatch k, SymmetricBatch m, ArrayView values, ArrayView vectors, Flags flags) {
    call(GENERALIZED_EIGENPAIRS, k).with(m.problems).with(values).with(vectors).run(flags);
  }

  /** As {@link #eigenvalues(SymmetricBatch, SymmetricBatch)}, for Hermitian K and M. */
  public double[] eigenvalues(HermitianBatch k, HermitianBatch m) {
    return call(GENERALIZED_HERMITIAN_VALUES, k).with(m.problems).allocate()[0].array;
  }

  /** The quiet form of {@link #eigenvalues(HermitianBatch, HermitianBatch)}. */
  public void eigenvalues(HermitianBatch k, HermitianBatch m, ArrayView values, Flags flags) {
    call(GENERALIZED_HERMITIAN_VALUES, k).with(m.problems).with(values).run(flags);
  }

  /** Returns the eigenpairs of K x = λ M x for Hermitian K and M, with XᴴM X = I. */
  public Eigenpairs eigenpairs(HermitianBatch k, HermitianBatch m) {
    return new Eigenpairs(call(GENERALIZED_HERMITIAN_EIGENPAIRS, k).with(m.problems).allocate());
  }

  /** The quiet form of {@link #eigenpairs(HermitianBatch, HermitianBatch)}. */
  public void eigenpairs(
      HermitianBatch k, HermitianBatch m, ArrayView values, ArrayView vectors, Flags flags) {
    call(GENERALIZED_HERMITIAN_EIGENPAIRS, k)
        .with(m.problems)
        .with(values)
        .with(vectors)
        .run(flags);
  }

  /** Returns SVDs with square U and Vᵀ, whose further vectors lie in the null spaces. */
  public Svd fullSvd(MatrixBatch batch) {
    return new Svd(call(FULL_SVD, batch).allocate());
  }

  /** The quiet form of {@link #fullSvd(MatrixBatch)}. */
  public void fullSvd(MatrixBatch batch, ArrayView u, ArrayView values, ArrayView vt, Flags flags) {
    call(FULL_SVD, batch).with(values).with(u).with(vt).run(flags);
  }

  /**
   * Returns the polar decompositions A = U P, where U is the nearest matrix with orthonormal
   * columns or rows, and P is symmetric and positive semidefinite.
   */
  public Polar polar(MatrixBatch batch) {
    return new Polar(call(POLAR, batch).allocate());
  }

  /** The quiet form of {@link #polar(MatrixBatch)}. */
  public void polar(MatrixBatch batch, ArrayView u, ArrayView p, Flags flags) {
    call(POLAR, batch).with(p).with(u).run(flags);
  }

  private Driver call(SpectralOperation operation, Batch batch) {
    return drivers.call(operation).with(batch.problems);
  }
}
