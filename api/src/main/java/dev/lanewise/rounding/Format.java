package dev.lanewise.rounding;

import dev.lanewise.internal.rounding.Grid;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A binary floating-point format: a precision t, which counts the hidden bit, and a range of
 * exponents. Its numbers are held in doubles. Instances are immutable, and threads may share them.
 */
public final class Format {
  /** IEEE 754 half precision: t = 11, emax = 15. */
  public static final Format FP16 = ieee("fp16", 11, 15);

  /** Single precision's range in 16 bits: t = 8, emax = 127. */
  public static final Format BFLOAT16 = ieee("bfloat16", 8, 127);

  /** NVIDIA's TensorFloat-32: t = 11, emax = 127. */
  public static final Format TF32 = ieee("tf32", 11, 127);

  /** IEEE 754 single precision: t = 24, emax = 127. */
  public static final Format FP32 = ieee("fp32", 24, 127);

  /** IEEE 754 double precision: t = 53, emax = 1023. */
  public static final Format FP64 = ieee("fp64", 53, 1023);

  /**
   * The Open Compute Project's 8-bit format with t = 4 and exponents from -6 to 8. Its largest
   * number is 448. It has no infinities: NaN takes their place.
   */
  public static final Format E4M3 = new Format("e4m3", 4, -6, 448, false);

  /** The Open Compute Project's 8-bit format with t = 3, emax = 15. */
  public static final Format E5M2 = ieee("e5m2", 3, 15);

  private final String name;
  private final int precision;
  private final int minExponent;
  private final double largest;
  private final boolean hasInfinity;

  private Format(String name, int precision, int minExponent, double largest, boolean hasInfinity) {
    this.name = name;
    this.precision = precision;
    this.minExponent = minExponent;
    this.largest = largest;
    this.hasInfinity = hasInfinity;
  }

  private static Format ieee(String name, int t, int emax) {
    return new Format(name, t, 1 - emax, Grid.largest(t, emax), true);
  }

  /**
   * Returns the format in the manner of IEEE 754 with precision t and exponents from 1 - emax to
   * emax.
   *
   * @throws IllegalArgumentException unless t is from 2 to 53 and emax from 1 to 1023
   */
  public static Format custom(int t, int emax) {
    if (t < 2 || t > FP64.precision) {
      throw new IllegalArgumentException("the precision t must be from 2 to 53, but is " + t);
    }
    if (emax < 1 || emax > Double.MAX_EXPONENT) {
      throw new IllegalArgumentException("emax must be from 1 to 1023, but is " + emax);
    }
    return ieee("custom(" + t + ", " + emax + ")", t, emax);
  }

  /** Returns the formats that have names. */
  static List<Format> standard() {
    return List.of(FP16, BFLOAT16, TF32, FP32, FP64, E4M3, E5M2);
  }

  /**
   * Returns the standard format that prints as {@code name}, in either case.
   *
   * @throws IllegalArgumentException if there is none, with the names that there are
   */
  public static Format named(String name) {
    return Names.find("format", name, standard());
  }

  /** Returns t, the bits of a significand, the hidden one included. */
  public int precision() {
    return precision;
  }

  /** Returns emin, the exponent of the least normal number. */
  public int minExponent() {
    return minExponent;
  }

  /** Returns emax, the exponent of the largest number. */
  public int maxExponent() {
    return Math.getExponent(largest);
  }

  /** Returns 2^-t, which bounds the relative error of rounding to nearest in the normal range. */
  public double unitRoundoff() {
    return Math.scalb(1.0, -precision);
  }

  /** Returns 2^(1 - t), the gap from 1 to the next number. */
  public double epsilon() {
    return 2 * unitRoundoff();
  }

  /** Returns the largest finite number. */
  public double largest() {
    return largest;
  }

  /** Returns the least positive normal number. */
  public double leastNormal() {
    return Math.scalb(1.0, minExponent);
  }

  /** Returns the least positive subnormal number. */
  public double leastSubnormal() {
    return leastNormal() * epsilon();
  }

  /** Tells whether the format has infinities, as all but {@link #E4M3} do. */
  public boolean hasInfinity() {
    return hasInfinity;
  }

  /** Formats are equal if they hold the same numbers, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Format format
        && precision == format.precision
        && minExponent == format.minExponent
        && largest == format.largest;
  }

  @Override
  public int hashCode() {
    return Objects.hash(precision, minExponent, largest);
  }

  /** Returns a name such as {@code fp16} or {@code custom(5, 7)}. */
  @Override
  public String toString() {
    return name;
  }
}
