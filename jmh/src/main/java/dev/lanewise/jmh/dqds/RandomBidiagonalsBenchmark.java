package dev.lanewise.jmh.dqds;

import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Title;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Singular values of one Gaussian bidiagonal in a batch. */
@Headline(value = "n=8,32,128", peers = "nativeDlasq1")
@OperationsPerInvocation(BidiagonalContenders.COUNT)
@Title("Bidiagonal singular values, order {n}")
public class RandomBidiagonalsBenchmark extends BidiagonalContenders {
  @Param({"4", "8", "16", "32", "64", "128", "256"})
  public int n;

  @Override
  Bands matrices() {
    return Family.RANDOM.bidiagonals(n, COUNT, 1);
  }
}
