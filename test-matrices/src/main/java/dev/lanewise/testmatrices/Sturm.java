package dev.lanewise.testmatrices;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts the eigenvalues of a symmetric tridiagonal below given shifts, as the negative pivots of
 * its LDL factorization. A count is exact for entries and a shift perturbed by about 2^-100 of
 * their size.
 */
final class Sturm {
  /** Above 2^this of the norm, a shift dwarfs what plain double-doubles lose to underflow. */
  private static final int LEAST_PLAIN_EXPONENT = -380;

  /** Negligible beside such a shift, yet dividing by it cannot overflow. */
  private static final double LEAST_PLAIN_PIVOT = 0x1p-600;

  /** Stands for a zero pivot; it is less than any product of the entries. */
  private static final int ZERO_PIVOT_EXPONENT = -(1 << 29);

  private final UnboundedDoubleDouble[] diagonal;
  private final UnboundedDoubleDouble[] squares;
  private final int scale;

  /** Takes the diagonal, and the squares of the off-diagonal entries with a zero in front. */
  Sturm(UnboundedDoubleDouble[] diagonal, UnboundedDoubleDouble[] squares) {
    this.diagonal = diagonal;
    this.squares = squares;
    scale = Math.max(largestExponent(diagonal), largestExponent(squares) / 2);
  }

  private static int largestExponent(UnboundedDoubleDouble[] entries) {
    return Arrays.stream(entries)
        .filter(x -> x.hi() != 0)
        .mapToInt(UnboundedDoubleDouble::exponent)
        .max()
        .orElse(4 * Double.MIN_EXPONENT);
  }

  /** Counts at each shift. An eigenvalue equal to the shift is counted if {@code inclusive}. */
  int[] count(UnboundedDoubleDouble[] shifts, boolean inclusive) {
    double zeroSign = inclusive ? -1 : 1;
    int[] plain = IntStream.range(0, shifts.length).filter(j -> isPlain(shifts[j])).toArray();
    int[] plainCounts =
        countPlain(
            Arrays.stream(plain).mapToObj(j -> shifts[j]).toArray(UnboundedDoubleDouble[]::new),
            zeroSign);
    int[] counts = new int[shifts.length];
    int next = 0;
    for (int j = 0; j < shifts.length; j++) {
      counts[j] = isPlain(shifts[j]) ? plainCounts[next++] : countWide(shifts[j], zeroSign);
    }
    return counts;
  }

  private boolean isPlain(UnboundedDoubleDouble shift) {
    return shift.hi() != 0 && shift.exponent() - scale >= LEAST_PLAIN_EXPONENT && !isBeyond(shift);
  }

  /** Whether a shift exceeds the norm, which is less than 3 times 2^(scale + 1). */
  private boolean isBeyond(UnboundedDoubleDouble shift) {
    return shift.hi() != 0 && shift.exponent() >= scale + 3;
  }

  private int countWide(UnboundedDoubleDouble shift, double zeroSign) {
    if (isBeyond(shift)) {
      return shift.hi() > 0 ? diagonal.length : 0;
    }
    int count = 0;
    UnboundedDoubleDouble pivot = UnboundedDoubleDouble.of(1);
    for (int i = 0; i < diagonal.length; i++) {
      pivot = diagonal[i].minus(shift).minus(squares[i].over(pivot));
      if (pivot.hi() == 0) {
        pivot = new UnboundedDoubleDouble(zeroSign, 0, ZERO_PIVOT_EXPONENT);
      }
      count += pivot.hi() < 0 ? 1 : 0;
    }
    return count;
  }

  /** Takes all shifts through a row together, in loops short enough for the JIT to vectorize. */
  private int[] countPlain(UnboundedDoubleDouble[] shifts, double zeroSign) {
    int m = shifts.length;
    double[] shiftHi = new double[m];
    double[] shiftLo = new double[m];
    Arrays.setAll(shiftHi, j -> Math.scalb(shifts[j].hi(), shifts[j].exponent() - scale));
    Arrays.setAll(shiftLo, j -> Math.scalb(shifts[j].lo(), shifts[j].exponent() - scale));
    double[] hi = new double[m];
    double[] lo = new double[m];
    double[] termHi = new double[m];
    double[] termLo = new double[m];
    int[] counts = new int[m];
    Arrays.fill(hi, 1);
    for (int i = 0; i < diagonal.length && m > 0; i++) {
      int power = squares[i].exponent() - 2 * scale;
      divide(Math.scalb(-squares[i].hi(), power), Math.scalb(-squares[i].lo(), power), hi, lo);
      Arrays.fill(termHi, Math.scalb(diagonal[i].hi(), diagonal[i].exponent() - scale));
      subtract(termHi, termLo, shiftHi, shiftLo);
      add(hi, lo, termHi, termLo);
      tally(hi, lo, zeroSign, counts);
    }
    return counts;
  }

  /** Replaces each (hi, lo) by the numerator over it. */
  private static void divide(double numeratorHi, double numeratorLo, double[] hi, double[] lo) {
    for (int j = 0; j < hi.length; j++) {
      double q = numeratorHi / hi[j];
      lo[j] = (Math.fma(-q, hi[j], numeratorHi) + (numeratorLo - q * lo[j])) / hi[j];
      hi[j] = q;
    }
  }

  /** Sets each (hi, lo) to hi minus the shift. */
  private static void subtract(double[] hi, double[] lo, double[] shiftHi, double[] shiftLo) {
    for (int j = 0; j < hi.length; j++) {
      double s = hi[j] - shiftHi[j];
      lo[j] = UnboundedDoubleDouble.sumError(hi[j], -shiftHi[j], s) - shiftLo[j];
      hi[j] = s;
    }
  }

  private static void add(double[] hi, double[] lo, double[] termHi, double[] termLo) {
    for (int j = 0; j < hi.length; j++) {
      double s = hi[j] + termHi[j];
      lo[j] += UnboundedDoubleDouble.sumError(hi[j], termHi[j], s) + termLo[j];
      hi[j] = s;
    }
    for (int j = 0; j < hi.length; j++) {
      double s = hi[j] + lo[j];
      lo[j] = UnboundedDoubleDouble.sumError(hi[j], lo[j], s);
      hi[j] = s;
    }
  }

  private static void tally(double[] hi, double[] lo, double zeroSign, int[] counts) {
    for (int j = 0; j < hi.length; j++) {
      if (Math.abs(hi[j]) < LEAST_PLAIN_PIVOT) {
        hi[j] = zeroSign * LEAST_PLAIN_PIVOT;
        lo[j] = 0;
      }
      counts[j] += (int) (Double.doubleToRawLongBits(hi[j]) >>> 63);
    }
  }
}
