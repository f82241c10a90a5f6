package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.any;
import static dev.lanewise.internal.kernel.Lane.shared;
import static java.lang.Double.doubleToRawLongBits;

import dev.lanewise.internal.factor.Pivoting;
import dev.lanewise.internal.kernel.Kernel;

/**
 * The stationary transform LDLᵀ - τ = L⁺D⁺L⁺ᵀ of one node, with one shift in each lane. It is
 * Willems and Lang's Algorithm 3.4, where one comparison of -s sign(d) makes both tests of line 9.
 *
 * <p>{@code BlockedDstqds} can be made to do the same, but for one shift at a time, and with
 * several divisions a row since it takes matrices of any scale.
 */
@Kernel.Unrolled
public class StationaryKernels {
  /** R_brk, for this transform and the progressive one. */
  static final double BREAK_RATIO = Pivoting.UNBLOCKED_BREAK_RATIO;

  /**
   * This multiple of the shift is added to each pivot, so that none is zero. It is far below a
   * rounding error, and has a full significand, so that no sum of the data cancels it.
   */
  static final double NUDGE = Math.PI * 0x1p-112;

  /** Makes the scalar kernels. */
  public StationaryKernels() {}

  /** The state of the transform between two rows. */
  private static final class Recurrence {
    final double tau;
    final double nudge;

    /** s - τ for the next row. */
    double shifted;

    /** The reciprocal of the last pivot d⁺. */
    double inverse = 0;

    /**
     * x of Algorithm 3.3, on its way from one row of a block to the other. C2 boxes it unless every
     * row sets it.
     */
    double x = 0;

    Recurrence(double tau) {
      this.tau = tau;
      nudge = tau * NUDGE;
      shifted = -tau;
    }

    void advance(TreeNode node, int i) {
      double d = shared(node.pivots[i]);
      inverse = 1 / (shifted + d + nudge);
      if (node.rowKinds[i] == TreeNode.SINGLE) { // S1
        shifted = fma((shifted + nudge) * shared(node.coupling[i]), inverse, -tau);
        x = 0;
      } else if (node.rowKinds[i] == TreeNode.BLOCK_START) { // S4, and x by Formula I or II
        double square = shared(node.e[i] * node.e[i]);
        double minusS = inverse * square;
        double formulaTwo = fma(minusS, shifted + nudge, -tau * d);
        shifted = -(minusS + tau);
        boolean small = minusS * shared(node.signs[i]) <= Math.abs(tau) * BREAK_RATIO;
        x = small ? fma(shifted, d, square) : formulaTwo;
      } else { // S6
        shifted = fma(x * shared(node.breakFactors[i]), inverse, -tau);
        x = 0;
      }
    }
  }

  /** Stores s(i) - τ and 1 / d⁺(i) for every row. */
  @Kernel(chains = {4, 2})
  public void factor(TreeNode node, TwistedVectors out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      Recurrence transform = new Recurrence(out.shift[lane]);
      for (int i = 0; i < node.order; i++) {
        out.cells[out.work + i * out.stride + lane] = transform.shifted;
        transform.advance(node, i);
        out.cells[out.entries + i * out.stride + lane] = transform.inverse;
      }
    }
  }

  /**
   * Returns the next row, from {@code from} on, in which a pivot that {@link #factor} stored for
   * the first half of the shifts differs in sign from its partner in the second half; else the
   * order.
   */
  @Kernel
  public int nextDisagreement(double[] cells, int start, int half, int from, int order) {
    for (int i = from; i < order; i++) {
      long signs = 0;
      for (int lane = 0; lane < half; lane += WIDTH) {
        int at = start + 2 * i * half + lane;
        signs |= doubleToRawLongBits(cells[at]) ^ doubleToRawLongBits(cells[at + half]);
      }
      if (any(signs < 0)) {
        return i;
      }
    }
    return order;
  }

  /**
   * Counts the negative pivots. Beside each pivot it carries its slope, which is how fast it falls
   * as the shift rises, and a bound on its error in units of roundoff.
   */
  @Kernel(chains = 2)
  public void count(TreeNode node, NodeCounts out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      Recurrence transform = new Recurrence(out.shift[lane]);
      double slope = 1;
      double error = Math.abs(transform.tau);
      double negative = 0;
      double trace = 0;
      double magnitude = 0;
      double errorTrace = 0;
      for (int i = 0; i < node.order; i++) {
        transform.advance(node, i);
        double quotient = transform.inverse * shared(node.e[i] * node.e[i]);
        double slopeTerm = slope * transform.inverse;
        double errorTerm = error * transform.inverse;
        negative += transform.inverse < 0 ? 1 : 0;
        trace += slopeTerm;
        magnitude += Math.abs(slopeTerm);
        errorTrace += errorTerm;
        slope = fma(slopeTerm, quotient, 1);
        double rounded = transform.shifted;
        if (node.rowKinds[i] == TreeNode.BLOCK_START) {
          // Inside a block, the error of s amounts to a harmless relative change of the block's e.
          rounded = transform.tau;
        }
        error = fma(errorTerm, quotient, Math.abs(rounded));
      }
      out.negative[lane] = negative;
      out.trace[lane] = trace;
      out.magnitude[lane] = magnitude;
      out.errorTrace[lane] = errorTrace;
    }
  }
}
