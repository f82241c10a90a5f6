package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.mr3.TailKernels.BODY;
import static dev.lanewise.internal.mr3.TailKernels.ROW;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.dqds.KernelChoice;

/**
 * Gives the eigenvectors that QR finds for tridiagonals, up to order 64, the accurate tails of
 * MR³'s.
 *
 * <p>Rotations leave an error of about u in every component, however small that is. But the rows of
 * (T - λ) z = 0 fix the ratios of neighbouring components, and from either end toward the large
 * components that recurrence is stable. So each tail is recomputed as a product of ratios.
 *
 * <p>A change of at most n u needs no check: it adds at most 2 n u to the residual and to each
 * inner product. A vector that changes more had a share of a close eigenvalue's vector. It is
 * measured, and stays as QR left it unless it passes.
 */
public final class TailCorrector {
  /** The largest residual and inner product that pass, in n u: under half the promised limit. */
  private static final double LIMIT = 6;

  private final KernelChoice<TailKernels> choice =
      new KernelChoice<>(TailKernels.class, new TailKernels());

  /** The tridiagonal and its eigenvalues, divided by about its norm. */
  private final double[] d = new double[ROW];

  private final double[] e = new double[ROW];
  private final double[] values = new double[ROW];

  private final double[] changes = new double[ROW];
  private final double[] products = new double[ROW];
  private double[] given = {};
  private double[] corrected = {};
  private double[] upper = {};
  private double[] lower = {};
  private int n;

  /** Makes a corrector, which serves one thread. */
  public TailCorrector() {}

  /** Corrects the eigenvectors of a solved chunk of tridiagonals, except in flagged problems. */
  public void correct(Chunk chunk) {
    n = chunk.rows;
    if (given.length < (n + 1) * ROW) {
      given = new double[(n + 1) * ROW];
      corrected = new double[given.length];
      upper = new double[given.length];
      lower = new double[given.length];
    }
    TailKernels kernels = choice.get(chunk.lanes);
    double[] z = chunk.left.array;
    for (int problem = 0; problem < chunk.count; problem++) {
      int at = chunk.left.at(problem);
      if (chunk.flags[problem] == 0 && hasTail(z, at)) {
        load(chunk, problem);
        kernels.ratios(given, n, d, e, values, upper, lower);
        kernels.multiplyOut(given, n, upper, lower, corrected, changes);
        restoreFailures(kernels);
        for (int i = 0; i < n; i++) {
          System.arraycopy(corrected, i * ROW, z, at + i * n, n);
        }
      }
    }
  }

  private boolean hasTail(double[] z, int at) {
    for (int j = 0; j < n; j++) {
      if (Math.abs(z[at + j]) < BODY || Math.abs(z[at + (n - 1) * n + j]) < BODY) {
        return true;
      }
    }
    return false;
  }

  private void load(Chunk chunk, int problem) {
    double[] lambda = chunk.values.array;
    int first = chunk.values.at(problem);
    double norm = Math.max(Math.max(-lambda[first], lambda[first + n - 1]), Double.MIN_NORMAL);
    double scale = Math.scalb(0.5, -Math.getExponent(norm));
    for (int i = 0; i < n; i++) {
      values[i] = lambda[first + i] * scale;
      d[i] = chunk.entries.array[chunk.entries.at(problem) + i] * scale;
      e[i + 1] = i + 1 < n ? chunk.offDiagonal.array[chunk.offDiagonal.at(problem) + i] * scale : 0;
    }
    System.arraycopy(chunk.left.array, chunk.left.at(problem), given, 0, n * n);
  }

  /** A restored vector may no longer suit those that passed, so they are then measured again. */
  private void restoreFailures(TailKernels kernels) {
    double unit = n * Mr3.ROUNDOFF;
    for (boolean restored = true; restored; ) {
      restored = false;
      for (int j = 0; j < n; j++) {
        if (!(changes[j] <= unit * unit) && !passes(kernels, j, LIMIT * unit)) {
          for (int i = 0; i < n; i++) {
            corrected[i * ROW + j] = given[i * n + j];
          }
          changes[j] = 0;
          restored = true;
        }
      }
    }
  }

  private boolean passes(TailKernels kernels, int j, double limit) {
    kernels.innerProducts(corrected, n, j, products);
    products[j] -= 1;
    double squares = 0;
    double above = 0;
    boolean orthogonal = true;
    for (int i = 0; i < n; i++) {
      double component = corrected[i * ROW + j];
      double below = i + 1 < n ? corrected[(i + 1) * ROW + j] : 0;
      double residual = e[i] * above + (d[i] - values[j]) * component + e[i + 1] * below;
      squares += residual * residual;
      above = component;
      orthogonal &= Math.abs(products[i]) <= limit;
    }
    return orthogonal && Math.sqrt(squares) <= limit * Math.max(-values[0], values[n - 1]);
  }
}
