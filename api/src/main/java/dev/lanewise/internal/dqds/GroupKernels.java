package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.dqds.BandGroup.E;
import static dev.lanewise.internal.dqds.BandGroup.FACTOR;
import static dev.lanewise.internal.dqds.BandGroup.ROW;
import static dev.lanewise.internal.dqds.BandGroup.SIZE;
import static dev.lanewise.internal.dqds.BandGroup.TOP;
import static dev.lanewise.internal.dqds.BandGroup.VALUES;
import static dev.lanewise.internal.dqds.DeflationLog.DEFLATIONS;
import static dev.lanewise.internal.dqds.DeflationLog.LENGTH;
import static dev.lanewise.internal.dqds.DeflationLog.TAIL;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.count;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.lanewise.internal.kernel.Kernel;

/** The steps of a {@link BandGroup} before, between and after its sweeps. */
public class GroupKernels {
  /** No result overflows if no entry exceeds this. */
  private static final double GREATEST_NORM = 0x1p1000;

  private static final long EXPONENT_BITS = 0x7ffL << 52;

  /**
   * Writes the power of two that takes each lane's largest entry to {@code scale}, or zero if its
   * problem is for the handler. That gets diagonal matrices too, and returns their entries exactly.
   * Magnitudes are ordered as their bits are, with NaN above all.
   */
  @Kernel
  public void chooseFactors(
      double[] z, int origin, int end, int bottom, double scale, double leastNorm) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      long diagonal = 0;
      long coupling = 0;
      for (int row = TOP; row <= bottom; row += ROW) {
        diagonal = Math.max(diagonal, doubleToRawLongBits(Math.abs(z[row + lane])));
        coupling = Math.max(coupling, doubleToRawLongBits(Math.abs(z[row + E + lane])));
      }
      long bits = Math.max(diagonal, coupling);
      double largest = longBitsToDouble(bits);
      boolean fit =
          largest >= leastNorm && largest <= GREATEST_NORM && longBitsToDouble(coupling) > 0;
      z[FACTOR + lane] = fit ? scale / longBitsToDouble(bits & EXPONENT_BITS) : 0;
    }
  }

  /** Scales qd-arrays, and zeroes the factor of any with a negative entry. */
  @Kernel
  public void scale(double[] z, int origin, int end, int bottom) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double factor = z[FACTOR + lane];
      double kept = factor;
      for (int row = TOP; row <= bottom; row += ROW) {
        double q = z[row + lane];
        double e = z[row + E + lane];
        kept = q < 0 || e < 0 ? 0 : kept;
        z[row + lane] = q * factor;
        z[row + E + lane] = e * factor + FastDqds.LEAST_E;
      }
      z[FACTOR + lane] = kept;
    }
  }

  /** Scales the bands, and squares the off-diagonal, and the diagonal if {@code both}. */
  @Kernel
  public void square(double[] z, int origin, int end, int bottom, boolean both, double least) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double factor = z[FACTOR + lane];
      for (int row = TOP; row <= bottom; row += ROW) {
        double a = z[row + lane] * factor;
        double b = z[row + E + lane] * factor;
        z[row + E + lane] = b * b + least;
        if (both) {
          z[row + lane] = a * a;
        } else {
          z[row + lane] = a;
        }
      }
    }
  }

  /** Reverses the arrays whose small end is at the top. */
  @Kernel
  public void flip(double[] z, int origin, int end, int bottom) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      boolean flipped = z[TOP + lane] < z[bottom + lane];
      for (int up = TOP + lane, down = bottom + lane; up < down; up += ROW, down -= ROW) {
        exchangeIf(flipped, z, up, down);
        exchangeIf(flipped, z, up + E, down - ROW + E);
      }
    }
  }

  /** Begins the {@link DeflationLog}. */
  @Kernel
  public void startLog(double[] z, int origin, int end, double n) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      z[LENGTH + lane] = z[FACTOR + lane] > 0 ? n : 0;
      z[DEFLATIONS + lane] = 0;
      z[TAIL + lane] = 0;
    }
  }

  /** Logs a round's deflations as {@code bit}, and returns how many lanes are still so long. */
  @Kernel
  public int record(double[] z, int origin, int end, double bit, double longest) {
    int atLongest = 0;
    for (int lane = origin; lane < end; lane += WIDTH) {
      double found = z[TAIL + lane] > 0 ? 1.0 : 0.0;
      double length = z[LENGTH + lane] - found;
      z[DEFLATIONS + lane] += found * bit;
      z[LENGTH + lane] = length;
      atLongest += count(length == longest);
    }
    return atLongest;
  }

  /**
   * Puts the greater of each lane's values i and j first. It is a step of Batcher's odd-even merge
   * network, which sorts all lanes at once.
   */
  @Kernel
  public void order(double[] z, int origin, int end, int i, int j) {
    for (int lane = origin + VALUES; lane < end + VALUES; lane += WIDTH) {
      exchangeIf(z[i * SIZE + lane] < z[j * SIZE + lane], z, i * SIZE + lane, j * SIZE + lane);
    }
  }

  private static void exchangeIf(boolean condition, double[] z, int here, int there) {
    double a = z[here];
    double b = z[there];
    z[here] = condition ? b : a;
    z[there] = condition ? a : b;
  }

  /** Undoes the scaling of n values, and first takes their roots if they are squares. */
  @Kernel
  public void unscale(double[] z, int origin, int end, int n, boolean squares) {
    for (int lane = origin; lane < end; lane += WIDTH) {
      double inverse = 1 / z[FACTOR + lane];
      for (int row = VALUES; row < VALUES + n * SIZE; row += SIZE) {
        if (squares) {
          z[row + lane] = Math.sqrt(z[row + lane]) * inverse;
        } else {
          z[row + lane] *= inverse;
        }
      }
    }
  }
}
