package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.shared;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.lanewise.internal.kernel.Kernel;

/**
 * The stationary qd transform without its divisions, with one shift x to a lane.
 *
 * <p>Write the transform's s as N / P. From P = 1 and N = -x, each row is P' = q P + N and N' = e N
 * - x P'. Each P is a leading minor of BBᵀ - x, so the last is its determinant, and P changes sign
 * once for each eigenvalue below x. Rounding changes each q by at most u and each e by at most 2u,
 * and leaves x alone.
 *
 * <p>A tridiagonal's errors count against its norm, so it takes the quicker three-term recurrence
 * P' = (d - x) P + N and N' = -e² P. Its q is then the diagonal d, and its e is -e².
 *
 * <p>The lengths of q and e are powers of two. A masked index needs no range check, around which C2
 * would spill the recurrences to the stack.
 */
@Kernel.Unrolled
public class DeterminantKernels {
  /** The most shifts in one call. */
  static final int SHIFTS = 240;

  /** The length of a row of the workspace, with room for whole vectors in every chain. */
  static final int ROW = SHIFTS + 56;

  // The rows. EXPONENT holds the power of two by which P and N have been divided, and CHANGES the
  // changes of sign, both as the bits of a long.
  static final int MINUS_X = 0;
  static final int P = ROW;
  static final int N = 2 * ROW;
  static final int EXPONENT = 3 * ROW;
  static final int CHANGES = 4 * ROW;
  static final int END = 5 * ROW;

  /** The size of the larger of P and N after rescaling. */
  static final double SIZE = 0x1p850;

  /**
   * The recurrences that advance together, as many as 16 registers hold. They are in the source, so
   * that scalar code too has work to do while a row waits for its two multiplications.
   */
  private static final int CHAINS = 5;

  /** Counts take a register more for each chain, and three terms wait half as long. */
  private static final int FEWER_CHAINS = 4;

  // With AVX2 that many counts would spill, and an unaligned stack then triples their time. Three
  // chains of three terms box on JDK 17.
  private static final int COUNTING_CHAINS = 3;
  private static final int COUNTING_THREE_TERM_CHAINS = 2;

  /**
   * The stride of the loop over rows. With a shorter one C2 unrolls the loop and runs one chain
   * after another, which takes half as long again. Rescalings are too frequent for it to overflow.
   */
  private static final int TICK = 128;

  private static final long EXPONENT_BITS = 0x7ffL << 52;

  /**
   * Begins with N = -x {@code firstN}. Idle lanes get zeros, since subnormal numbers can be slow.
   */
  @Kernel
  public void start(double[] w, int origin, int count, double firstN) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      w[P + lane] = SIZE;
      w[N + lane] = w[MINUS_X + lane] * firstN;
      w[EXPONENT + lane] = 0;
      w[CHANGES + lane] = 0;
    }
    for (int lane = origin + count; lane < origin + count + CHAINS * WIDTH; lane += WIDTH) {
      w[P + lane] = 0;
      w[N + lane] = 0;
    }
  }

  /** Takes the rows from {@code from} up to {@code to}. */
  @Kernel
  public void advance(double[] w, int origin, int count, double[] q, double[] e, int from, int to) {
    recur(w, origin, count, q, e, from, to, /* counting= */ false, /* threeTerm= */ false);
  }

  /** As {@link #advance}, and counts the changes of sign. */
  @Kernel
  public void count(double[] w, int origin, int count, double[] q, double[] e, int from, int to) {
    recur(w, origin, count, q, e, from, to, /* counting= */ true, /* threeTerm= */ false);
  }

  /** As {@link #advance}, for a tridiagonal. */
  @Kernel
  public void advanceThreeTerm(
      double[] w, int origin, int count, double[] q, double[] e, int from, int to) {
    recur(w, origin, count, q, e, from, to, /* counting= */ false, /* threeTerm= */ true);
  }

  /** As {@link #count}, for a tridiagonal. */
  @Kernel
  public void countThreeTerm(
      double[] w, int origin, int count, double[] q, double[] e, int from, int to) {
    recur(w, origin, count, q, e, from, to, /* counting= */ true, /* threeTerm= */ true);
  }

  private static void recur(
      double[] w,
      int origin,
      int count,
      double[] q,
      double[] e,
      int from,
      int to,
      boolean counting,
      boolean threeTerm) {
    if (counting && WIDTH == 4) {
      int chains = threeTerm ? COUNTING_THREE_TERM_CHAINS : COUNTING_CHAINS;
      for (int lane = origin; lane < origin + count; lane += chains * WIDTH) {
        rows(w, lane, chains, q, e, from, to, counting, threeTerm);
      }
    } else {
      int chains = counting || threeTerm ? FEWER_CHAINS : CHAINS;
      for (int lane = origin; lane < origin + count; lane += chains * WIDTH) {
        rows(w, lane, chains, q, e, from, to, counting, threeTerm);
      }
    }
  }

  private static void rows(
      double[] w,
      int lane,
      int chains,
      double[] q,
      double[] e,
      int from,
      int to,
      boolean counting,
      boolean threeTerm) {
    double[] minusX = new double[chains];
    double[] p = new double[chains];
    double[] n = new double[chains];
    long[] changes = new long[chains];
    for (int c = 0; c < chains; c++) {
      minusX[c] = w[MINUS_X + lane + c * WIDTH];
      p[c] = w[P + lane + c * WIDTH];
      n[c] = w[N + lane + c * WIDTH];
      changes[c] = doubleToRawLongBits(w[CHANGES + lane + c * WIDTH]);
    }
    for (int i = from, tick = 0; tick < (to - from) * TICK; i++, tick += TICK) {
      double qi = shared(q[i & (q.length - 1)]);
      double ei = shared(e[i & (e.length - 1)]);
      for (int c = 0; c < chains; c++) {
        double scaled = ei * (threeTerm ? p[c] : n[c]);
        double next = fma(threeTerm ? qi + minusX[c] : qi, p[c], n[c]);
        changes[c] += (doubleToRawLongBits(next) ^ doubleToRawLongBits(p[c])) >>> 63;
        n[c] = threeTerm ? scaled : fma(minusX[c], next, scaled);
        p[c] = next;
      }
    }
    for (int c = 0; c < chains; c++) {
      w[P + lane + c * WIDTH] = p[c];
      w[N + lane + c * WIDTH] = n[c];
      if (counting) {
        w[CHANGES + lane + c * WIDTH] = longBitsToDouble(changes[c]);
      }
    }
  }

  /** Multiplies P and N by the power of two that brings the larger back to {@link #SIZE}. */
  @Kernel
  public void rescale(double[] w, int origin, int count) {
    for (int lane = origin; lane < origin + count; lane += WIDTH) {
      double p = w[P + lane];
      double n = w[N + lane];
      long larger =
          Math.max(doubleToRawLongBits(p) & EXPONENT_BITS, doubleToRawLongBits(n) & EXPONENT_BITS);
      long growth = larger - doubleToRawLongBits(SIZE);
      double factor = longBitsToDouble(doubleToRawLongBits(1.0) - growth);
      w[P + lane] = p * factor;
      w[N + lane] = n * factor;
      w[EXPONENT + lane] =
          longBitsToDouble(doubleToRawLongBits(w[EXPONENT + lane]) + (growth >> 52));
    }
  }
}
