package dev.lanewise.internal.rounding;

/**
 * The bit patterns of a format: a sign, and the rank of the magnitude among all of the format's.
 * For a normal number that is the double's own pattern, with another bias and a shorter fraction.
 */
public final class Encoding {
  private static final int FRACTION_WIDTH = Grid.DOUBLE_PRECISION - 1;

  private final Grid grid;

  /** The bits of a double's fraction that the format lacks. */
  private final int dropped;

  /** What the exponent field of a double has more than the format's. */
  private final long bias;

  private final long largestRank;
  private final int bits;

  /** Lays out the patterns. Only {@link #bits} serves a format of more than 16 bits. */
  public Encoding(Grid grid) {
    this.grid = grid;
    dropped = Grid.DOUBLE_PRECISION - grid.precision();
    bias = Double.doubleToRawLongBits(grid.leastNormal()) - (1L << FRACTION_WIDTH);
    largestRank = (Double.doubleToRawLongBits(grid.largest()) - bias) >>> dropped;
    Grid.Specials has = grid.specials();
    long last = largestRank + (has.infinity() ? 1 : 0) + (has.nan() && has.negativeZero() ? 1 : 0);
    bits = 1 + Long.SIZE - Long.numberOfLeadingZeros(last);
  }

  /** Returns the width of a pattern. */
  public int bits() {
    return bits;
  }

  /** Returns the pattern of x, or -1 if the format does not hold it. Without -0, that is 0. */
  public int encode(double x) {
    double a = Math.abs(x);
    int sign = (int) (Double.doubleToRawLongBits(x) >>> 63) << (bits - 1);
    if (!(a <= grid.largest())) {
      return Double.isNaN(x)
          ? nan()
          : Double.isInfinite(x) && grid.specials().infinity()
              ? sign | ((int) largestRank + 1)
              : -1;
    }
    if (a >= grid.leastNormal()) {
      long shifted = Double.doubleToRawLongBits(a) - bias;
      return shifted >>> dropped << dropped == shifted ? sign | (int) (shifted >>> dropped) : -1;
    }
    int rank = (int) Math.scalb(a, -grid.leastQuantum());
    if (subnormal(rank) != a) {
      return -1;
    }
    return rank == 0 && !grid.specials().negativeZero() ? 0 : sign | rank;
  }

  /** Returns the number with a pattern. One that stands for no number gives NaN. */
  public double decode(int pattern) {
    int rank = pattern & ((1 << (bits - 1)) - 1);
    double sign = Double.longBitsToDouble((long) (pattern ^ rank) << (Long.SIZE - bits));
    if (rank > largestRank) {
      boolean infinite = rank == largestRank + 1 && grid.specials().infinity();
      return infinite ? Math.copySign(Double.POSITIVE_INFINITY, sign) : Double.NaN;
    }
    long shifted = (long) rank << dropped;
    if (shifted >>> FRACTION_WIDTH != 0) {
      return Math.copySign(Double.longBitsToDouble(shifted + bias), sign);
    }
    boolean spare = rank == 0 && pattern != 0 && !grid.specials().negativeZero();
    return spare ? Double.NaN : Math.copySign(subnormal(rank), sign);
  }

  private double subnormal(int rank) {
    return Math.scalb((double) rank, grid.leastQuantum());
  }

  /** The pattern of -0 if that is spare, or IEEE 754's quiet NaN, or else the last pattern. */
  private int nan() {
    if (!grid.specials().nan()) {
      return -1;
    }
    int signBit = 1 << (bits - 1);
    if (!grid.specials().negativeZero()) {
      return signBit;
    }
    int quiet = signBit - (1 << (grid.precision() - 2));
    return grid.specials().infinity() && quiet > largestRank + 1 ? quiet : signBit - 1;
  }
}
