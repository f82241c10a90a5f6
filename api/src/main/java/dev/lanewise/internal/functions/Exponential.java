package dev.lanewise.internal.functions;

import static dev.lanewise.internal.functions.ExponentialSteps.ADDED;
import static dev.lanewise.internal.functions.ExponentialSteps.LEFT_FACTOR;
import static dev.lanewise.internal.functions.ExponentialSteps.RIGHT_FACTOR;
import static dev.lanewise.internal.functions.GroupMatrices.NONE;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.interleaved.GroupedKernel;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * Exponentials of real or complex matrices of any order: exp(A) = p(A / 2^s)^(2^s), for the {@link
 * TaylorPolynomial} p. Each problem has its own s.
 *
 * <p>The squarings keep the diagonal's real parts in doubled precision. A slow mode of a stiff
 * matrix shows as a diagonal entry very near 1, and plain rounding would wipe it out.
 */
public final class Exponential extends GroupedKernel<ExponentialSteps> {
  private final boolean complex;
  private final GroupMatrices matrices;
  private final ExtendedExponential handler;

  /** The first of the matrices, which holds A, and the numbers in each. */
  private int a;

  private int size;
  private int state;

  /** Three vectors of row sums, each followed by its largest entry. */
  private int sums;

  /** Makes a kernel for complex or for real matrices. */
  public Exponential(boolean complex) {
    super(ExponentialSteps.class, new UnrolledExponentialSteps());
    this.complex = complex;
    matrices = new GroupMatrices(groups, complex);
    handler = new ExtendedExponential(complex);
  }

  @Override
  protected void layOut(Chunk chunk) {
    long cells = matrices.layOut(chunk.rows);
    a = groups.scratch(ExponentialSteps.MATRICES * cells);
    size = (int) cells * groups.width;
    state = groups.scratch(ExponentialSteps.DIAGONAL + 2L * chunk.rows);
    sums = groups.scratch(3 * (chunk.rows + 1L));
  }

  @Override
  protected void solve(Chunk chunk, ExponentialSteps steps) {
    int n = chunk.rows;
    for (groups.rewind(chunk.count); groups.next(); ) {
      Interrupts.check();
      matrices.read(chunk.entries, a);
      scale(n, steps);
      approximate(steps);
      square(n, steps);
      matrices.write(matrix(2), chunk.values);
      for (int lane = 0; lane < groups.count; lane++) {
        if (state(ExponentialSteps.MARK, lane) != 0) {
          handler.solve(chunk, groups.first + lane);
        } else {
          chunk.flag(groups.first + lane, rangeFlags(state(ExponentialSteps.FINAL_SIZE, lane)));
        }
      }
    }
  }

  /** Returns the flags of a finite result. Small entries beside large ones raise nothing. */
  static int rangeFlags(double size) {
    return size < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }

  /** Finds the norms of |A|^4 and |A|^6, as the largest entries of their products with ones. */
  private void scale(int n, ExponentialSteps steps) {
    double[] w = groups.cells;
    int last = n * groups.width;
    int fourth = sums + last + groups.width;
    int sixth = fourth + last + groups.width;
    Arrays.fill(w, fourth, fourth + last, 1);
    for (int power = 2; power <= 6; power += 2) {
      raise(n, fourth, sums, steps);
      raise(n, sums, power < 6 ? fourth : sixth, steps);
    }
    steps.scale(w, a, size, fourth + last, sixth + last, state);
  }

  private void raise(int n, int from, int to, ExponentialSteps steps) {
    if (complex) {
      steps.raiseComplex(groups.cells, a, n, matrices.stride, from, to);
    } else {
      steps.raiseReal(groups.cells, a, n, matrices.stride, from, to);
    }
  }

  /** Overwrites A with exp(A) - I. */
  private void approximate(ExponentialSteps steps) {
    matrices.multiply(a, a, NONE, matrix(1));
    steps.prepareStage1(groups.cells, a, size);
    matrices.multiply(matrix(1), matrix(RIGHT_FACTOR), NONE, matrix(2));
    steps.prepareStage2(groups.cells, a, size);
    matrices.multiply(matrix(LEFT_FACTOR), matrix(RIGHT_FACTOR), matrix(ADDED), matrix(3));
    steps.prepareStage3(groups.cells, a, size);
    matrices.multiply(matrix(LEFT_FACTOR), matrix(RIGHT_FACTOR), matrix(ADDED), a);
  }

  /** Squares between matrices 0 and 1, and gathers the results in matrix 2. */
  private void square(int n, ExponentialSteps steps) {
    double[] w = groups.cells;
    steps.start(w, a, n, matrices.stride + matrices.step, state);
    for (int x = 0; ; x = 1 - x) {
      for (int i = 0; i < n; i++) {
        if (complex) {
          steps.surveyComplex(w, matrix(x), i, n, matrices.stride, state);
        } else {
          steps.surveyReal(w, matrix(x), i, n, matrices.stride, state);
        }
      }
      if (!steps.settle(w, matrix(x), matrix(2), size, n, state)) {
        return;
      }
      matrices.multiply(matrix(x), matrix(x), NONE, matrix(1 - x));
    }
  }

  private int matrix(int index) {
    return a + index * size;
  }

  private double state(int cell, int lane) {
    return groups.cells[state + cell * groups.width + lane];
  }
}
