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

  /** Begins a new matrix. */
  public void start() {
    scale = 1;
    scaleLow = 0;
  }

  /** Returns a sweep's factor, which has an exact square. */
  public double next(int sweep) {
    double factor = (float) (fma(Dither.random(sweep), 0.375, 1.125) / scale);
    double product = scale * factor;
    scaleLow = fma(scaleLow, factor, fma(scale, factor, -product));
    scale = product;
    return factor;
  }

  /** Returns the number that undoes all factors so far. */
  public double inverse() {
    return 1 / (scale + scaleLow);
  }
}
