package dev.lanewise.rounding;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/** The oracle: the rational number (top / bottom) 2^scale, with a positive bottom. */
record ExactRounding(BigInteger top, BigInteger bottom, int scale) {
  record Result(double value, int flags) {}

  static final List<Mode> DETERMINISTIC = List.of(Mode.values()).subList(0, 6);

  static ExactRounding of(double x) {
    int scale = Math.getExponent(x) - 52;
    return new ExactRounding(
        BigInteger.valueOf((long) Math.scalb(x, -scale)), BigInteger.ONE, scale);
  }

  ExactRounding plus(ExactRounding other) {
    int least = Math.min(scale, other.scale);
    BigInteger left = top.multiply(other.bottom).shiftLeft(scale - least);
    BigInteger right = other.top.multiply(bottom).shiftLeft(other.scale - least);
    return new ExactRounding(left.add(right), bottom.multiply(other.bottom), least);
  }

  ExactRounding times(double y) {
    return new ExactRounding(top.multiply(of(y).top), bottom, scale + of(y).scale);
  }

  ExactRounding over(double y) {
    ExactRounding divisor = of(Math.abs(y));
    return new ExactRounding(
        y < 0 ? top.negate() : top, bottom.multiply(divisor.top), scale - divisor.scale);
  }

  /** Returns the root, or if it is irrational a number that no double or midpoint parts from it. */
  static ExactRounding sqrt(double x) {
    int shift = 200 + (of(x).scale & 1);
    BigInteger square = of(x).top.shiftLeft(shift);
    BigInteger root = square.sqrt();
    BigInteger twice = root.shiftLeft(1);
    BigInteger top = root.pow(2).equals(square) ? twice : twice.add(BigInteger.ONE);
    return new ExactRounding(top, BigInteger.TWO, (of(x).scale - shift) / 2);
  }

  boolean isZero() {
    return top.signum() == 0;
  }

  /** Rounds a number that is not zero. A null mode sends ties toward zero. */
  Result round(Rounding options, Mode mode) {
    Format format = options.format();
    int t = format.precision();
    boolean limited = options.exponentLimit();
    int exponent = top.abs().bitLength() - bottom.bitLength() + scale;
    exponent -= inUnitsOf(exponent)[0].signum() == 0 ? 1 : 0;
    int quantum = Math.max(exponent - t + 1, limited ? format.minExponent() - t + 1 : -1074);
    BigInteger[] parts = inUnitsOf(quantum);
    long whole = parts[0].longValueExact();
    int flags = 0;
    if (parts[1].signum() != 0) {
      whole += away(mode, parts[1].shiftLeft(1).compareTo(parts[2]), whole % 2 == 1) ? 1 : 0;
      flags = exponent < (limited ? format.minExponent() : -1022) ? 16 + 8 : 16;
    }
    double magnitude = Math.scalb((double) whole, quantum);
    double largest = (limited ? format : Format.custom(t, 1023)).largest();
    if (magnitude > largest) {
      double beyond = format.hasNaN() ? Double.NaN : largest;
      beyond = format.hasInfinity() || !limited ? Double.POSITIVE_INFINITY : beyond;
      magnitude = options.saturation() || !away(mode, 1, true) ? largest : beyond;
      flags = 16 + 4;
    } else if (limited && !options.subnormals() && magnitude < format.leastNormal()) {
      int versusHalf = Double.compare(2 * magnitude, format.leastNormal());
      boolean rises =
          options.underflow() == Underflow.CHOP
              && magnitude > 0
              && away(mode, versusHalf, mode != Mode.ODD);
      magnitude = rises ? format.leastNormal() : 0;
      flags = 16 + 8;
    }
    return new Result(
        magnitude == 0 ? zero(options, top.signum() < 0) : magnitude * top.signum(), flags);
  }

  static double zero(Rounding options, boolean negative) {
    return negative && (options.format().hasNegativeZero() || !options.exponentLimit()) ? -0.0 : 0;
  }

  private boolean away(Mode mode, int versusHalf, boolean odd) {
    if (mode == null) {
      return versusHalf > 0;
    }
    return switch (mode) {
      case NEAREST_EVEN -> versusHalf > 0 || (versusHalf == 0 && odd);
      case UP -> top.signum() > 0;
      case DOWN -> top.signum() < 0;
      case TOWARD_ZERO -> false;
      case TIES_AWAY -> versusHalf >= 0;
      case ODD -> !odd;
      default -> throw new IllegalArgumentException(mode.name());
    };
  }

  /** Returns the quotient, remainder and divisor of the magnitude over 2^exponent. */
  private BigInteger[] inUnitsOf(int exponent) {
    BigInteger divisor = bottom.shiftLeft(Math.max(exponent - scale, 0));
    BigInteger[] parts =
        top.abs().shiftLeft(Math.max(scale - exponent, 0)).divideAndRemainder(divisor);
    return new BigInteger[] {parts[0], parts[1], divisor};
  }

  /** Draws a number with few or many bits, near 1, near an edge of some range, or anywhere. */
  static double operand(SplittableRandom random) {
    int[] centres = {
      0, 0, 0, -14, -24, 8, 15, -53, 127, -140, -450, -520, -900, -1022, -1070, 510, 1020
    };
    int pick = random.nextInt(centres.length + 2);
    int exponent =
        pick < centres.length ? centres[pick] + random.nextInt(7) - 3 : random.nextInt(2098) - 1074;
    long fraction = (random.nextLong() >>> 12) & (-1L << random.nextInt(53));
    long nudged = (fraction + random.nextInt(3) - 1) & ((1L << 52) - 1);
    double x = Math.scalb(1 + nudged * 0x1p-52, exponent);
    return random.nextBoolean() ? x : -x;
  }
}
