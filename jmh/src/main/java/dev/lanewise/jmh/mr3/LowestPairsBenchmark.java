package dev.lanewise.jmh.mr3;

import dev.lanewise.jmh.Headline;
import dev.lanewise.jmh.Title;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import org.openjdk.jmh.annotations.Param;

/** The lowest 10 pairs of one long tridiagonal. */
@Headline("family=RANDOM")
@Title("Lowest pairs of a tridiagonal, order {n}")
public class LowestPairsBenchmark extends Contenders {
  @Param("100000")
  public int n;

  @Param({"RANDOM", "ONE_TWO_ONE", "CLEMENT"})
  public Family family;

  @Override
  Bands matrix() {
    return family.tridiagonal(n, 1);
  }

  @Override
  int pairs(int order) {
    return 10;
  }
}
