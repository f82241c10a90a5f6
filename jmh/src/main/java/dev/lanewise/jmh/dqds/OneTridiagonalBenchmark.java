package dev.lanewise.jmh.dqds;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.Param;

/** Eigenvalues of a single large Gaussian tridiagonal. */
public class OneTridiagonalBenchmark extends TridiagonalContenders {
  @Param("1024")
  public int n;

  @Override
  Bands matrices() {
    return Family.RANDOM.tridiagonal(n, 1);
  }
}
