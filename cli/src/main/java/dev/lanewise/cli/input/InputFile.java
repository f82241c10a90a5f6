package dev.lanewise.cli.input;

import java.io.IOException;

/** An opened file of one format, which can be read as problems of each kind. */
public interface InputFile {
  /**
   * Reads one dense or sparse matrix, or a batch of dense ones.
   *
   * @param complex whether complex matrices are welcome; if not, imaginary parts must be zero
   */
  Chunks<Matrices> matrices(Budget budget, boolean complex) throws IOException;

  /** Reads rows that each hold n diagonal entries and then n - 1 off-diagonal ones. */
  Chunks<Matrices> bands(Budget budget) throws IOException;

  /** Reads every entry as a problem of its own. Complex ones have both parts in turn. */
  Chunks<double[]> elements(boolean complex) throws IOException;

  /** Returns what results take over from the rows, once reading has started. */
  default RowFormat rowFormat() {
    return RowFormat.NONE;
  }

  /** Returns the share that has been read, given that of the source's bytes. */
  default double progress(double ofSource) {
    return ofSource;
  }

  /** Returns the spacing near 1 of the numbers that the file holds. */
  default double epsilon() {
    return Math.ulp(1.0);
  }

  /** Tells whether the file holds single-precision numbers. */
  default boolean isSingle() {
    return false;
  }
}
