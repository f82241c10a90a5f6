package dev.lanewise.internal.mr3;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.kernel.Lane.WIDTH;
import static dev.lanewise.internal.kernel.Lane.shared;
import static dev.lanewise.internal.mr3.StationaryKernels.BREAK_RATIO;
import static dev.lanewise.internal.mr3.StationaryKernels.NUDGE;

import dev.lanewise.internal.kernel.Kernel;

/**
 * Completes twisted factorizations and solves them for unit vectors, with one vector in each lane.
 */
@Kernel.Unrolled
public class TwistedKernels {
  /** Smaller entries become zero, before they turn into slow subnormal numbers. */
  private static final double VANISHING = 0x1p-1000;

  /** A twist's |γ| counts as at least this share of the terms that cancelled in it. */
  private static final double CANCELLATION = 0x1p-53;

  /** Makes the scalar kernels. */
  public TwistedKernels() {}

  /**
   * Runs the progressive transform LDLᵀ - τ = URUᵀ from the bottom up, and twists where |γ| is
   * least. The reciprocal of each pivot r(i) replaces s(i) - τ.
   *
   * <p>Willems and Lang do not print this transform. It follows from r(i) = p(i) + g(i), where g(i)
   * is the coupling to the row above. A single pivot has p(i) = d(i) p(i+1) / r(i+1) - τ. A block
   * has r(i+1) = c - w - τ with w = e(i+1)² / r(i+2), and p(i) = x / r(i+1) - τ. As in their
   * Algorithm 3.3, x has two forms: d r(i+1) - e(i)², whose errors can move into the shift unless w
   * is much larger than that, and Δ p(i+2) / r(i+2) - d τ. In every row, γ(i) = s(i) + p(i).
   */
  @Kernel(chains = 2)
  public void twist(TreeNode node, TwistedVectors out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      double tau = out.shift[lane];
      double nudge = tau * NUDGE;
      double unshifted = 1; // p + τ; the last row has no coupling, so any start will do.
      double x = 0; // C2 boxes it unless every row sets it.
      double least = Double.POSITIVE_INFINITY;
      double first = out.firstTwist[lane];
      double last = out.lastTwist[lane];
      double twist = first;
      for (int i = node.order - 1; i >= 0; i--) {
        double p = unshifted - tau;
        double inverse = 1 / (p + shared(node.coupling[i]) + nudge);
        out.cells[out.work + (i + 1) * out.stride + lane] = inverse;
        if (node.rowKinds[i] == TreeNode.SINGLE) {
          unshifted = (p + nudge) * shared(node.pivots[i]) * inverse;
          x = 0;
        } else if (node.rowKinds[i] == TreeNode.BLOCK_START) {
          unshifted = x * inverse;
          x = 0;
        } else {
          double d = shared(node.pivots[i - 1]);
          double w = inverse * shared(node.e[i] * node.e[i]);
          unshifted = shared(node.pivots[i]) - w;
          x =
              Math.abs(w * shared(node.signs[i - 1])) <= Math.abs(tau) * BREAK_RATIO
                  ? fma(unshifted - tau, d, shared(-node.e[i - 1] * node.e[i - 1]))
                  : fma((p + nudge) * inverse, shared(node.determinant(i - 1)), -tau * d);
        }
        double sum = Math.abs(out.cells[out.work + i * out.stride + lane] + unshifted);
        double gamma = fma(Math.abs(unshifted), CANCELLATION, sum);
        double row = shared((double) i);
        boolean better = gamma < least && row >= first && row <= last;
        least = better ? gamma : least;
        twist = better ? row : twist;
      }
      out.twist[lane] = twist;
    }
  }

  /** Computes the vectors from their twists upward, in place of the reciprocals of d⁺. */
  @Kernel(chains = {4, 2})
  public void solveAbove(TreeNode node, TwistedVectors out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      double twist = out.twist[lane];
      double entry = 0;
      double first = 0;
      for (int i = node.order - 1; i >= 0; i--) {
        double next =
            flushed(out.cells[out.entries + i * out.stride + lane] * shared(-node.e[i]) * entry);
        entry = shared((double) i) >= twist ? 1 : next;
        out.cells[out.entries + i * out.stride + lane] = entry;
        first = Math.abs(entry) > Mr3.ROUNDOFF ? shared((double) i) : first;
      }
      out.firstSignificant[lane] = first;
    }
  }

  /** Computes the vectors below their twists, and sums the squares of even and of odd rows. */
  @Kernel(chains = {4, 2})
  public void solveBelow(TreeNode node, TwistedVectors out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      double twist = out.twist[lane];
      double entry = out.cells[out.entries + lane];
      double squares = 0;
      double otherSquares = 0;
      double last = 0;
      for (int i = 0; i < node.order; i++) {
        int below = (i + 1) * out.stride + lane;
        double sum = fma(entry, entry, squares);
        squares = otherSquares;
        otherSquares = sum;
        last = Math.abs(entry) > Mr3.ROUNDOFF ? shared((double) i) : last;
        double next = flushed(out.cells[out.work + below] * shared(-node.e[i]) * entry);
        entry = shared((double) i) >= twist ? next : out.cells[out.entries + below];
        out.cells[out.entries + below] = entry;
      }
      out.lastSignificant[lane] = last;
      out.scale[(node.order & 1) * out.stride + lane] = squares;
      out.scale[(~node.order & 1) * out.stride + lane] = otherSquares;
    }
  }

  private static double flushed(double entry) {
    return Math.abs(entry) < VANISHING ? 0 : entry;
  }

  /** Scales even and odd rows, finds each vector's peak, and sums the squares of its residual. */
  @Kernel(chains = {1, 2})
  public void normalize(ScaledSubmatrix matrix, TwistedVectors out) {
    for (int lane = 0; lane < out.size; lane += WIDTH) {
      double value = out.value[lane];
      double entry = out.cells[out.entries + lane] * out.scale[lane];
      double fromAbove = 0;
      double peak = 0;
      double squares = 0;
      for (int i = 0; i < matrix.order; i++) {
        int at = i * out.stride + lane;
        double next =
            out.cells[out.entries + at + out.stride] * out.scale[(~i & 1) * out.stride + lane];
        out.cells[out.entries + at] = entry;
        peak = Math.abs(entry) * shared(matrix.sayInSign(i)) > Math.abs(peak) ? entry : peak;
        double e = shared(matrix.e[i]);
        double residual = fma(shared(matrix.diagonal[i]) - value, entry, fma(next, e, fromAbove));
        squares = fma(residual, residual, squares);
        fromAbove = entry * e;
        entry = next;
      }
      out.peak[lane] = peak;
      out.residual[lane] = squares;
    }
  }
}
