package dev.lanewise.internal.complex;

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
import static dev.lanewise.internal.complex.Coefficients.SIN_0;
import static dev.lanewise.internal.complex.Coefficients.SIN_1;
import static dev.lanewise.internal.complex.Coefficients.SIN_2;
import static dev.lanewise.internal.complex.Coefficients.SIN_3;
import static dev.lanewise.internal.complex.Coefficients.SIN_4;
import static dev.lanewise.internal.complex.Coefficients.SIN_5;
import static dev.lanewise.internal.complex.Coefficients.TWO_OVER_PI;

/** The sine and cosine of one finite angle in doubled precision, from a shared reduction. */
final class SinCos {
  /** The greatest angle that three pieces of pi/2 reduce: its quadrant number has 20 bits. */
  static final double LIMIT = 0x1p20;

  final Doubled sin = new Doubled();
  final Doubled cos = new Doubled();
  private final Doubled remainder = new Doubled();

  void of(double angle) {
    double size = Math.abs(angle);
    long quadrant = size <= LIMIT ? reduce(size) : ExactReduction.reduce(size, remainder);
    nearZero(remainder.high, remainder.low);
    long odd = -(quadrant & 1);
    long sinSign = quadrant << 62 ^ Double.doubleToRawLongBits(angle);
    long cosSign = (quadrant + 1) << 62;
    double high = sin.high;
    double low = sin.low;
    sin.set(
        Bits.flip(Bits.blend(high, cos.high, odd), sinSign),
        Bits.flip(Bits.blend(low, cos.low, odd), sinSign));
    cos.set(
        Bits.flip(Bits.blend(cos.high, high, odd), cosSign),
        Bits.flip(Bits.blend(cos.low, low, odd), cosSign));
  }

  /**
   * Subtracts the pieces of a multiple of pi/2 one by one. Returns bits that end in the quadrant
   * number.
   */
  private long reduce(double size) {
    double rounded = fma(size, TWO_OVER_PI, Bits.ROUNDER);
    double k = rounded - Bits.ROUNDER;
    double exact = fma(k, -HALF_PI_0, size);
    double r = fma(k, -HALF_PI_1, exact);
    remainder.set(r, fma(k, -HALF_PI_2, fma(k, -HALF_PI_1, exact - r)));
    return Double.doubleToRawLongBits(rounded);
  }

  private void nearZero(double r, double rLow) {
    double z = r * r;
    double s = fma(fma(fma(fma(fma(z, SIN_5, SIN_4), z, SIN_3), z, SIN_2), z, SIN_1), z, SIN_0);
    double c = fma(fma(fma(fma(fma(z, COS_5, COS_4), z, COS_3), z, COS_2), z, COS_1), z, COS_0);
    double half = r * -0.5;
    double parabola = fma(half, r, 1);
    double cube = r * z;
    sin.normalize(r, fma(cube, s, rLow * parabola));
    cos.normalize(parabola, fma(fma(cube, c, -rLow), r, fma(half, r, 1 - parabola)));
  }
}
