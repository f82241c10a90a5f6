package dev.lanewise.internal.mr3;

import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.factor.Noise;

/**
 * Replaces the vectors that fail the audit, by filtered inverse iteration with explicit
 * orthogonalization against the others. The halves of a Golub-Kahan vector are treated separately.
 */
final class VectorRepair {
  /** Rounds of repair, each followed by a new audit, before a problem is given up. */
  private static final int ROUNDS = 4;

  /** The filter's width over the norm: above the errors of the eigenvalues and of the solve. */
  private static final double WIDTH = 4 * Mr3.ROUNDOFF;

  private static final int MOST_STEPS = 12;

  /** A step ends the iteration if it leaves the residual below this share of the limit. */
  private static final double GOOD_ENOUGH = 1.0 / 16;

  /** Values farther apart than this share of the norm have vectors that the filter has parted. */
  private static final double NEAR = 0x1p-20;

  private final SplitMatrix matrix;
  private final SelectedSpectrum spectrum;
  private final VectorOutput vectors;
  private final OrthogonalityAudit audit = new OrthogonalityAudit();
  private final SpectralFilter filter = new SpectralFilter();
  private final ScaledSubmatrix whole = new ScaledSubmatrix();
  private double[] x = {};
  private double[] half = {};
  private double[] weights = {};

  VectorRepair(SplitMatrix matrix, SelectedSpectrum spectrum, VectorOutput vectors) {
    this.matrix = matrix;
    this.spectrum = spectrum;
    this.vectors = vectors;
  }

  /** Audits and repairs, counts each run of failed vectors, and tells whether all is now well. */
  boolean ensureOrthogonal(Counters counters) {
    boolean converged = true;
    for (int round = 0; audit.findsFault(vectors, round); round++) {
      if (round == ROUNDS) {
        return false;
      }
      prepare();
      for (int column = 0; column < spectrum.size(); column++) {
        if (audit.hasFailed(column)) {
          counters.repairs += column > 0 && audit.hasFailed(column - 1) ? 0 : 1;
          converged &= recompute(column, round);
        }
      }
    }
    return converged;
  }

  private void prepare() {
    whole.load(matrix, 0, matrix.order);
    if (x.length < matrix.order) {
      x = new double[matrix.order];
      half = new double[matrix.order];
      weights = new double[matrix.order];
    }
    for (int column = 0; column < spectrum.size(); column++) {
      for (int row = 0; row < matrix.order && audit.hasFailed(column); row++) {
        vectors.set(row, column, 0);
      }
    }
  }

  private boolean recompute(int column, int round) {
    double lambda = spectrum.scaledValue(column);
    int from = column;
    while (from > 0 && Math.abs(spectrum.scaledValue(from - 1) - lambda) < NEAR) {
      from--;
    }
    int to = column + 1;
    while (to < spectrum.size() && Math.abs(spectrum.scaledValue(to) - lambda) < NEAR) {
      to++;
    }
    for (int i = 0; i < whole.order; i++) {
      x[i] = Noise.uniform(i, (double) column * ROUNDS + round);
    }
    double limit = Mr3.residualLimit(matrix, whole);
    for (int step = 0; step < MOST_STEPS; step++) {
      filter.apply(whole, lambda, WIDTH * whole.norm, x);
      orthonormalize(from, to);
      if (step > 0 && residual(lambda) <= GOOD_ENOUGH * limit) {
        break;
      }
    }
    orthonormalize(0, spectrum.size());
    for (int row = 0; row < whole.order; row++) {
      vectors.set(row, column, x[row]);
    }
    vectors.orient(column);
    return residual(lambda) <= limit;
  }

  /** Gram-Schmidt against a range of the vectors, repeated while it cancels over half of x. */
  private void orthonormalize(int from, int to) {
    int sides = vectors.sides();
    for (int side = 0; side < sides; side++) {
      OutputBasis basis = vectors.side(side);
      for (int i = 0; i < basis.length; i++) {
        half[i] = x[i * sides + side];
      }
      normalizeHalf();
      int passes = 0;
      do {
        basis.project(half, weights, from, to);
        basis.subtract(weights, half, from, to);
      } while (normalizeHalf() < 0.5 && ++passes < ROUNDS);
      for (int i = 0; i < basis.length; i++) {
        x[i * sides + side] = half[i];
      }
    }
  }

  private double normalizeHalf() {
    double sum = 0;
    for (int i = 0; i < matrix.problemOrder; i++) {
      sum += half[i] * half[i];
    }
    double norm = Math.sqrt(sum);
    for (int i = 0; i < matrix.problemOrder; i++) {
      half[i] /= norm;
    }
    return norm;
  }

  private double residual(double lambda) {
    double sum = 0;
    for (int i = 0; i < whole.order; i++) {
      double entry = (whole.diagonal[i] - lambda) * x[i];
      entry += i > 0 ? whole.e[i - 1] * x[i - 1] : 0;
      entry += i + 1 < whole.order ? whole.e[i] * x[i + 1] : 0;
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }
}
