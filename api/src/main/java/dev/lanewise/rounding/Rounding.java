package dev.lanewise.rounding;

import dev.lanewise.internal.rounding.Grid;
import dev.lanewise.internal.rounding.RoundingPlan;
import dev.lanewise.internal.rounding.RoundingPlan.Subnormals;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A format and all options for rounding to it. Instances are immutable, and threads may share them.
 */
public final class Rounding {
  private record Options(
      Format format,
      Mode mode,
      Underflow underflow,
      boolean exponentLimit,
      boolean saturation,
      double bitFlips,
      long seed) {}

  private final Options options;

  private Rounding(
      Format format,
      Mode mode,
      Underflow underflow,
      boolean exponentLimit,
      boolean saturation,
      double bitFlips,
      long seed) {
    Objects.requireNonNull(format, "format");
    Objects.requireNonNull(mode, "mode");
    Objects.requireNonNull(underflow, "underflow");
    options = new Options(format, mode, underflow, exponentLimit, saturation, bitFlips, seed);
  }

  /**
   * Returns rounding to nearest even, with subnormals and the exponent limit, without saturation or
   * bit flips, and with seed 0.
   */
  public static Rounding to(Format format) {
    return new Rounding(format, Mode.NEAREST_EVEN, Underflow.GRADUAL, true, false, 0, 0);
  }

  /** Returns these options with another mode. */
  public Rounding withMode(Mode mode) {
    return new Rounding(
        format(), mode, underflow(), exponentLimit(), saturation(), bitFlips(), seed());
  }

  /**
   * Returns these options with or without subnormals. Without them, a result that would be
   * subnormal is flushed to a zero of its sign, in every mode.
   */
  public Rounding withSubnormals(boolean on) {
    return withUnderflow(on ? Underflow.GRADUAL : Underflow.FLUSH);
  }

  /** Returns these options with another treatment of results that would be subnormal. */
  public Rounding withUnderflow(Underflow underflow) {
    return new Rounding(
        format(), mode(), underflow, exponentLimit(), saturation(), bitFlips(), seed());
  }

  /**
   * Returns these options with or without the format's exponent limit. Without it only the
   * precision counts: range, special values and subnormals are those of the double or float that
   * holds the result.
   */
  public Rounding withExponentLimit(boolean on) {
    return new Rounding(format(), mode(), underflow(), on, saturation(), bitFlips(), seed());
  }

  /**
   * Returns these options with or without saturation. With it, an overflow gives the largest number
   * in every mode, and is still flagged. So does an infinity, which is then inexact.
   */
  public Rounding withSaturation(boolean on) {
    return new Rounding(format(), mode(), underflow(), exponentLimit(), on, bitFlips(), seed());
  }

  /**
   * Returns these options with soft errors: with the given probability, a rounded result has one of
   * its t - 1 stored significand bits flipped. A flip raises no flag, is not made to or from
   * infinity or NaN, and leaves zero alone unless the format's own subnormals are in use.
   *
   * @throws IllegalArgumentException unless the probability is from 0 to 1
   */
  public Rounding withBitFlips(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException(
          "the probability of a bit flip must be from 0 to 1, but is " + probability);
    }
    return new Rounding(
        format(),
        mode(),
        underflow(),
        exponentLimit(),
        saturation(),
        Math.abs(probability),
        seed());
  }

  /** Returns these options with another seed for the stochastic modes and the bit flips. */
  public Rounding withSeed(long seed) {
    return new Rounding(
        format(), mode(), underflow(), exponentLimit(), saturation(), bitFlips(), seed);
  }

  /** Returns the format. */
  public Format format() {
    return options.format();
  }

  /** Returns the mode. */
  public Mode mode() {
    return options.mode();
  }

  /** Tells whether subnormal results are kept. */
  public boolean subnormals() {
    return underflow() == Underflow.GRADUAL;
  }

  /** Returns the treatment of results that would be subnormal. */
  public Underflow underflow() {
    return options.underflow();
  }

  /** Tells whether the format's range of exponents applies. */
  public boolean exponentLimit() {
    return options.exponentLimit();
  }

  /** Tells whether overflow always gives the largest number. */
  public boolean saturation() {
    return options.saturation();
  }

  /** Returns the probability of a bit flip. */
  public double bitFlips() {
    return options.bitFlips();
  }

  /** Returns the seed. */
  public long seed() {
    return options.seed();
  }

  /** Returns the plan for results that are held in floats, or else in doubles. */
  RoundingPlan plan(boolean floats) {
    Grid grid = exponentLimit() ? format().grid() : Grid.unlimited(format().precision());
    return new RoundingPlan(
        floats ? grid.floats() : grid,
        mode().rule,
        exponentLimit() ? underflow().subnormals : Subnormals.KEPT,
        saturation(),
        bitFlips(),
        seed());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rounding rounding && options.equals(rounding.options);
  }

  @Override
  public int hashCode() {
    return options.hashCode();
  }

  @Override
  public String toString() {
    return options.toString().replace("Options", "Rounding");
  }
}
