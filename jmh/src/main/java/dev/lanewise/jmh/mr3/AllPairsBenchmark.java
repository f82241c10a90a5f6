package dev.lanewise.jmh.mr3;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * All pairs of one tridiagonal: a seeded {@link Family} of order 2000, or a matrix of STCollection.
 * For those, the environment variable {@code LANEWISE_CORPUS} names the folder that holds {@code
 * stcollection}.
 */
public class AllPairsBenchmark extends Contenders {
  private static final int SEEDED_ORDER = 2000;

  @Param({"RANDOM", "ONE_TWO_ONE", "CLEMENT"})
  public String matrix;

  @Override
  Bands matrix() {
    return Arrays.stream(Family.values()).anyMatch(family -> family.name().equals(matrix))
        ? Family.valueOf(matrix).tridiagonal(SEEDED_ORDER, 1)
        : read(matrix);
  }

  @Override
  int pairs(int order) {
    return order;
  }

  private static Bands read(String name) {
    String corpus = System.getenv("LANEWISE_CORPUS");
    if (corpus == null) {
      throw new IllegalStateException(
          name + " is no family; set LANEWISE_CORPUS to the folder that holds stcollection");
    }
    return StCollection.read(Path.of(corpus, "stcollection", name + ".dat"));
  }

  @Benchmark
  public void nativeDstedc() {
    runPeer("dstedc_all", /* squares= */ 1);
  }
}
