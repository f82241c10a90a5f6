package dev.lanewise.jmh.mr3;

import dev.lanewise.testmatrices.Bands;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** All pairs of one of the {@link LargeBands}, as a tridiagonal. */
public class AllPairsBenchmark extends Contenders {
  @Param({"RANDOM", "VEE", "ONE_TWO_ONE", "CLEMENT"})
  public String matrix;

  @Override
  Bands matrix() {
    return LargeBands.named(matrix, /* bidiagonal= */ false);
  }

  @Override
  int pairs(int order) {
    return order;
  }

  @Benchmark
  public void nativeDstedc() {
    runPeer("dstedc_all", /* squares= */ 1);
  }
}
