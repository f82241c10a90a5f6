package dev.lanewise.internal.complex;

/** The inverse hyperbolic cosine, cut along the real axis below 1. */
final class Acosh extends Elementary {
  private final Ellipse ellipse = new Ellipse();

  @Override
  void enable(double x, double y) {
    ellipse.of(x, y);
    set(ellipse.height, Bits.flip(ellipse.arccosine(x), y));
  }

  @Override
  void handle(double x, double y) {
    double angle = ellipse.ofAny(x, y, false);
    set(ellipse.height, Math.copySign(angle, y));
  }
}
