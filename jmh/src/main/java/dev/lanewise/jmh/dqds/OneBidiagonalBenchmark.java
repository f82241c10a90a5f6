package dev.lanewise.jmh.dqds;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.Param;

/** Singular values of a single large Gaussian bidiagonal. */
public class OneBidiagonalBenchmark extends BidiagonalContenders {
  @Param({"128", "1024"})
  public int n;

  @Override
  Bands matrices() {
    return Family.RANDOM.bidiagonal(n, 1);
  }
}
