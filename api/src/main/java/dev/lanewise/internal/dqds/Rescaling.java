package dev.lanewise.internal.dqds;

import static dev.lanewise.internal.arithmetic.Fused.fma;

/**
 * The factor by which each sweep of {@link RootFreeQr} multiplies the matrix. Their product wanders
 * over one binade, so every significand is new in every sweep.
 */
public final class Rescaling {
  /** The product of the factors, in two parts. */
  private double scale;

  private double scaleLow;

  /** Returns a sweep's factor, which has an exact square. Sweeps come in order, from zero. */
  public double next(int sweep) {
    double before = sweep == 0 ? 1 : scale;
    double beforeLow = sweep == 0 ? 0 : scaleLow;
    double factor = (float) (fma(Dither.random(sweep), 0.375, 1.125) / before);
    scale = before * factor;
    scaleLow = fma(beforeLow, factor, fma(before, factor, -scale));
    return factor;
  }

  /** Returns the number that undoes all factors so far. */
  public double inverse() {
    return 1 / (scale + scaleLow);
  }
}
