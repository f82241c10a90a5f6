package dev.lanewise.internal.functions;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.batch.TileKernel.ROW;
import static dev.lanewise.internal.fixed.TileRows.triangle;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.byPrecision;
import static dev.lanewise.internal.kernel.Lane.shared;

import dev.lanewise.internal.fixed.TileRows;
import dev.lanewise.internal.functions.RealPowers.Logarithm;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The method of {@link SpectralFunction} for a tile of real matrices of one fixed order, which a
 * subclass names: the steps before and after the tile's eigensolver. That works on spare rows.
 *
 * <p>Input and results are lower triangles, or else full matrices, of which those that are not
 * symmetric are marked. So are graded matrices, and all that would have flags.
 */
public abstract class SpectralTile {
  /** A smaller power may have lost bits to underflow. */
  private static final double SMALLEST = byPrecision(0x1p-1000, 0x1p-110f);

  abstract int order();

  /** Returns the first of the eigensolver's rows. The row before it holds the first marks. */
  static int eigenRow(int n) {
    return 2 * n * n + 2;
  }

  /** Returns the number of rows in all. */
  static int rows(int n) {
    return eigenRow(n) + triangle(n) + n + n * n + 1;
  }

  /** Fills the eigensolver's rows, and tells whether there is anything to solve. */
  @Kernel
  public boolean load(double[] w, int from, int to, boolean full) {
    if (full) {
      return loadFull(w, from, to);
    }
    loadLower(w, from, to);
    return true;
  }

  /** Copies lower triangles to the eigensolver. */
  @Kernel
  public void loadLower(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      copy(new TileRows(w, lane), false);
    }
  }

  /** Copies full matrices to the eigensolver, and tells whether any is left unmarked. */
  @Kernel
  public boolean loadFull(double[] w, int from, int to) {
    int found = 0;
    for (int lane = from; lane < to; lane += WIDTH) {
      TileRows rows = new TileRows(w, lane);
      double mark = copy(rows, true);
      rows.set(2 * order() * order(), mark);
      found |= any(mark == 0) ? 1 : 0;
    }
    return found != 0;
  }

  private double copy(TileRows rows, boolean full) {
    int n = order();
    double[][] a = full ? rows.square(n) : rows.symmetric(n);
    double least = a[0][0];
    double greatest = least;
    double mark = 0;
    for (int i = 1; i < n; i++) {
      least = a[i][i] < least ? a[i][i] : least;
      greatest = a[i][i] > greatest ? a[i][i] : greatest;
      for (int j = 0; full && j < i; j++) {
        mark = a[i][j] == a[j][i] ? mark : 1;
      }
    }
    mark = least > 0 && greatest > ScaledEigenpairs.GRADED * least ? 1 : mark;
    rows.set(eigenRow(n) - 1, mark);
    rows.skip(eigenRow(n)).setSymmetric(a);
    return mark;
  }

  /**
   * Goes from the eigenpairs to the results.
   *
   * @param p the power, or NaN for the logarithm
   * @param floor the bound that the least eigenvalue must reach, relative to the greatest
   */
  @Kernel
  public void finish(
      double[] w,
      int from,
      int to,
      boolean full,
      double p,
      double pLow,
      double floor,
      double noise) {
    int n = order();
    if (full) {
      judgeFull(w, from, to, floor, noise);
    } else {
      judgeLower(w, from, to, floor, noise);
    }
    for (int k = 0; k < shared(n); k++) {
      int row = (eigenRow(n) + triangle(n) + k) * ROW;
      if (p == 0.5) {
        roots(w, from + row, to + row);
      } else if (Double.isNaN(p)) {
        logarithms(w, from + row, to + row);
      } else {
        powers(w, from + row, to + row, p, pLow);
      }
    }
    if (!Double.isNaN(p) && p != 0.5) {
      checkRange(w, from, to);
    }
    if (full) {
      composeFull(w, from, to);
    } else {
      composeLower(w, from, to);
    }
  }

  /** Marks the matrices that are indefinite, and zeroes eigenvalues that are noise. */
  @Kernel(pass = 60)
  public void judgeLower(double[] w, int from, int to, double floor, double noise) {
    for (int lane = from; lane < to; lane += WIDTH) {
      TileRows rows = new TileRows(w, lane);
      judge(rows, rows.symmetric(order()), floor, noise);
    }
  }

  /** As {@link #judgeLower}, for full input. */
  @Kernel(pass = 60)
  public void judgeFull(double[] w, int from, int to, double floor, double noise) {
    for (int lane = from; lane < to; lane += WIDTH) {
      TileRows rows = new TileRows(w, lane);
      judge(rows, rows.square(order()), floor, noise);
    }
  }

  /** The rule for noise is that of {@link SpectralSteps#removeNoise}. */
  private void judge(TileRows rows, double[][] a, double floor, double noise) {
    int n = order();
    TileRows values = values(rows);
    double[][] q = values.skip(n).square(n);
    // A zero matrix fails too, so the handler decides whether it has a result.
    boolean good = values.get(0) > floor * values.get(n - 1);
    rows.set(eigenRow(n) - 1, good ? rows.get(eigenRow(n) - 1) + values.get(n + n * n) : 1);
    for (int k = 0; k < n; k++) {
      double local = q[0][k] * q[0][k] * Math.abs(a[0][0]);
      for (int i = 1; i < n; i++) {
        local = fma(q[i][k] * q[i][k], Math.abs(a[i][i]), local);
      }
      values.set(k, values.get(k) > local * noise ? values.get(k) : 0);
    }
  }

  /** Takes the square roots of one row. */
  @Kernel
  public void roots(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      w[lane] = Math.sqrt(w[lane]);
    }
  }

  /** Takes the logarithms of one row. */
  @Kernel
  public void logarithms(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      w[lane] = Logarithm.of(w[lane], 0).value();
    }
  }

  /** Takes the powers of one row. */
  @Kernel(pass = 45)
  public void powers(double[] w, int from, int to, double p, double pLow) {
    for (int lane = from; lane < to; lane += WIDTH) {
      double power = Logarithm.of(w[lane], 0).power(p, pLow, 0);
      w[lane] = w[lane] > 0 || p == 0 ? power : 0;
    }
  }

  /** Marks the problems whose largest power, the first or the last, is near an end of the range. */
  @Kernel
  public void checkRange(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      TileRows rows = new TileRows(w, lane);
      double size = values(rows).get(0) + values(rows).get(order() - 1);
      int marks = eigenRow(order()) - 1;
      rows.set(marks, size > SMALLEST && size < RealPowers.CEILING ? rows.get(marks) : 1);
    }
  }

  /** Writes the lower triangle of Q f(Λ) Q', and the marks. */
  @Kernel(pass = 70)
  public void composeLower(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      compose(new TileRows(w, lane), false);
    }
  }

  /** Writes all of Q f(Λ) Q', and the marks. */
  @Kernel(pass = 70)
  public void composeFull(double[] w, int from, int to) {
    for (int lane = from; lane < to; lane += WIDTH) {
      compose(new TileRows(w, lane), true);
    }
  }

  private void compose(TileRows rows, boolean full) {
    int n = order();
    int entries = full ? n * n : triangle(n);
    double[][] q = values(rows).skip(n).square(n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
          sum = fma(q[i][k] * values(rows).get(k), q[j][k], sum);
        }
        rows.set(entries + (full ? i * n : triangle(i)) + j, sum);
        if (full && j < i) {
          rows.set(entries + j * n + i, sum);
        }
      }
    }
    rows.set(2 * entries, rows.get(eigenRow(n) - 1));
  }

  private TileRows values(TileRows rows) {
    return rows.skip(eigenRow(order()) + triangle(order()));
  }
}
