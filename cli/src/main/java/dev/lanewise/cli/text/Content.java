package dev.lanewise.cli.text;

/** What a command looks for in a file. */
public enum Content {
  /** Dense matrices of any shape, or a tensor in each row. */
  MATRICES,
  /** The same, but square. */
  SQUARE_MATRICES,
  /** A banded matrix in each row. */
  BANDS,
  REALS,
  COMPLEXES;

  /** Tells whether the problems are dense matrices. */
  public boolean isDense() {
    return this == MATRICES || this == SQUARE_MATRICES;
  }
}
