package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.batch.TileKernel.ROW;
import static dev.lanewise.internal.interleaved.Entries.inTile;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.byPrecision;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/**
 * Polar decompositions of order 2 and 3, without an SVD. The cofactors of a matrix have its
 * singular vectors, so adding a multiple of them with the determinant's sign changes only the
 * singular values. That is Newton's iteration X + X⁻ᵀ, but needs no inverse, and so takes singular
 * matrices too.
 *
 * <p>A tile's rows hold A, the lower triangle of P, U and the marks.
 */
@Kernel.Unrolled
@Kernel.Floats
public class FixedPolar {
  static final int P = 9;
  private static final int U = 15;
  private static final int MARKS = 24;

  /** The first spare row at order 3 holds the sign of the determinant. */
  private static final int SIGN = 25;

  /** Then comes a tile for the eigenpairs of P. */
  static final int EIGENPAIRS = 26;

  /** The sign, and that tile's matrix, values, vectors and marks. */
  static final int SPARE_ROWS = 1 + 6 + 3 + 9 + 1;

  /**
   * At order 3, the singular values differ by at most 42%, 2%, 7e-5 and 7e-10 after two to five
   * steps, whatever they were. The last step squares that.
   */
  @Kernel
  public void order3(double[] tile, int start, int count) {
    firstStep(tile, start, count);
    for (int i = 0; i < byPrecision(4, 3); i++) {
      step(tile, start, count);
    }
    lastStep(tile, start, count);
  }

  /** At order 2, one step makes both singular values equal. */
  @Kernel(pass = {30, 45})
  public void order2(double[] tile, int start, int count, boolean proper) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries x = inTile(tile, lane, 0, false).copy(4);
      tile[lane + 11 * ROW] = isModerate(x.scale(4)) ? 0 : 1;
      double determinant = fma(x.re(0), x.re(3), -(x.re(1) * x.re(2)));
      double sign = determinant < (proper ? Double.NEGATIVE_INFINITY : 0) ? -1 : 1;
      double cosine = fma(sign, x.re(3), x.re(0));
      double sine = fma(-sign, x.re(1), x.re(2));
      double squares = fma(cosine, cosine, sine * sine);
      // All rotations are equally near to zero, or to a multiple of a reflection.
      boolean unique = squares > byPrecision(0x1p-600, 0x1p-80f);
      double length = Math.sqrt(squares);
      x.setRe(0, unique ? cosine / length : 1);
      x.setRe(2, unique ? sine / length : 0);
      x.setRe(1, -sign * x.re(2));
      x.setRe(3, sign * x.re(0));
      writeFactors(x, tile, lane, 2);
    }
  }

  /**
   * Takes the first step at order 3, which leaves the greatest and the least singular value near 1.
   * Its cofactors are accurate even where they cancel. A matrix of rank below 2 is marked.
   */
  @Kernel(pass = {30, 45})
  public void firstStep(double[] tile, int start, int count) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries x = inTile(tile, lane, 0, false).copy(9);
      boolean moderate = isModerate(x.scale(9));
      Entries c = cofactors(x, true);
      double sign = x.dot(c, 3).re() < 0 ? -1 : 1;
      double ratio = x.squares(9) / c.squares(9);
      tile[lane + MARKS * ROW] = moderate && ratio < byPrecision(0x1p80, 0x1p24f) ? 0 : 1;
      tile[lane + SIGN * ROW] = sign;
      add(x, c, Math.sqrt(ratio) * sign, inTile(tile, lane, U, false));
    }
  }

  /** Takes a step in which both terms have the same Frobenius norm. */
  @Kernel(pass = {45, 70})
  public void step(double[] tile, int start, int count) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries x = inTile(tile, lane, U, false);
      Entries c = cofactors(x, false);
      add(x, c, Math.sqrt(x.squares(9) / c.squares(9)) * tile[lane + SIGN * ROW], x);
    }
  }

  /** Takes a step from singular values that agree to half the precision, and writes U and P. */
  @Kernel(pass = {30, 45})
  public void lastStep(double[] tile, int start, int count) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      Entries x = inTile(tile, lane, U, false);
      double scale = Math.sqrt(3 / x.squares(9));
      Entries u = Entries.local(9, false);
      for (int i = 0; i < 9; i++) {
        u.setRe(i, x.re(i) * (scale * 0.5));
      }
      // With u near half of U, its cofactors are a quarter of U's.
      add(u, cofactors(u, false), 2 * tile[lane + SIGN * ROW], u);
      writeFactors(u, tile, lane, 3);
    }
  }

  /** Tells whether any problem has a negative determinant. */
  @Kernel
  public boolean anyInverted(double[] tile, int start, int count) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      if (Lane.any(tile[lane + SIGN * ROW] < 0)) {
        return true;
      }
    }
    return false;
  }

  /** Reflects those problems' U and P along the eigenvector of P's least eigenvalue. */
  @Kernel(pass = {30, 45})
  public void makeProper(double[] tile, int start, int count) {
    for (int lane = start; lane < start + count; lane += WIDTH) {
      boolean inverted = tile[lane + SIGN * ROW] < 0;
      Entries pairs = inTile(tile, lane, EIGENPAIRS + 6, false);
      Entries v = Entries.local(3, false);
      for (int i = 0; i < 3; i++) {
        v.setRe(i, inverted ? pairs.re(3 + 3 * i) : 0);
      }
      double mark = tile[lane + MARKS * ROW];
      tile[lane + MARKS * ROW] = inverted && mark == 0 ? pairs.re(12) : mark;
      double twice = inverted ? -2 / v.squares(3) : 0;
      double least = inverted ? pairs.re(0) : 0;
      for (int i = 0; i < 3; i++) {
        Entries u = inTile(tile, lane, U + 3 * i, false);
        Entries p = inTile(tile, lane, P, false).lowerRow(i);
        u.addConjugate(v, u.dot(v, 3).times(twice), 3);
        p.addConjugate(v, v.get(i).times(twice * least), i + 1);
      }
    }
  }

  private static Entries cofactors(Entries x, boolean accurate) {
    Entries c = Entries.local(9, false);
    for (int i = 0; i < 3; i++) {
      Entries p = x.from((i + 1) % 3 * 3);
      Entries q = x.from((i + 2) % 3 * 3);
      for (int j = 0; j < 3; j++) {
        int k = (j + 1) % 3;
        int l = (j + 2) % 3;
        double product = p.re(l) * q.re(k);
        double difference = fma(p.re(k), q.re(l), -product);
        // Kahan's difference of products takes the rounding error of the product back out.
        c.setRe(3 * i + j, accurate ? difference - fma(p.re(l), q.re(k), -product) : difference);
      }
    }
    return c;
  }

  private static void add(Entries x, Entries c, double factor, Entries sum) {
    for (int i = 0; i < 9; i++) {
      sum.setRe(i, fma(c.re(i), factor, x.re(i)));
    }
  }

  /** Writes U, and the symmetric part of Uᵀ A. */
  private static void writeFactors(Entries u, double[] tile, int lane, int n) {
    Entries a = inTile(tile, lane, 0, false);
    Entries p = a.from(n * n);
    for (int i = 0; i < n * n; i++) {
      p.lowerRow(n).setResult(i, u.get(i));
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
          sum = fma(u.re(k * n + i), a.re(k * n + j), sum);
          sum = i == j ? sum : fma(u.re(k * n + j), a.re(k * n + i), sum);
        }
        p.lowerRow(i).setRe(j, i == j ? sum + 0.0 : fma(sum, 0.5, 0));
      }
    }
  }

  /** Within this range of scales, P neither overflows nor loses accuracy to underflow. */
  private static boolean isModerate(double power) {
    return power > byPrecision(0x1p-900, 0x1p-90f) && power < byPrecision(0x1p900, 0x1p90f);
  }
}
