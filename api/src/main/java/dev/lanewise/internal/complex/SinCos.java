package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.productError;
import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.complex.Coefficients.COS_0;
import static dev.lanewise.internal.complex.Coefficients.COS_1;
import static dev.lanewise.internal.complex.Coefficients.COS_2;
import static dev.lanewise.internal.complex.Coefficients.COS_3;
import static dev.lanewise.internal.complex.Coefficients.COS_4;
import static dev.lanewise.internal.complex.Coefficients.COS_5;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_0;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_1;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_2;
import static dev.lanewise.internal.complex.Coefficients.HALF_PI_LOW;
import static dev.lanewise.internal.complex.Coefficients.SIN_0;
import static dev.lanewise.internal.complex.Coefficients.SIN_1;
import static dev.lanewise.internal.complex.Coefficients.SIN_2;
import static dev.lanewise.internal.complex.Coefficients.SIN_3;
import static dev.lanewise.internal.complex.Coefficients.SIN_4;
import static dev.lanewise.internal.complex.Coefficients.SIN_5;
import static dev.lanewise.internal.complex.Coefficients.TWO_OVER_PI;

/**
 * The sine and cosine of one finite angle in doubled precision, from a shared reduction. The signs
 * of the quadrant are kept apart, since it costs less to apply them to a rounded result.
 */
final class SinCos {
  /** The greatest angle that three pieces of pi/2 reduce: its quadrant number has 20 bits. */
  static final double LIMIT = 0x1p20;

  final Doubled sin = new Doubled();
  final Doubled cos = new Doubled();

  /** The top bit tells whether to negate {@link #sin}. */
  long sinSign;

  long cosSign;

  private final Doubled remainder = new Doubled();
  private final Doubled nearSin = new Doubled();
  private final Doubled nearCos = new Doubled();
  private boolean oddQuadrant;

  /** Subtracts the pieces of a multiple of pi/2 one by one. */
  void reduce(double angle) {
    double size = Math.abs(angle);
    double rounded = fma(size, TWO_OVER_PI, Bits.ROUNDER);
    double k = rounded - Bits.ROUNDER;
    double exact = fma(k, -HALF_PI_0, size);
    double r = fma(k, -HALF_PI_1, exact);
    remainder.set(r, fma(k, -HALF_PI_2, fma(k, -HALF_PI_1, exact - r)));
    setQuadrant(Double.doubleToRawLongBits(rounded));
    sinSign ^= Double.doubleToRawLongBits(angle);
  }

  void reduceAny(double angle) {
    if (Math.abs(angle) <= LIMIT) {
      reduce(angle);
    } else {
      setQuadrant(ExactReduction.reduce(Math.abs(angle), remainder));
      sinSign ^= Double.doubleToRawLongBits(angle);
    }
  }

  /** Reduces {@code angle + quarters pi/2}, with an absolute error of about 2^-86. */
  void reduce(Doubled angle, long quarters) {
    double rounded = fma(angle.high, TWO_OVER_PI, Bits.ROUNDER);
    double k = rounded - Bits.ROUNDER;
    remainder.sum(fma(k, -HALF_PI_0, angle.high), fma(k, -HALF_PI_LOW, angle.low));
    setQuadrant(Double.doubleToRawLongBits(rounded) + quarters);
  }

  /** As {@link #reduce(Doubled, long)}, for any normalized angle, which it overwrites. */
  void reduceAny(Doubled angle, long quarters) {
    while (Math.abs(angle.high) > LIMIT) {
      long sign = Double.doubleToRawLongBits(angle.high);
      long quadrant = ExactReduction.reduce(Math.abs(angle.high), remainder);
      remainder.flip(sign);
      quarters += sign < 0 ? -quadrant : quadrant;
      angle.sum(angle.low, remainder);
    }
    reduce(angle, quarters);
  }

  /** Takes bits that end in the quadrant number. */
  private void setQuadrant(long quadrant) {
    sinSign = quadrant << 62;
    long parity = sinSign + sinSign;
    // A comparison of doubles spares lanes the casts around each choice.
    oddQuadrant = Double.longBitsToDouble(parity | Double.doubleToRawLongBits(1)) < 0;
    cosSign = sinSign ^ parity;
  }

  /** Evaluates both at the reduced angle. They are not normalized. */
  void evaluate() {
    expand();
    place();
  }

  /** Gives normalized results, and takes the rounding errors of r^3 out of the sine. */
  void evaluatePrecisely() {
    double r = remainder.high;
    double z = r * r;
    expand();
    double cubeLow = fma(r, productError(r, r, z), productError(r, z, r * z));
    nearSin.normalize(nearSin.high, fma(cubeLow, SIN_0, nearSin.low));
    nearCos.normalize();
    place();
  }

  private void expand() {
    double rLow = remainder.low;
    double r = remainder.high;
    double z = r * r;
    double cube = r * z;
    double half = r * -0.5;
    double parabola = fma(half, r, 1);
    double s = fma(fma(fma(fma(fma(z, SIN_5, SIN_4), z, SIN_3), z, SIN_2), z, SIN_1), z, SIN_0);
    double sine = fma(cube, s, r);
    nearSin.set(sine, fma(rLow, parabola, fma(cube, s, r - sine)));
    double c = fma(fma(fma(fma(fma(z, COS_5, COS_4), z, COS_3), z, COS_2), z, COS_1), z, COS_0);
    nearCos.set(parabola, fma(fma(cube, c, -rLow), r, fma(half, r, 1 - parabola)));
  }

  private void place() {
    sin.select(oddQuadrant, nearCos, nearSin);
    cos.select(oddQuadrant, nearSin, nearCos);
  }

  /** Returns the sine times a positive normalized number. */
  double sinTimes(Doubled factor) {
    return Bits.flip(factor.times(sin), sinSign);
  }

  /** Returns the cosine times a positive normalized number. */
  double cosTimes(Doubled factor) {
    return Bits.flip(factor.times(cos), cosSign);
  }
}
