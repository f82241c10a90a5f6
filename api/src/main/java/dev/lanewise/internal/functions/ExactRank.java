package dev.lanewise.internal.functions;

import dev.lanewise.internal.runtime.Interrupts;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The ranks of a matrix and of its square, free of rounding errors. Doubles are integers times a
 * power of two, so elimination can run modulo a prime. A rank comes out too low only if that prime
 * divides all of the largest nonzero minors.
 */
final class ExactRank {
  /** The first safe prime above 2⁶⁰π, which has no pattern that the data are likely to share. */
  private static final long PRIME = 3622009729038562523L;

  private static final long INVERSE =
      BigInteger.valueOf(PRIME).modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();

  private static final int FRACTION_BITS = 52;

  /** The residues of the powers of two, one for each exponent of a double. */
  private static final long[] POWERS = powersOfTwo();

  private long[][] matrix = {};
  private long[][] rest = {};
  private int order;

  private static long[] powersOfTwo() {
    long[] powers = new long[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 1];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = 2 * powers[i - 1] % PRIME;
    }
    return powers;
  }

  /** Takes a finite matrix, and returns its rank. */
  int of(Square a) {
    order = a.order;
    if (matrix.length < order) {
      rest = new long[order][order];
      matrix = new long[order][order];
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        matrix[i][j] = residue(a.rows[i][j]);
      }
      System.arraycopy(matrix[i], 0, rest[i], 0, order);
    }
    return eliminate();
  }

  /** Returns the rank of the last matrix's square, which is lower just if zero is defective. */
  int ofSquare() {
    for (int i = 0; i < order; i++) {
      Interrupts.check();
      Arrays.fill(rest[i], 0, order, 0);
      for (int k = 0; k < order; k++) {
        for (int j = 0; j < order; j++) {
          rest[i][j] = reduced(rest[i][j] - product(matrix[i][k], matrix[k][j]));
        }
      }
    }
    return eliminate();
  }

  /** Multiplies each row by the pivot, so that nothing is divided. */
  private int eliminate() {
    int rank = 0;
    for (int column = 0; column < order; column++) {
      Interrupts.check();
      int pivot = rank;
      while (pivot < order && rest[pivot][column] == 0) {
        pivot++;
      }
      if (pivot < order) {
        long[] pivotRow = rest[pivot];
        rest[pivot] = rest[rank];
        rest[rank++] = pivotRow;
        for (int i = rank; i < order; i++) {
          clear(rest[i], pivotRow, column);
        }
      }
    }
    return rank;
  }

  private void clear(long[] row, long[] pivotRow, int column) {
    for (int j = column + 1; j < order && row[column] != 0; j++) {
      row[j] = reduced(product(row[j], pivotRow[column]) - product(pivotRow[j], row[column]));
    }
  }

  private static long residue(double x) {
    int exponent = Math.max(Math.getExponent(x), Double.MIN_EXPONENT);
    long significand = (long) Math.scalb(x, FRACTION_BITS - exponent);
    return product(reduced(significand), POWERS[exponent - Double.MIN_EXPONENT]);
  }

  /** Montgomery's product a b / 2⁶⁴. All terms of a sum share that factor, so no rank changes. */
  private static long product(long a, long b) {
    return reduced(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * INVERSE, PRIME));
  }

  private static long reduced(long x) {
    return x + (x >> (Long.SIZE - 1) & PRIME);
  }
}
