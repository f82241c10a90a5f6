package dev.lanewise.rounding;

import dev.lanewise.internal.rounding.Encoding;
import dev.lanewise.internal.rounding.Grid;
import dev.lanewise.internal.rounding.Grid.Specials;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A binary floating-point format: a precision t, which counts the hidden bit, a range of exponents,
 * and whether it has infinities, NaN and -0. Its numbers are held in doubles. Instances are
 * immutable, and threads may share them.
 */
public final class Format {
  /** IEEE 754 half precision: t = 11, emax = 15. */
  public static final Format FP16 = custom(11, 15).as("fp16");

  /** Single precision's range in 16 bits: t = 8, emax = 127. */
  public static final Format BFLOAT16 = custom(8, 127).as("bfloat16");

  /** NVIDIA's TensorFloat-32: t = 11, emax = 127. */
  public static final Format TF32 = custom(11, 127).as("tf32");

  /** IEEE 754 single precision: t = 24, emax = 127. */
  public static final Format FP32 = custom(24, 127).as("fp32");

  /** IEEE 754 double precision: t = 53, emax = 1023. */
  public static final Format FP64 = custom(53, 1023).as("fp64");

  /**
   * The Open Compute Project's 8-bit format with t = 4 and exponents from -6 to 8. Its largest
   * number is 448. It has no infinities: NaN takes their place.
   */
  public static final Format E4M3 =
      custom(4, -6, 8).withInfinity(false).withLargest(448).as("e4m3");

  /** The Open Compute Project's 8-bit format with t = 3, emax = 15. */
  public static final Format E5M2 = custom(3, 15).as("e5m2");

  /** The 8-bit format with t = 4, exponents from -7 to 7, and neither infinities nor -0. */
  public static final Format E4M3FNUZ =
      custom(4, -7, 7).withInfinity(false).withNegativeZero(false).as("e4m3fnuz");

  /** The 8-bit format with t = 3, exponents from -15 to 15, and neither infinities nor -0. */
  public static final Format E5M2FNUZ =
      custom(3, -15, 15).withInfinity(false).withNegativeZero(false).as("e5m2fnuz");

  /** The Open Compute Project's 4-bit format, without infinities or NaN. It ends at 6. */
  public static final Format E2M1 = custom(2, 0, 2).withInfinity(false).withNaN(false).as("e2m1");

  /** The Open Compute Project's 6-bit format with t = 4, without infinities or NaN, up to 7.5. */
  public static final Format E2M3 = custom(4, 0, 2).withInfinity(false).withNaN(false).as("e2m3");

  /** The Open Compute Project's 6-bit format with t = 3, without infinities or NaN, up to 28. */
  public static final Format E3M2 = custom(3, -2, 4).withInfinity(false).withNaN(false).as("e3m2");

  private final Grid grid;
  private final Encoding encoding;
  private final @Nullable String name;

  private Format(Grid grid, @Nullable String name) {
    this.grid = grid;
    this.name = name;
    encoding = new Encoding(grid);
  }

  private Format as(String newName) {
    return new Format(grid, newName);
  }

  /**
   * Returns the format in the manner of IEEE 754 with precision t and exponents from 1 - emax to
   * emax.
   *
   * @throws IllegalArgumentException unless t is from 2 to 53 and emax from 1 to 1023
   */
  public static Format custom(int t, int emax) {
    requireRange("emax", emax, 1, Double.MAX_EXPONENT);
    return custom(t, 1 - emax, emax);
  }

  /**
   * Returns the format with precision t, exponents from emin to emax, infinities, NaN and -0.
   *
   * @throws IllegalArgumentException unless t is from 2 to 53, emin from -1022 to 127, and emax
   *     from emin, or from -126, to 1023. So every format has numbers that are normal floats.
   */
  public static Format custom(int t, int emin, int emax) {
    requireRange("the precision t", t, 2, Grid.DOUBLE_PRECISION);
    requireRange("emin", emin, Double.MIN_EXPONENT, Float.MAX_EXPONENT);
    requireRange("emax", emax, Math.max(emin, Float.MIN_EXPONENT), Double.MAX_EXPONENT);
    return new Format(Grid.of(t, emin, Grid.largest(t, emax), Specials.ALL), null);
  }

  private static void requireRange(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", but is " + value);
    }
  }

  /** Returns the formats that have names. */
  static List<Format> standard() {
    return List.of(
        FP16, BFLOAT16, TF32, FP32, FP64, E4M3, E5M2, E4M3FNUZ, E5M2FNUZ, E2M1, E2M3, E3M2);
  }

  /**
   * Returns the standard format that prints as {@code name}, in either case. {@code half} is fp16,
   * {@code bf16} is bfloat16, and {@code e4m3fn} is e4m3.
   *
   * @throws IllegalArgumentException if there is none, with the names that there are
   */
  public static Format named(String name) {
    return switch (Objects.requireNonNull(name, "name").toLowerCase(Locale.ROOT)) {
      case "half" -> FP16;
      case "bf16" -> BFLOAT16;
      case "e4m3fn" -> E4M3;
      default -> Names.find("format", name, standard());
    };
  }

  /**
   * Returns this format with or without infinities. Without them NaN takes their place, or the
   * largest number if there is no NaN either.
   */
  public Format withInfinity(boolean on) {
    return with(largest(), new Specials(on, hasNaN(), hasNegativeZero()));
  }

  /** Returns this format with or without NaN. Without it, rounding a NaN raises {@code INVALID}. */
  public Format withNaN(boolean on) {
    return with(largest(), new Specials(hasInfinity(), on, hasNegativeZero()));
  }

  /** Returns this format with or without -0. Without it, every zero result is +0. */
  public Format withNegativeZero(boolean on) {
    return with(largest(), new Specials(hasInfinity(), hasNaN(), on));
  }

  /**
   * Returns this format with another largest number, as when NaN takes the last significand.
   *
   * @throws IllegalArgumentException unless the number has t bits and the exponent emax
   */
  public Format withLargest(double largest) {
    if (!(largest > 0)
        || Math.getExponent(largest) != maxExponent()
        || largest % Math.scalb(epsilon(), maxExponent()) != 0) {
      throw new IllegalArgumentException(
          "the largest number must have "
              + precision()
              + " bits and the exponent "
              + maxExponent()
              + ", but is "
              + largest);
    }
    return with(largest, grid.specials());
  }

  private Format with(double largest, Specials specials) {
    Grid changed = Grid.of(precision(), minExponent(), largest, specials);
    return changed.equals(grid) ? this : new Format(changed, null);
  }

  /** Returns t, the bits of a significand, the hidden one included. */
  public int precision() {
    return grid.precision();
  }

  /** Returns emin, the exponent of the least normal number. */
  public int minExponent() {
    return Math.getExponent(leastNormal());
  }

  /** Returns emax, the exponent of the largest number. */
  public int maxExponent() {
    return Math.getExponent(largest());
  }

  /** Returns 2^-t, which bounds the relative error of rounding to nearest in the normal range. */
  public double unitRoundoff() {
    return Math.scalb(1.0, -precision());
  }

  /** Returns 2^(1 - t), the gap from 1 to the next number. */
  public double epsilon() {
    return 2 * unitRoundoff();
  }

  /** Returns the largest finite number. */
  public double largest() {
    return grid.largest();
  }

  /** Returns the least positive normal number. */
  public double leastNormal() {
    return grid.leastNormal();
  }

  /** Returns the least positive subnormal number. */
  public double leastSubnormal() {
    return leastNormal() * epsilon();
  }

  /** Tells whether the format has infinities. */
  public boolean hasInfinity() {
    return grid.specials().infinity();
  }

  /** Tells whether the format has NaN. */
  public boolean hasNaN() {
    return grid.specials().nan();
  }

  /** Tells whether the format has -0. */
  public boolean hasNegativeZero() {
    return grid.specials().negativeZero();
  }

  /**
   * Returns the width of a bit pattern. Its leading bit is the sign, and the others count the
   * magnitudes from zero up, as in IEEE 754. Infinity follows the largest number, and NaN has the
   * patterns that are left, that of -0 included if the format has none.
   */
  public int bits() {
    return encoding.bits();
  }

  /**
   * Returns the bit pattern of a number of this format. {@link Rounder} makes such numbers. All
   * NaNs have one pattern.
   *
   * @throws IllegalArgumentException if the format does not hold x, or has more than 16 bits
   */
  public int encode(double x) {
    requireBits(Short.SIZE);
    int pattern = encoding.encode(x);
    if (pattern < 0) {
      throw new IllegalArgumentException(x + " is not in the format " + this);
    }
    return pattern;
  }

  /** {@linkplain #encode(double) Encodes} each element, for a format of up to 8 bits. */
  public void encode(double[] x, byte[] out) {
    requireArrays(Byte.SIZE, x.length, out.length);
    for (int i = 0; i < x.length; i++) {
      out[i] = (byte) encode(x[i]);
    }
  }

  /** {@linkplain #encode(double) Encodes} each element, for a format of up to 8 bits. */
  public void encode(float[] x, byte[] out) {
    requireArrays(Byte.SIZE, x.length, out.length);
    for (int i = 0; i < x.length; i++) {
      out[i] = (byte) encode(x[i]);
    }
  }

  /** {@linkplain #encode(double) Encodes} each element. */
  public void encode(double[] x, short[] out) {
    requireArrays(Short.SIZE, x.length, out.length);
    for (int i = 0; i < x.length; i++) {
      out[i] = (short) encode(x[i]);
    }
  }

  /** {@linkplain #encode(double) Encodes} each element. */
  public void encode(float[] x, short[] out) {
    requireArrays(Short.SIZE, x.length, out.length);
    for (int i = 0; i < x.length; i++) {
      out[i] = (short) encode(x[i]);
    }
  }

  /**
   * Returns the number with a given bit pattern.
   *
   * @throws IllegalArgumentException if the pattern is wider than the format, or that than 16 bits
   */
  public double decode(int pattern) {
    requireBits(Short.SIZE);
    if (pattern >>> bits() != 0) {
      throw new IllegalArgumentException(
          pattern + " is not a pattern of the " + bits() + " bits of " + this);
    }
    return encoding.decode(pattern);
  }

  /** {@linkplain #decode(int) Decodes} unsigned bytes, for a format of up to 8 bits. */
  public void decode(byte[] patterns, double[] out) {
    requireArrays(Byte.SIZE, patterns.length, out.length);
    for (int i = 0; i < out.length; i++) {
      out[i] = decode(Byte.toUnsignedInt(patterns[i]));
    }
  }

  /** As {@link #decode(byte[], double[])}, for a format whose numbers are all floats. */
  public void decode(byte[] patterns, float[] out) {
    requireArrays(Byte.SIZE, patterns.length, out.length);
    requireFloats();
    for (int i = 0; i < out.length; i++) {
      out[i] = (float) decode(Byte.toUnsignedInt(patterns[i]));
    }
  }

  /** {@linkplain #decode(int) Decodes} unsigned shorts. */
  public void decode(short[] patterns, double[] out) {
    requireArrays(Short.SIZE, patterns.length, out.length);
    for (int i = 0; i < out.length; i++) {
      out[i] = decode(Short.toUnsignedInt(patterns[i]));
    }
  }

  /** As {@link #decode(short[], double[])}, for a format whose numbers are all floats. */
  public void decode(short[] patterns, float[] out) {
    requireArrays(Short.SIZE, patterns.length, out.length);
    requireFloats();
    for (int i = 0; i < out.length; i++) {
      out[i] = (float) decode(Short.toUnsignedInt(patterns[i]));
    }
  }

  private void requireArrays(int width, int length, int outLength) {
    requireBits(width);
    if (outLength != length) {
      throw new IllegalArgumentException("out has " + outLength + " elements, but needs " + length);
    }
  }

  private void requireBits(int width) {
    if (bits() > width) {
      throw new IllegalArgumentException(
          this + " has " + bits() + " bits, but a pattern can have only " + width);
    }
  }

  private void requireFloats() {
    if (largest() > Float.MAX_VALUE || leastSubnormal() < Float.MIN_VALUE) {
      throw new IllegalArgumentException(this + " has numbers that are not floats");
    }
  }

  Grid grid() {
    return grid;
  }

  /** Formats are equal if they hold the same numbers, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Format format && grid.equals(format.grid);
  }

  @Override
  public int hashCode() {
    return grid.hashCode();
  }

  /** Returns a name such as {@code fp16}, {@code custom(5, 7)} or {@code custom(5, -2, 7)}. */
  @Override
  public String toString() {
    if (name != null) {
      return name;
    }
    String emin = minExponent() == 1 - maxExponent() ? "" : minExponent() + ", ";
    return ("custom(" + precision() + ", " + emin + maxExponent() + ")")
        + (largest() == Grid.largest(precision(), maxExponent()) ? "" : " up to " + largest())
        + (hasInfinity() ? "" : ", no infinity")
        + (hasNaN() ? "" : ", no NaN")
        + (hasNegativeZero() ? "" : ", no -0");
  }
}
