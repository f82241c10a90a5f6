package dev.lanewise.engine.dqds;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.SplittableRandom;

/** Batches in which easy, hard and invalid problems are neighbours. */
public final class MixedBands {
  private static final double[] ODD_ENTRIES = {
    0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1e300, 1e-300, -Double.MIN_VALUE
  };

  private MixedBands() {}

  /** Returns problems of every family, some of them rescaled, diagonal, or with an odd entry. */
  public static Bands of(int n, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Bands batch = Family.RANDOM.bidiagonals(n, count, seed);
    for (int i = 0; i < count; i++) {
      Bands one =
          Family.values()[random.nextInt(Family.values().length)].bidiagonal(n, random.nextLong());
      double scale = random.nextInt(4) == 0 ? Math.scalb(1.0, random.nextInt(-1060, 1023)) : 1;
      double coupling = random.nextInt(20) == 0 ? 0 : scale;
      for (int j = 0; j < n; j++) {
        batch.diagonal()[i * n + j] = scale * one.diagonal()[j];
        if (j < n - 1) {
          batch.offDiagonal()[i * (n - 1) + j] = coupling * one.offDiagonal()[j];
        }
      }
      if (random.nextInt(4) == 0) {
        double[] band = n == 1 || random.nextBoolean() ? batch.diagonal() : batch.offDiagonal();
        int size = band.length / count;
        band[i * size + random.nextInt(size)] = ODD_ENTRIES[random.nextInt(ODD_ENTRIES.length)];
      }
    }
    return batch;
  }
}
