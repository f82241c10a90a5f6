package dev.lanewise.internal.orthogonal;

import static dev.lanewise.internal.batch.TileKernel.ROW;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The steps that make the orthogonal factors in a tile proper. Places are indices of rows' starts.
 */
@Kernel.Unrolled
@Kernel.Floats
public class FixedProper {
  /** Negates n rows, {@code step} apart, in the problems whose matrix is a reflection. */
  @Kernel
  public void reverse(double[] tile, int count, int determinants, int from, int step, int n) {
    for (int i = 0; i < n; i++) {
      for (int lane = 0; lane < count; lane += WIDTH) {
        double x = tile[from + i * step + lane];
        tile[from + i * step + lane] = tile[determinants + lane] < 0 ? 0 - x : x;
      }
    }
  }

  /** Stores the determinants of orthogonal matrices of order 2, 3 or 4. */
  @Kernel
  public void determinants(double[] tile, int count, int matrices, int n, int results) {
    if (n == 2) {
      determinants2(tile, count, matrices, results);
    } else if (n == 3) {
      determinants3(tile, count, matrices, results);
    } else {
      determinants4(tile, count, matrices, results);
    }
  }

  @Kernel
  public void determinants2(double[] tile, int count, int matrices, int results) {
    expand(tile, count, matrices, 2, results);
  }

  @Kernel
  public void determinants3(double[] tile, int count, int matrices, int results) {
    expand(tile, count, matrices, 3, results);
  }

  @Kernel(pass = {30, 45})
  public void determinants4(double[] tile, int count, int matrices, int results) {
    expand(tile, count, matrices, 4, results);
  }

  private static void expand(double[] tile, int count, int matrices, int n, int results) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      tile[results + lane] = minor(new Entries(tile, matrices + lane, ROW, false), n, 0, 0);
    }
  }

  /** Returns the minor of the rows from i on, without the columns in a set of bits. */
  private static double minor(Entries q, int n, int i, int taken) {
    double sum = 0;
    int place = 0;
    for (int j = 0; j < n; j++) {
      if ((taken >> j & 1) == 0) {
        double entry = q.re(i * n + j);
        double term = i == n - 1 ? entry : entry * minor(q, n, i + 1, taken | 1 << j);
        sum = place == 0 ? term : place % 2 == 0 ? sum + term : sum - term;
        place++;
      }
    }
    return sum;
  }
}
