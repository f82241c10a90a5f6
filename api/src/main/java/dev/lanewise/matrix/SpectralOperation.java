package dev.lanewise.matrix;

import static dev.lanewise.internal.batch.Extent.DIAGONAL;
import static dev.lanewise.internal.batch.Extent.FULL;
import static dev.lanewise.internal.batch.Extent.LEFT;
import static dev.lanewise.internal.batch.Extent.RIGHT;
import static dev.lanewise.internal.batch.Extent.SYMMETRIC;

import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.dqds.FastPath;
import dev.lanewise.internal.dqds.ValuesKernel;

/**
 * The operations of a {@link SpectralSolver}, by which a warm-up names them. Threads may share the
 * constants.
 */
public enum SpectralOperation {
  /** Singular values of bidiagonals. */
  BIDIAGONAL_VALUES,
  /** Eigenvalues of qd-arrays. */
  QD_VALUES,
  /** Eigenvalues of tridiagonals. */
  TRIDIAGONAL_VALUES,
  /** Eigenvalues of dense symmetric matrices. */
  SYMMETRIC_VALUES,
  /** Singular values of dense matrices. */
  MATRIX_VALUES,
  /** Eigenpairs of tridiagonals. */
  TRIDIAGONAL_EIGENPAIRS,
  /** Eigenpairs of dense symmetric matrices. */
  SYMMETRIC_EIGENPAIRS,
  /** The SVD of bidiagonals. */
  BIDIAGONAL_SVD,
  /** The thin SVD of dense matrices. */
  MATRIX_SVD;

  Operation describe(Options options) {
    String name = options.name(this);
    return switch (this) {
      case BIDIAGONAL_VALUES ->
          bandValues(Operation.of(name, ValuesKernel::forBidiagonals)).relative();
      case QD_VALUES -> bandValues(Operation.of(name, ValuesKernel::forQdArrays)).relative();
      case TRIDIAGONAL_VALUES -> bandValues(Operation.of(name, ValuesKernel::forTridiagonals));
      case SYMMETRIC_VALUES ->
          values(Operation.of(name, Decomposer::symmetricValues).in("a", SYMMETRIC));
      case MATRIX_VALUES -> values(Operation.of(name, Decomposer::matrixValues).in("a", FULL));
      case TRIDIAGONAL_EIGENPAIRS ->
          eigenpairs(Operation.of(name, Decomposer::tridiagonalEigenpairs).inBands());
      case SYMMETRIC_EIGENPAIRS ->
          eigenpairs(Operation.of(name, Decomposer::symmetricEigenpairs).in("a", SYMMETRIC));
      case BIDIAGONAL_SVD ->
          svd(Operation.of(name, Decomposer::bidiagonalSvd).inBands()).relative();
      case MATRIX_SVD -> svd(Operation.of(name, Decomposer::matrixSvd).in("a", FULL));
    };
  }

  private static Operation values(Operation operation) {
    return operation.out("values", DIAGONAL);
  }

  private static Operation bandValues(Operation operation) {
    return values(operation.inBands()).quadratic(FastPath.LONGEST + 1);
  }

  private static Operation eigenpairs(Operation operation) {
    return values(operation).out("vectors", LEFT);
  }

  private static Operation svd(Operation operation) {
    return values(operation).out("u", LEFT).out("vt", RIGHT);
  }
}
