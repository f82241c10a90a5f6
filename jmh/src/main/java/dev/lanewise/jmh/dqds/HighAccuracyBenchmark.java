package dev.lanewise.jmh.dqds;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Singular values of one Gaussian bidiagonal in a batch, to the last bit. The peers do less. */
@OperationsPerInvocation(BidiagonalContenders.COUNT)
public class HighAccuracyBenchmark extends BidiagonalContenders {
  @Param({"8", "32", "256"})
  public int n;

  @Override
  Bands matrices() {
    return Family.RANDOM.bidiagonals(n, COUNT, 1);
  }

  @Override
  SpectralSolver solver(Backend backend) {
    return super.solver(backend).withAccuracy(Accuracy.HIGH);
  }
}
