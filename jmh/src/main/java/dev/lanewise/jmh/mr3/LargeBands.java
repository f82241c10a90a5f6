package dev.lanewise.jmh.mr3;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Large matrices by name. A seeded {@link Family} has order 2000, as has {@code VEE}, with d = |i -
 * n/2| + 1 and e = 1. Other names are matrices of STCollection. For those, the environment variable
 * {@code LANEWISE_CORPUS} names the folder that holds {@code stcollection}.
 */
final class LargeBands {
  private static final int ORDER = 2000;

  private LargeBands() {}

  static Bands named(String name, boolean bidiagonal) {
    if (name.equals("VEE")) {
      Bands vee = Bands.of(new double[ORDER], new double[ORDER - 1]);
      Arrays.setAll(vee.diagonal(), i -> Math.abs(i - ORDER / 2) + 1);
      Arrays.fill(vee.offDiagonal(), 1);
      return vee;
    }
    for (Family family : Family.values()) {
      if (family.name().equals(name)) {
        return bidiagonal ? family.bidiagonal(ORDER, 1) : family.tridiagonal(ORDER, 1);
      }
    }
    String corpus = System.getenv("LANEWISE_CORPUS");
    if (corpus == null) {
      throw new IllegalStateException(
          name + " is no family; set LANEWISE_CORPUS to the folder that holds stcollection");
    }
    return StCollection.read(Path.of(corpus, "stcollection", name + ".dat"));
  }
}
