package dev.lanewise.internal.rounding;

import dev.lanewise.internal.runtime.Interrupts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The product as a sum of outer products, C = round(C + round(A(:,k) B(k,:))), as Higham does it
 * with chop. Each entry of C has a lane, and a block of them goes through all k together.
 */
final class MatrixProduct {
  private final Arguments arguments;
  private final BlockRound round;

  MatrixProduct(Arguments arguments, BlockRound round) {
    this.arguments = arguments;
    this.round = round;
  }

  /** Checks the arguments for an m x n times an n x p matrix. */
  void requireShape(int m, int n, int p) {
    if (m < 0 || n < 0 || p < 0 || (long) m * p > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "impossible shape: m = " + m + ", n = " + n + ", p = " + p);
    }
    arguments.x.requireLength((long) m * n);
    arguments.y.requireLength((long) n * p);
    arguments.out.requireWritable((long) m * p);
    arguments.out.requireApart(arguments.x);
    arguments.out.requireApart(arguments.y);
  }

  /** Step k uses the random numbers that the k-th pair of elementwise calls on all of C would. */
  void multiply(int n, int p, long position, @Nullable RoundingKernels lanes, byte[] flags) {
    Block block = arguments.block;
    int entries = flags.length;
    double[] left = arguments.x.stage();
    double[] right = arguments.y.stage();
    double[] terms = arguments.z.stage();
    double[] sums = arguments.out.stage();
    Arrays.fill(flags, (byte) 0);
    for (int from = 0; from < entries; from += block.count) {
      block.count = Math.min(Block.CAPACITY, entries - from);
      Arrays.fill(sums, 0, block.count, 0);
      for (int k = 0; k < n; k++) {
        Interrupts.check();
        long first = position + 2L * k * entries + from;
        gather(n, p, k, from, left, right);
        step(Step.MULTIPLY, left, right, terms, first, lanes);
        block.raise(flags, from);
        step(Step.ADD, sums, terms, left, first + entries, lanes);
        block.raise(flags, from);
        double[] spare = sums;
        sums = left;
        left = spare;
      }
      arguments.out.run.write(from, sums, block.count);
    }
  }

  /** Fetches A(i,k) and B(k,j) for each entry (i,j) of the block. */
  private void gather(int n, int p, int k, int from, double[] left, double[] right) {
    int count = arguments.block.count;
    int row = from / p;
    int column = from % p;
    for (int done = 0; done < count; row++) {
      int run = Math.min(p - column, count - done);
      Arrays.fill(left, done, done + run, arguments.x.run.get(row * n + k));
      arguments.y.run.read(k * p + column, right, done, run);
      done += run;
      column = 0;
    }
  }

  private void step(
      Step step,
      double[] x,
      double[] y,
      double[] out,
      long position,
      @Nullable RoundingKernels lanes) {
    Block block = arguments.block;
    block.x.array = x;
    block.y.array = y;
    block.out.array = out;
    round.apply(step, block, position, lanes);
  }
}
