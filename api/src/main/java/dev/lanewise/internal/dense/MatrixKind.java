package dev.lanewise.internal.dense;

/** The kinds of matrix that this package decomposes. */
enum MatrixKind {
  TRIDIAGONAL(false, false),
  SYMMETRIC(true, false),
  BIDIAGONAL(false, true),
  GENERAL(true, true);

  /** Whether the matrix must first be reduced to a band. */
  final boolean dense;

  /** Whether its decomposition is the SVD. */
  final boolean singular;

  MatrixKind(boolean dense, boolean singular) {
    this.dense = dense;
    this.singular = singular;
  }
}
