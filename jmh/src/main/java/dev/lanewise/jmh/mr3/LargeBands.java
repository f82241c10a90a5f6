package dev.lanewise.jmh.mr3;

import dev.lanewise.jmh.Notes;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.BandResiduals;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Large matrices by name. A seeded {@link Family} has order 2000, as has {@code VEE}, with d = |i -
 * n/2| + 1 and e = 1. Other names are matrices of STCollection. For those, the environment variable
 * {@code LANEWISE_CORPUS} names the folder that holds {@code stcollection}.
 */
final class LargeBands {
  /** Some kernels run only a few times in a call, so C2 comes to them late. */
  static final int WARM_UP_SECONDS = 12;

  private static final int ORDER = 2000;

  private LargeBands() {}

  /** Notes the larger of a residual, in units of n u, and the factors' loss of orthogonality. */
  static void noteError(int n, double residual, double[]... factors) {
    double worst = residual;
    for (double[] q : factors) {
      worst = Math.max(worst, BandResiduals.orthogonality(n, q, n));
    }
    Notes.error(worst * n * 0x1p-53);
  }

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
