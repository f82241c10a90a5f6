package dev.lanewise.internal.complex;

/** The modulus (section 4.1), with the rounding errors of the squares and the root put back. */
final class Abs extends Elementary {
  /** With so many binades between the components, the modulus rounds to the larger. */
  private static final long LOPSIDED = 30L << Bits.FRACTION_WIDTH;

  /**
   * Moves huge or tiny components to where their squares, and those squares' errors, are normal.
   */
  private static final double SCALE = 0x1p600;

  private final Doubled modulus = new Doubled();

  @Override
  void enable(double x, double y) {
    modulus.norm(x, y);
    modulus.roughRoot(modulus.high, modulus.low);
    re = modulus.high + modulus.low;
  }

  @Override
  void handle(double x, double y) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    // The bits of a magnitude are nearly its logarithm.
    long excess = Double.doubleToRawLongBits(a) - Double.doubleToRawLongBits(b);
    double large = Bits.select(excess < 0, b, a);
    if (!Double.isFinite(large)) {
      re = Double.isInfinite(x) || Double.isInfinite(y) ? Double.POSITIVE_INFINITY : Double.NaN;
    } else if (Math.abs(excess) > LOPSIDED || a == 0 || b == 0) {
      re = large;
    } else {
      double scale =
          large > Domain.HUGE ? 1 / SCALE : a < Domain.TINY || b < Domain.TINY ? SCALE : 1;
      enable(a * scale, b * scale);
      re /= scale;
    }
  }
}
