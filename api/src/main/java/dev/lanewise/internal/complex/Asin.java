package dev.lanewise.internal.complex;

/** The inverse sine, cut along the real axis beyond -1 and 1. */
final class Asin extends Elementary {
  private final Ellipse ellipse = new Ellipse();

  @Override
  void enable(double x, double y) {
    ellipse.of(x, y);
    set(ellipse.arcsine(x), Bits.flip(ellipse.height, y));
  }

  @Override
  void handle(double x, double y) {
    set(ellipse.ofAny(x, y, true), Math.copySign(ellipse.height, y));
  }
}
