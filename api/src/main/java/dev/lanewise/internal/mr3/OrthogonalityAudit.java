package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.Noise;
import java.util.Arrays;

/**
 * Checks the orthogonality of all vectors in O(kn) time, after Freivalds: entry j of (QᵀQ - I) x,
 * for a pseudo-random x, is about as large as row j of QᵀQ - I. No weight in x is small, and a bad
 * pair shows in two rows, so it would take a cancellation in each row of each probe to hide it.
 */
final class OrthogonalityAudit {
  /** The largest entry that passes, in units of n u: a fifth of the promised limit. */
  private static final double LIMIT = 20;

  private static final int PROBES = 2;

  private boolean[] failed = {};
  private double[][] weights = {};
  private double[][] products = {};
  private double[][] combinations = {};

  /** Marks the vectors that are missing or not orthogonal, and tells whether there are any. */
  boolean findsFault(VectorOutput vectors, int round) {
    int n = vectors.side(0).length;
    int k = vectors.side(0).count;
    if (failed.length < n) {
      failed = new boolean[n];
      weights = new double[PROBES][n];
      products = new double[PROBES][n];
      combinations = new double[PROBES][n];
    }
    Arrays.fill(failed, 0, k, false);
    for (int probe = 0; probe < PROBES; probe++) {
      for (int j = 0; j < k; j++) {
        double random = Noise.uniform(j, round * PROBES + probe);
        weights[probe][j] = Math.copySign(0.75, random) + random / 2;
      }
    }
    boolean any = false;
    for (int side = 0; side < vectors.sides(); side++) {
      any |= probe(vectors.side(side));
    }
    return any;
  }

  private boolean probe(OutputBasis basis) {
    basis.throughGram(weights, products, combinations);
    double limit = LIMIT * basis.length * Mr3.ROUNDOFF;
    boolean any = false;
    for (int probe = 0; probe < PROBES; probe++) {
      for (int j = 0; j < basis.count; j++) {
        if (!(Math.abs(products[probe][j] - weights[probe][j]) <= limit)) {
          failed[j] = true;
          any = true;
        }
      }
    }
    return any;
  }

  boolean hasFailed(int column) {
    return failed[column];
  }
}
