package dev.lanewise.internal.dqds;

/** How a problem's two bands are to be read. */
public enum BandKind {
  /** A bidiagonal, whose squared entries are a qd-array. Its singular values descend. */
  BIDIAGONAL,
  /** The qd-array itself. Its eigenvalues ascend. */
  QD,
  /** A symmetric tridiagonal. Its eigenvalues ascend. */
  TRIDIAGONAL
}
