package samples;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.byPrecision;
import static dev.lanewise.internal.kernel.Lane.shared;

import dev.lanewise.internal.kernel.Kernel;

/** Each kernel reads rows 0 to 7 of w, and may write any of its 16 rows. */
@Kernel.Unrolled
@Kernel.Floats
public class Samples {
  static final int ROW = 320;
  private static final double THIRD = 1.0 / 3;
  private static final double TINY = byPrecision(0x1p-500, 0x1p-60f);
  private static final long EXPONENT = byPrecision(0x7ffL << 52, 0xff << 23);
  private static final double[] SERIES = {1, 0.5, THIRD, Math.sqrt(2)};

  private final Sum sum = new Compensated();

  record Pair(double re, double im, boolean complex) {
    Pair times(Pair other) {
      if (!complex) {
        return new Pair(re * other.re, 0, false);
      }
      return new Pair(re * other.re() - im * other.im, fma(re, other.im, im * other.re), true);
    }
  }

  static class Sum {
    double high;

    void clear() {
      high = 0;
    }

    void add(double x) {
      high += x;
    }

    double value() {
      return high;
    }
  }

  static final class Compensated extends Sum {
    private double low;

    @Override
    void clear() {
      super.clear();
      low = 0;
    }

    @Override
    void add(double x) {
      double before = high;
      super.add(x);
      low += x - (high - before);
    }

    @Override
    double value() {
      return high + low;
    }
  }

  @Kernel
  public void arithmetic(double[] w, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      double x = w[lane];
      double y = w[ROW + lane];
      w[8 * ROW + lane] = x - (y - 1) - -x / (y * (x / 3));
      w[9 * ROW + lane] = fma(-x, THIRD, Math.sqrt(Math.abs(y) + TINY));
      w[10 * ROW + lane] = Math.min(x, y) - Math.max(x, 0);
      w[11 * ROW + lane] = x * 0 + (y + 0) + count;
      w[12 * ROW + lane] = Math.copySign(x, y);
      w[lane] = y;
      w[ROW + lane] = x;
    }
  }

  @Kernel
  public void choices(double[] w, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      double x = w[lane];
      double y = w[ROW + lane];
      long field = Double.doubleToRawLongBits(x) & EXPONENT;
      boolean odd = (field >>> byPrecision(52, 23) & 1) != 0;
      w[8 * ROW + lane] = x * (y < 0 ? -1 : x > y ? 2 : 3);
      w[9 * ROW + lane] = !(x <= y) && x != 0 || Double.isNaN(y) ? x : y;
      w[10 * ROW + lane] = (x >= 0) != (y == 1) && Double.isFinite(x) ? 1 : 0;
      w[11 * ROW + lane] = odd & x < y | count < 0 ? x : -y;
      w[12 * ROW + lane] =
          Double.longBitsToDouble(x < y ? field : (~field ^ 5) << 3 >> 2 & EXPONENT);
      w[13 * ROW + lane] = odd ? x : y;
    }
  }

  @Kernel(chains = {2, 3})
  public void recurrence(double[] w, int count) {
    int rows = count % 5 + 3;
    for (int lane = 0; lane < count; lane += WIDTH) {
      double previous = 0;
      double current = 1;
      boolean large = false;
      Pair product = new Pair(1, 0, true);
      for (int i = 0, at = lane; i < rows; i++, at += ROW) {
        double old = current;
        current = fma(w[at], current, previous * shared(w[15 * ROW + i]));
        previous = old;
        large |= current > 2;
        product = product.times(new Pair(w[at], previous, true));
        if (i % 2 == 0) {
          w[at] += 1;
        } else {
          previous = -previous;
        }
      }
      w[8 * ROW + lane] = large ? current : previous;
      w[9 * ROW + lane] = product.re() - product.im();
    }
  }

  @Kernel(chains = 2)
  public void untilAllAreDone(double[] w, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      double x = w[lane];
      for (int i = 0; i < 20; i++) {
        if (!any(x > 1)) {
          break;
        }
        x = x > 1 ? x * 0.5 : x;
      }
      w[8 * ROW + lane] = x;
    }
  }

  @Kernel(
      pass = {9, 25},
      block = 128,
      chains = {1, 2})
  public void fixedOrder(double[] w, int count) {
    double factor = count * 0.001;
    for (int lane = 0; lane < count; lane += WIDTH) {
      double[][] a = new double[2][4];
      for (int i = 0; i < 8; i++) {
        a[i / 4][i % 4] = w[i * ROW + lane];
      }
      boolean negative = a[0][0] < 0;
      long bits = Double.doubleToRawLongBits(a[0][1]) & EXPONENT;
      for (int j = 0; j < 4; j++) {
        sum.clear();
        for (int i = 0; i < SERIES.length; i++) {
          sum.add(a[0][i] * a[1][(i + j) % 4] * SERIES[i]);
        }
        w[j * ROW + lane] = sum.value() * factor;
      }
      Pair pair = negative ? new Pair(a[1][0], 0, false) : new Pair(a[1][1], 0, false);
      w[8 * ROW + lane] = pair.times(pair).re() + Double.longBitsToDouble(bits);
    }
  }

  @Kernel
  public void callsAnother(double[] w, int count) {
    if (hasPositive(w, count)) {
      untilAllAreDone(w, count);
    }
  }

  @Kernel
  public boolean hasPositive(double[] w, int count) {
    for (int lane = 0; lane < count; lane += WIDTH) {
      if (any(w[lane] > 0)) {
        return true;
      }
    }
    return false;
  }
}
