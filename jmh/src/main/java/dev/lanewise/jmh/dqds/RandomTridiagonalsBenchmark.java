package dev.lanewise.jmh.dqds;

import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Title;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Eigenvalues of one Gaussian tridiagonal in a batch. */
@Headline(peers = "nativeDsterf")
@OperationsPerInvocation(RandomTridiagonalsBenchmark.COUNT)
@Title("Tridiagonal eigenvalues, order {n}")
public class RandomTridiagonalsBenchmark extends TridiagonalContenders {
  static final int COUNT = 512;

  @Param("32")
  public int n;

  @Override
  Bands matrices() {
    return Family.RANDOM.tridiagonals(n, COUNT, 1);
  }
}
