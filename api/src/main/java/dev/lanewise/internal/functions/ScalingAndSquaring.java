package dev.lanewise.internal.functions;

import dev.lanewise.internal.arithmetic.Fused;
import dev.lanewise.internal.batch.Chunk;
import java.util.Arrays;

/** The exponential's fast path: exp(A) = r(A / 2^s)^(2^s), with a Padé approximant r. */
final class ScalingAndSquaring {
  private final SquareMatrix a = new SquareMatrix();
  private final Pade pade = new Pade();
  private final Squaring squaring = new Squaring();
  private double[] sums = {};
  private double[] nextSums = {};

  /** Writes one problem's result and flags, or returns false to leave it to the handler. */
  boolean solve(Chunk chunk, int problem) {
    a.read(chunk.entries, problem, chunk.rows);
    int squarings = squarings();
    if (squarings > ExponentialRules.MOST_SQUARINGS) {
      return false;
    }
    a.scale(-squarings);
    squaring.start(pade.minusIdentity(a), a);
    for (int step = 0; ExponentialRules.isSound(a.order, squaring.size, squaring.terms); step++) {
      if (step == squarings) {
        squaring.x.write(chunk.values, problem);
        chunk.flag(problem, ExponentialRules.flags(squaring.size));
        return true;
      }
      squaring.square();
    }
    return false;
  }

  private int squarings() {
    if (sums.length < a.order) {
      nextSums = new double[a.order];
      sums = new double[a.order];
    }
    Arrays.fill(sums, 1);
    double norm4 = raisePower(4);
    return ExponentialRules.squarings(norm4, raisePower(2));
  }

  /** Takes the row sums of a power of |A| some powers further, and returns the largest. */
  private double raisePower(int steps) {
    int n = a.order;
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < n; i++) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
          sum = Fused.fma(Math.abs(a.rows[i][j]), sums[j], sum);
        }
        nextSums[i] = sum;
      }
      double[] old = sums;
      sums = nextSums;
      nextSums = old;
    }
    double largest = 0;
    for (int i = 0; i < n; i++) {
      largest = Math.max(largest, sums[i]);
    }
    return largest;
  }
}
