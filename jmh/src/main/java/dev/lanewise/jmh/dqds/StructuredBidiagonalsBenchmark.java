package dev.lanewise.jmh.dqds;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.StructuredFamily;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Singular values of one bidiagonal in a batch, whose entries repeat as those of real data do. */
@OperationsPerInvocation(BidiagonalContenders.COUNT)
public class StructuredBidiagonalsBenchmark extends BidiagonalContenders {
  @Param({"SMALL_INTEGERS", "TWO_DECIMALS", "CONSTANT"})
  public StructuredFamily family;

  @Param({"32", "256"})
  public int n;

  @Override
  Bands matrices() {
    return family.bands(n, COUNT, 1);
  }
}
