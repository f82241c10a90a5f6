package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

import dev.lanewise.internal.fixed.FixedFactors;
import dev.lanewise.internal.fixed.Magnitude;
import dev.lanewise.internal.fixed.TileRows;
import dev.lanewise.internal.kernel.Kernel;

/**
 * Polar decompositions of order 2 and 3. The cofactors of a matrix have its singular vectors, so
 * adding a multiple of them with the determinant's sign changes only the singular values. That is
 * Newton's iteration X + X⁻ᵀ, but needs no inverse, and so takes singular matrices too.
 *
 * <p>A tile's rows hold A, the lower triangle of P, U and the marks.
 */
@Kernel.Unrolled
@Kernel.Floats
public class FixedPolar {
  /** The first rows at order 3. */
  private static final int U = 15;

  private static final int MARKS = 24;

  /**
   * Divided by the root of this share of their squares, the singular values after two steps lie
   * between 0.83 and 1.19. Newton's steps then leave errors of 2e-2, 2e-4, 8e-9 and 3e-17.
   */
  private static final double CENTRE = 0.355;

  /** Solves the problems of a tile. */
  @Kernel
  public void solve(double[] tile, int start, int end, int order, boolean proper) {
    if (order == 2) {
      order2(tile, start, end, proper);
    } else if (proper) {
      nearestRotation(tile, start, end);
    } else {
      firstSteps(tile, start, end);
      step(tile, start, end, 1);
      step(tile, start, end, 4);
      if (byPrecision(4, 3) == 4) {
        step(tile, start, end, 16);
      }
      lastStep(tile, start, end);
    }
  }

  /** At order 2, one step makes both singular values equal. */
  @Kernel(pass = 40)
  public void order2(double[] tile, int start, int end, boolean proper) {
    for (int lane = start; lane < end; lane += WIDTH) {
      TileRows rows = new TileRows(tile, lane);
      double[][] x = rows.square(2);
      rows.set(11, Magnitude.normalize(x, false).mark());
      double determinant = fma(x[0][0], x[1][1], -(x[0][1] * x[1][0]));
      double sign = determinant < (proper ? Double.NEGATIVE_INFINITY : 0) ? -1 : 1;
      double along = fma(sign, x[1][1], x[0][0]);
      double across = fma(-sign, x[0][1], x[1][0]);
      double squares = fma(along, along, across * across);
      // All rotations are equally near to zero, or to a multiple of a reflection.
      boolean unique = squares > byPrecision(0x1p-600, 0x1p-80f);
      double length = Math.sqrt(squares);
      double cosine = unique ? along / length : 1;
      double sine = unique ? across / length : 0;
      writeFactors(new double[][] {{cosine, -sign * sine}, {sine, sign * cosine}}, rows);
    }
  }

  /**
   * Takes two steps in which both terms have the same Frobenius norm. The first leaves the greatest
   * and the least singular value near 1, and its cofactors are accurate even where they cancel. A
   * matrix whose rank is nearly below 2 is marked, since its determinant may have either sign.
   */
  @Kernel(pass = 40)
  public void firstSteps(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      TileRows rows = new TileRows(tile, lane);
      double[][] x = rows.square(3);
      double mark = Magnitude.normalize(x, false).mark();
      double[][] c = cofactors(x, true);
      double sign = determinant(x, c) < 0 ? -1 : 1;
      double ratio = squares(x) / squares(c);
      rows.set(MARKS, ratio < byPrecision(0x1p80, 0x1p24f) ? mark : 1);
      add(x, c, Math.sqrt(ratio) * sign);
      c = cofactors(x, false);
      add(x, c, Math.sqrt(squares(x) / squares(c)) * sign);
      scale(x, 1 / Math.sqrt(squares(x) * CENTRE));
      rows.skip(U).setSquare(x);
    }
  }

  /** Takes Newton's step from singular values whose squares are near a number, and doubles them. */
  @Kernel
  public void step(double[] tile, int start, int end, double square) {
    for (int lane = start; lane < end; lane += WIDTH) {
      TileRows rows = new TileRows(tile, lane).skip(U);
      rows.setSquare(newton(rows.square(3), square));
    }
  }

  /** Takes the last step, undoes the doubling, and writes U and P. */
  @Kernel(pass = 40)
  public void lastStep(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      TileRows rows = new TileRows(tile, lane);
      double size = byPrecision(8, 4f);
      double[][] u = newton(rows.skip(U).square(3), size * size);
      scale(u, 0.5 / size);
      writeFactors(u, rows);
    }
  }

  /**
   * The iteration cannot tell which direction of an inverted matrix to turn back, so this takes an
   * SVD whose factors are rotations. Of its values, at most the least stays negative.
   */
  @Kernel(pass = 40)
  public void nearestRotation(double[] tile, int start, int end) {
    for (int lane = start; lane < end; lane += WIDTH) {
      TileRows rows = new TileRows(tile, lane);
      double[][] a = rows.square(3);
      rows.set(MARKS, Magnitude.normalize(a, false).mark());
      FixedFactors svd = FixedFactors.svd(a);
      double[] s = svd.values();
      double[] sign = {s[0] < 0 ? -1 : 1, s[1] < 0 ? -1 : 1, s[2] < 0 ? -1 : 1};
      boolean first = Math.abs(s[0]) < Math.abs(s[1]) && Math.abs(s[0]) < Math.abs(s[2]);
      boolean second = !first && Math.abs(s[1]) < Math.abs(s[2]);
      sign[0] = first ? sign[1] * sign[2] : sign[0];
      sign[1] = second ? sign[0] * sign[2] : sign[1];
      sign[2] = sign[0] * sign[1];
      double[][] u = new double[3][3];
      for (int i = 0; i < 9; i++) {
        for (int k = 0; k < 3; k++) {
          double left = svd.left()[i / 3][k] * sign[k];
          u[i / 3][i % 3] = fma(left, svd.right()[i % 3][k], u[i / 3][i % 3]);
        }
      }
      writeFactors(u, rows);
    }
  }

  private static double[][] newton(double[][] x, double square) {
    double[][] c = cofactors(x, false);
    add(x, c, square / determinant(x, c));
    return x;
  }

  private static double[][] cofactors(double[][] x, boolean accurate) {
    double[][] c = new double[3][3];
    for (int i = 0; i < 3; i++) {
      double[] p = x[(i + 1) % 3];
      double[] q = x[(i + 2) % 3];
      for (int j = 0; j < 3; j++) {
        int k = (j + 1) % 3;
        int l = (j + 2) % 3;
        double product = -p[l] * q[k];
        double difference = fma(p[k], q[l], product);
        // Kahan's difference of products takes the rounding error of the product back out.
        c[i][j] = accurate ? difference - fma(p[l], q[k], product) : difference;
      }
    }
    return c;
  }

  private static double determinant(double[][] x, double[][] c) {
    return fma(x[0][0], c[0][0], fma(x[0][1], c[0][1], x[0][2] * c[0][2]));
  }

  private static double squares(double[][] x) {
    double sum = x[0][0] * x[0][0];
    for (int i = 1; i < 9; i++) {
      sum = fma(x[i / 3][i % 3], x[i / 3][i % 3], sum);
    }
    return sum;
  }

  private static void add(double[][] x, double[][] c, double factor) {
    for (int i = 0; i < 9; i++) {
      x[i / 3][i % 3] = fma(c[i / 3][i % 3], factor, x[i / 3][i % 3]);
    }
  }

  private static void scale(double[][] x, double factor) {
    for (int i = 0; i < 9; i++) {
      x[i / 3][i % 3] *= factor;
    }
  }

  /** Writes U, and P as the symmetric part of Uᵀ A. Adding 0 drops the sign of a zero. */
  private static void writeFactors(double[][] u, TileRows rows) {
    int n = u.length;
    double[][] a = rows.square(n);
    TileRows p = rows.skip(n * n);
    for (int i = 0; i < n * n; i++) {
      p.set(TileRows.triangle(n) + i, u[i / n][i % n] + 0);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
          sum = fma(u[k][i], a[k][j], sum);
          sum = i == j ? sum : fma(u[k][j], a[k][i], sum);
        }
        p.set(TileRows.triangle(i) + j, i == j ? sum : sum * 0.5);
      }
    }
  }
}
