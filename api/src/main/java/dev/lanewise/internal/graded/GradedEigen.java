package dev.lanewise.internal.graded;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.hermitian.HermitianEigen;
import dev.lanewise.internal.interleaved.GroupedKernel;
import dev.lanewise.internal.interleaved.Spectra;
import java.util.Arrays;

/**
 * Finds every eigenvalue of a definite D H D, for diagonal D, to a relative error of about u
 * cond(H), by Veselić and Hari's method. It factors the matrix as G G*, and rotates G's columns
 * until they are orthogonal. Both steps change each row by a small part of its own length, whatever
 * D is. The columns' squared lengths are then the eigenvalues, and their directions the vectors.
 *
 * <p>A matrix that is neither positive nor negative definite gets the ordinary solver's results.
 */
public final class GradedEigen extends GroupedKernel<JacobiSteps> {
  /** Convergence is quadratic, and takes about ten sweeps at order 100. */
  private static final int SWEEP_LIMIT = 40;

  private final boolean complex;
  private final int parts;
  private final boolean withVectors;
  private final BatchKernel ordinary;
  private final PivotedCholesky cholesky;

  /** Each problem's signed power of two, or 0 if it is not definite. */
  private final Slot multiples = new Slot();

  private int[] order = {};
  private int columns;
  private int squares;
  private int plane;
  private int stalled;

  private GradedEigen(boolean complex, boolean withVectors, BatchKernel ordinary) {
    super(JacobiSteps.class, new UnrolledJacobiSteps());
    this.complex = complex;
    this.withVectors = withVectors;
    this.ordinary = ordinary;
    parts = complex ? 2 : 1;
    cholesky = new PivotedCholesky(parts);
  }

  /** Returns a kernel for symmetric or Hermitian matrices. */
  public static BatchKernel kernel(boolean complex, boolean withVectors) {
    return new GradedEigen(complex, withVectors, HermitianEigen.kernel(complex, withVectors));
  }

  /** Returns a kernel for eigenpairs to which a matrix that is not definite is INVALID. */
  public static BatchKernel definiteEigenpairs(boolean complex) {
    BatchKernel refusal =
        chunk -> {
          for (int problem = 0; problem < chunk.count; problem++) {
            chunk.invalidate(problem);
          }
        };
    return new GradedEigen(complex, true, refusal);
  }

  @Override
  protected void layOut(Chunk chunk) {
    int n = chunk.rows;
    columns = groups.scratch((long) parts * n * n);
    squares = groups.scratch(n);
    plane = groups.scratch(JacobiSteps.PLANE_CELLS);
    stalled = groups.scratch(1);
    order = order.length < n ? new int[n] : order;
  }

  @Override
  protected void solve(Chunk chunk, JacobiSteps steps) {
    int n = chunk.rows;
    int definite = factor(chunk);
    if (definite < chunk.count) {
      ordinary.solve(chunk);
    }
    for (groups.rewind(definite > 0 ? chunk.count : 0); groups.next(); ) {
      groups.readColumns(inner.entries, n, n, parts, columns);
      orthogonalize(n, steps);
      for (int j = 0; j < n; j++) {
        steps.normalize(groups.cells, column(j, n), parts * n, squares + j * groups.width);
      }
      orient(columns, withVectors ? n : 0, n, complex);
      for (int lane = 0; lane < groups.count; lane++) {
        if (multiples.array[groups.first + lane] != 0) {
          write(chunk, lane);
        }
      }
    }
  }

  /** Factors the problems and counts the definite ones. The others get G = 0, which never turns. */
  private int factor(Chunk chunk) {
    int n = chunk.rows;
    Slot g = inner.entries;
    g.reserve(chunk.count, parts * n * n);
    multiples.reserve(chunk.count, 1);
    int definite = 0;
    for (int problem = 0; problem < chunk.count; problem++) {
      double[] a = chunk.entries.array;
      int at = chunk.entries.at(problem);
      double multiple = multiple(a, at, n);
      if (cholesky.factor(a, at, n, multiple, g.array, g.at(problem))) {
        multiples.array[problem] = multiple;
        definite++;
      } else {
        multiples.array[problem] = 0;
        Arrays.fill(g.array, g.at(problem), g.at(problem + 1), 0);
      }
    }
    return definite;
  }

  /**
   * Returns a power of two with the diagonal's sign. It lifts the trace to just below overflow, as
   * far as one factor can, which leaves the most room for small eigenvalues.
   */
  private double multiple(double[] a, int at, int n) {
    int exponent = Double.MIN_EXPONENT;
    for (int i = 0; i < n; i++) {
      exponent = Math.max(exponent, Math.getExponent(a[at + parts * i * (n + 1)]));
    }
    int room = Double.MAX_EXPONENT - 3 - Math.getExponent((double) n) - exponent;
    return Math.scalb(Math.copySign(1.0, a[at]), Math.min(room, Double.MAX_EXPONENT));
  }

  private void orthogonalize(int n, JacobiSteps steps) {
    double[] w = groups.cells;
    // Just above the rounding error of a cosine, so that the sweeps end.
    double tolerance = (4 + Math.sqrt(n)) * 0x1p-53;
    boolean turned = true;
    for (int sweep = 1; turned && sweep <= SWEEP_LIMIT; sweep++) {
      turned = false;
      Arrays.fill(w, stalled, stalled + groups.width, 0);
      for (int p = 0; p < n - 1; p++) {
        checkInterrupt(n);
        for (int q = p + 1; q < n; q++) {
          steps.measure(w, complex, column(p, n), column(q, n), n, plane);
          if (steps.chooseRotation(w, plane, tolerance)) {
            steps.rotate(w, complex, column(p, n), column(q, n), n, plane);
            turned = true;
            for (int lane = 0; sweep == SWEEP_LIMIT && lane < groups.width; lane++) {
              w[stalled + lane] += w[plane + groups.width + lane];
            }
          }
        }
      }
    }
  }

  private int column(int j, int n) {
    return columns + j * parts * n * groups.width;
  }

  /** Writes one lane's results in ascending order. */
  private void write(Chunk chunk, int lane) {
    double[] w = groups.cells;
    int n = chunk.rows;
    int problem = groups.first + lane;
    double sign = Math.signum(multiples.array[problem]);
    double[] values = chunk.values.array;
    int first = chunk.values.at(problem);
    for (int i = 0; i < n; i++) {
      // Pivoting leaves the longest column first, so this insertion has little to move.
      int j = sign > 0 ? n - 1 - i : i;
      double value = sign * w[squares + j * groups.width + lane];
      int k = i;
      for (; k > 0 && values[first + k - 1] > value; k--) {
        values[first + k] = values[first + k - 1];
        order[k] = order[k - 1];
      }
      values[first + k] = value;
      order[k] = j;
    }
    for (int j = 0; withVectors && j < n; j++) {
      for (int i = 0; i < n; i++) {
        for (int part = 0; part < parts; part++) {
          chunk.left.array[chunk.left.at(problem) + parts * (i * n + j) + part] =
              w[column(order[j], n) + (parts * i + part) * groups.width + lane];
        }
      }
    }
    int flags = Spectra.unscale(chunk.values, problem, -Math.getExponent(multiples.array[problem]));
    if (Math.abs(values[sign > 0 ? first : first + n - 1]) < Double.MIN_NORMAL) {
      flags |= FlagBits.UNDERFLOW;
    }
    chunk.flag(problem, w[stalled + lane] > 0 ? flags | FlagBits.NOT_CONVERGED : flags);
  }
}
