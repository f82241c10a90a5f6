package dev.lanewise.internal.complex;

import static dev.lanewise.internal.arithmetic.ErrorFree.sumError;
import static dev.lanewise.internal.arithmetic.Fused.fma;

/** The quotient {@code z conj(w) / |w|^2}, in doubled precision until each component is rounded. */
final class Divide extends Elementary {
  private final Doubled norm = new Doubled();
  private final Doubled part = new Doubled();
  private final ScaledProducts scaledNorm = new ScaledProducts();
  private final ScaledProducts scaledPart = new ScaledProducts();

  @Override
  void enable(double x, double y) {
    norm.norm(u, v);
    double reciprocal = 1 / norm.high;
    norm.set(reciprocal, fma(-reciprocal, norm.low, fma(-reciprocal, norm.high, 1)) * reciprocal);
    set(component(x, u, y, v), component(y, u, x, -v));
  }

  /** Returns {@code ab + cd} times the reciprocal that {@link #norm} now holds. */
  private double component(double a, double b, double c, double d) {
    double ab = a * b;
    double cd = c * d;
    double sum = ab + cd;
    // The error is subtracted, since adding +0 would lose the sign of a zero.
    double excess = (fma(a, -b, ab) + fma(c, -d, cd)) - sumError(ab, cd, sum);
    double high = sum - excess;
    part.set(high, (sum - high) - excess);
    return Bits.withSignOf(part.times(norm), high);
  }

  @Override
  void handle(double x, double y) {
    if (u == 0 && v == 0) {
      set(x / u, y / u);
    } else if (!isFinite(u, v)) {
      double size = isFinite(x, y) && isInfinite(u, v) ? 0 : Double.NaN;
      setDirection(x / 2, y / 2, direction(u), direction(v), size);
    } else if (isInfinite(x, y)) {
      // As in a product, the plain formula stands unless it leaves no trace of the infinity.
      set(x * u + y * v, y * u - x * v);
      if (Double.isNaN(re) && Double.isNaN(im)) {
        setDirection(direction(x), direction(y), u, v, Double.POSITIVE_INFINITY);
      }
    } else if (isFinite(x, y)) {
      scaledNorm.of(u, u, v, v);
      re = scaledComponent(x, u, y, v);
      reRounded = scaledPart.isRounded();
      im = scaledComponent(y, u, -x, v);
      imRounded = scaledPart.isRounded();
    } else {
      set(Double.NaN, Double.NaN);
    }
  }

  private void setDirection(double a, double b, double c, double d, double size) {
    set((a * c + b * d) * size, (b * c - a * d) * size);
  }

  private double scaledComponent(double a, double b, double c, double d) {
    scaledPart.of(a, b, c, d);
    scaledPart.divide(scaledNorm);
    return scaledPart.value();
  }
}
