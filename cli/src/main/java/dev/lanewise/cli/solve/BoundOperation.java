package dev.lanewise.cli.solve;

import dev.lanewise.cli.input.Matrices.Bands;
import dev.lanewise.cli.input.Matrices.Complex;
import dev.lanewise.cli.input.Matrices.Dense;
import dev.lanewise.matrix.Statistics;
import java.util.List;

/** An operation bound to the library's solvers. */
public interface BoundOperation {
  /** Tells whether this has solvers for bands. If not, it is given them as dense matrices. */
  default boolean takesBands() {
    return false;
  }

  /** Solves bidiagonal or symmetric tridiagonal matrices, if it takes them. */
  default ChunkResults solve(Bands bands) {
    throw new UnsupportedOperationException("bands");
  }

  /** Solves complex matrices, if its command takes them. */
  default ChunkResults solve(Complex matrices) {
    throw new UnsupportedOperationException("complex matrices");
  }

  /** Solves dense matrices, which are square and symmetric if the operation needs that. */
  ChunkResults solve(Dense dense);

  /** Returns the statistics of each solver so far. */
  List<Statistics> statistics();
}
