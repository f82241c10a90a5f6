package dev.lanewise.matrix;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.batch.Operation.Output;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.dqds.ValuesKernel;

/**
 * The operations of a {@link SpectralSolver}, by which a warm-up names them. Threads may share the
 * constants.
 */
public enum SpectralOperation {
  /** Singular values of bidiagonals. */
  BIDIAGONAL_VALUES(Output.VALUES, false),
  /** Eigenvalues of qd-arrays. */
  QD_VALUES(Output.VALUES, false),
  /** Eigenvalues of tridiagonals. */
  TRIDIAGONAL_VALUES(Output.VALUES, false),
  /** Eigenvalues of dense symmetric matrices. */
  SYMMETRIC_VALUES(Output.VALUES, true),
  /** Singular values of dense matrices. */
  MATRIX_VALUES(Output.VALUES, true),
  /** Eigenpairs of tridiagonals. */
  TRIDIAGONAL_EIGENPAIRS(Output.EIGENPAIRS, true),
  /** Eigenpairs of dense symmetric matrices. */
  SYMMETRIC_EIGENPAIRS(Output.EIGENPAIRS, true),
  /** The SVD of bidiagonals. */
  BIDIAGONAL_SVD(Output.SVD, true),
  /** The thin SVD of dense matrices. */
  MATRIX_SVD(Output.SVD, true);

  private final Output output;
  private final boolean cubic;

  SpectralOperation(Output output, boolean cubic) {
    this.output = output;
    this.cubic = cubic;
  }

  Operation describe() {
    return new Operation(output, cubic, this::newKernel);
  }

  /** Tells whether the operation takes diagonals and off-diagonals, rather than dense matrices. */
  boolean isBanded() {
    return switch (this) {
      case SYMMETRIC_VALUES, MATRIX_VALUES, SYMMETRIC_EIGENPAIRS, MATRIX_SVD -> false;
      default -> true;
    };
  }

  private BatchKernel newKernel() {
    return switch (this) {
      case BIDIAGONAL_VALUES -> ValuesKernel.forBidiagonals();
      case QD_VALUES -> ValuesKernel.forQdArrays();
      case TRIDIAGONAL_VALUES -> ValuesKernel.forTridiagonals();
      case SYMMETRIC_VALUES -> Decomposer.symmetricValues();
      case MATRIX_VALUES -> Decomposer.matrixValues();
      case TRIDIAGONAL_EIGENPAIRS -> Decomposer.tridiagonalEigenpairs();
      case SYMMETRIC_EIGENPAIRS -> Decomposer.symmetricEigenpairs();
      case BIDIAGONAL_SVD -> Decomposer.bidiagonalSvd();
      case MATRIX_SVD -> Decomposer.matrixSvd();
    };
  }
}
