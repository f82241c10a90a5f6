package dev.lanewise.internal.complex;

/** The inverse cosine, cut along the real axis beyond -1 and 1. */
final class Acos extends Elementary {
  private final Ellipse ellipse = new Ellipse();

  @Override
  void enable(double x, double y) {
    ellipse.of(x, y);
    set(ellipse.arccosine(x), Bits.flip(ellipse.height, -y));
  }

  @Override
  void handle(double x, double y) {
    set(ellipse.ofAny(x, y, false), -Math.copySign(ellipse.height, y));
  }
}
