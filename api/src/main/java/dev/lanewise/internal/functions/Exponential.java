package dev.lanewise.internal.functions;

import static dev.lanewise.internal.functions.ExponentialSteps.ADDED;
import static dev.lanewise.internal.functions.ExponentialSteps.ENTRIES;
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

  /** A vector of ones, and three for row sums. */
  private int ones;

  private final int[] sums = new int[3];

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
    ones = groups.scratch(ENTRIES + chunk.rows);
    for (int k = 0; k < sums.length; k++) {
      sums[k] = groups.scratch(ENTRIES + chunk.rows);
    }
  }

  @Override
  protected void solve(Chunk chunk, ExponentialSteps steps) {
    int n = chunk.rows;
    Arrays.fill(groups.cells, ones, ones + (ENTRIES + n) * groups.width, 1);
    for (groups.rewind(chunk.count); groups.next(); ) {
      Interrupts.check();
      matrices.read(chunk.entries, a);
      scale(n, steps);
      approximate(steps);
      square(n, steps);
      matrices.write(matrix(2), chunk.values);
      raise(matrix(2), n, ones, sums[0], steps);
      for (int lane = 0; lane < groups.count; lane++) {
        finish(chunk, lane);
      }
    }
  }

  private void finish(Chunk chunk, int lane) {
    double total = cell(sums[0], ExponentialSteps.TOTAL, lane);
    if (cell(state, ExponentialSteps.MARK, lane) == 0
        && ExponentialSteps.isSound(chunk.rows, total, cell(state, ExponentialSteps.TERMS, lane))) {
      chunk.flag(groups.first + lane, rangeFlags(total));
    } else {
      handler.solve(chunk, groups.first + lane);
    }
  }

  /** Returns the flags of a finite result. Small entries beside large ones raise nothing. */
  static int rangeFlags(double size) {
    return size < Double.MIN_NORMAL ? FlagBits.UNDERFLOW : 0;
  }

  /** Finds the norms of |A|^4 and |A|^6, as the largest entries of their products with ones. */
  private void scale(int n, ExponentialSteps steps) {
    for (int power = 2; power <= 6; power += 2) {
      raise(a, n, power == 2 ? ones : sums[1], sums[0], steps);
      raise(a, n, sums[0], sums[power < 6 ? 1 : 2], steps);
    }
    steps.scale(groups.cells, a, size, sums[1], sums[2], state);
  }

  private void raise(int x, int n, int from, int to, ExponentialSteps steps) {
    if (complex) {
      steps.raiseComplex(groups.cells, x, n, matrices.stride, from, to);
    } else {
      steps.raiseReal(groups.cells, x, n, matrices.stride, from, to);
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
    int diagonalStep = matrices.stride + matrices.step;
    steps.start(w, a, n, diagonalStep, state);
    int x = a;
    for (int round = 0; steps.settle(w, x, n, diagonalStep, matrix(2), size, state); round++) {
      if (round >= Squarings.UNCHECKED) {
        raise(x, n, ones, sums[0], steps);
        raise(x, n, sums[0], sums[1], steps);
        steps.survey(w, sums[0], sums[1], n, state);
      }
      if (complex) {
        steps.squareComplexDiagonal(w, x, n, matrices.stride, state);
      } else {
        steps.squareRealDiagonal(w, x, n, matrices.stride, state);
      }
      int next = matrix(1 - round % 2);
      matrices.multiply(x, x, NONE, next);
      x = next;
    }
  }

  private int matrix(int index) {
    return a + index * size;
  }

  private double cell(int first, int index, int lane) {
    return groups.cells[first + index * groups.width + lane];
  }
}
