package dev.lanewise.matrix;

import static dev.lanewise.internal.batch.Extent.DIAGONAL;
import static dev.lanewise.internal.batch.Extent.LEFT;
import static dev.lanewise.internal.batch.Extent.RIGHT;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.dqds.BandKind;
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
  MATRIX_SVD,
  /** Eigenvalues of Hermitian matrices. */
  HERMITIAN_VALUES,
  /** Eigenpairs of Hermitian matrices. */
  HERMITIAN_EIGENPAIRS,
  /** Eigenvalues of K x = λ M x for real matrices. */
  GENERALIZED_VALUES,
  /** Eigenpairs of K x = λ M x for real matrices. */
  GENERALIZED_EIGENPAIRS,
  /** Eigenvalues of K x = λ M x for Hermitian matrices. */
  GENERALIZED_HERMITIAN_VALUES,
  /** Eigenpairs of K x = λ M x for Hermitian matrices. */
  GENERALIZED_HERMITIAN_EIGENPAIRS,
  /** The full SVD of dense matrices. */
  FULL_SVD,
  /** The polar decomposition. */
  POLAR;

  Operation describe(Options options) {
    String name = options.name(this);
    DenseOperations dense = new DenseOperations(name, options);
    return switch (this) {
      case BIDIAGONAL_VALUES ->
          bandValues(
                  Operation.of(name, () -> new ValuesKernel(BandKind.BIDIAGONAL, options.high())))
              .relative();
      case QD_VALUES ->
          bandValues(Operation.of(name, () -> new ValuesKernel(BandKind.QD, options.high())))
              .relative();
      case TRIDIAGONAL_VALUES ->
          bandValues(
              Operation.of(name, () -> new ValuesKernel(BandKind.TRIDIAGONAL, options.high())));
      case SYMMETRIC_VALUES -> dense.symmetric(/* vectors= */ false);
      case MATRIX_VALUES -> dense.singularValues();
      case TRIDIAGONAL_EIGENPAIRS ->
          eigenpairs(
              Operation.of(name, () -> withVectors(BandKind.TRIDIAGONAL, options)).inBands());
      case SYMMETRIC_EIGENPAIRS -> dense.symmetric(/* vectors= */ true);
      case BIDIAGONAL_SVD ->
          svd(Operation.of(name, () -> withVectors(BandKind.BIDIAGONAL, options)).inBands())
              .relative();
      case MATRIX_SVD -> dense.svd(/* full= */ false);
      case FULL_SVD -> dense.svd(/* full= */ true);
      case POLAR -> dense.polar();
      case HERMITIAN_VALUES, HERMITIAN_EIGENPAIRS -> dense.hermitian(this == HERMITIAN_EIGENPAIRS);
      case GENERALIZED_VALUES, GENERALIZED_EIGENPAIRS ->
          dense.generalized(/* complex= */ false, this == GENERALIZED_EIGENPAIRS);
      case GENERALIZED_HERMITIAN_VALUES, GENERALIZED_HERMITIAN_EIGENPAIRS ->
          dense.generalized(/* complex= */ true, this == GENERALIZED_HERMITIAN_EIGENPAIRS);
    };
  }

  private static BatchKernel withVectors(BandKind kind, Options options) {
    BatchKernel kernel =
        kind == BandKind.BIDIAGONAL
            ? Decomposer.bidiagonalSvd()
            : Decomposer.tridiagonalEigenpairs();
    return options.orient(options.high() ? ValuesKernel.rounded(kind, kernel) : kernel);
  }

  private static Operation values(Operation operation) {
    return operation.out("values", DIAGONAL);
  }

  private static Operation bandValues(Operation operation) {
    return values(operation.inBands()).quadratic(ValuesKernel.LONG_ORDER);
  }

  private static Operation eigenpairs(Operation operation) {
    return values(operation).out("vectors", LEFT);
  }

  private static Operation svd(Operation operation) {
    return values(operation).out("u", LEFT).out("vt", RIGHT);
  }
}
