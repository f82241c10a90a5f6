package dev.lanewise.internal.rounding;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Extent;
import dev.lanewise.internal.batch.Operation;
import dev.lanewise.internal.memory.Memory;
import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;

/**
 * The product as a sum of outer products, C = round(C + round(A(:,k) B(k,:))), as Higham does it
 * with chop. Each entry of C has a lane, and a block of them goes through all k together.
 */
final class MatrixProduct implements BatchKernel {
  private final ProductOperands factors;
  private final BlockRound round;
  private final ElementBlock block = new ElementBlock();
  private final double[][] rows = new double[4][ElementBlock.CAPACITY];

  private MatrixProduct(RoundingPlan plan, ProductOperands factors) {
    this.factors = factors;
    round = new BlockRound(plan);
  }

  /** Describes the entries of C as elements, whose kernel reads the factors by itself. */
  static Operation describe(RoundingPlan plan, ProductOperands factors) {
    return Operation.of(
            RoundingKernel.name("MATRIX_PRODUCT", plan), () -> new MatrixProduct(plan, factors))
        .out("out", Extent.ELEMENT)
        .elementwise(ElementBlock.CAPACITY, ElementBlock.NANOS_EACH);
  }

  /** Step k uses the random numbers that the k-th pair of elementwise calls on all of C would. */
  @Override
  public void solve(Chunk chunk) {
    long entries = factors.n == 0 ? 0 : (long) factors.x.count() / factors.n * factors.p;
    double[] left = rows[0];
    double[] sums = rows[3];
    block.begin(chunk.count, chunk.lanes);
    Arrays.fill(chunk.flags, 0, chunk.count, (byte) 0);
    Arrays.fill(sums, 0, chunk.count, 0);
    for (int k = 0; k < factors.n; k++) {
      Interrupts.check();
      long position = (long) chunk.parameter + 2 * entries * k + chunk.first;
      gather(k, chunk.first, left, rows[1]);
      step(ExactOperation.MULTIPLY, left, rows[1], rows[2], position);
      block.raise(chunk.flags);
      step(ExactOperation.ADD, sums, rows[2], left, position + entries);
      block.raise(chunk.flags);
      double[] spare = sums;
      sums = left;
      left = spare;
    }
    System.arraycopy(sums, 0, chunk.values.array, chunk.values.offset, chunk.count);
  }

  /** Fetches A(i,k) and B(k,j) for each entry (i,j) of the block. */
  private void gather(int k, int first, double[] left, double[] right) {
    int p = factors.p;
    int row = first / p;
    int column = first % p;
    for (int done = 0; done < block.count; row++) {
      int run = Math.min(p - column, block.count - done);
      Arrays.fill(left, done, done + run, factors.x.get(row * factors.n + k, 0));
      Memory.copy(factors.y.memory(), factors.y.offset() + k * p + column, right, done, run);
      done += run;
      column = 0;
    }
  }

  private void step(ExactOperation step, double[] x, double[] y, double[] out, long position) {
    block.x.array = x;
    block.y.array = y;
    block.out.array = out;
    round.apply(step, block, position, block.lanes);
  }
}
