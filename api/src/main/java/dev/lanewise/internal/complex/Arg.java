package dev.lanewise.internal.complex;

/** The argument, from -pi to pi. */
final class Arg extends Elementary {
  private final Atan2 angle = new Atan2();

  @Override
  void enable(double x, double y) {
    re = angle.of(y, x);
  }

  @Override
  void handle(double x, double y) {
    re = angle.ofAny(y, x);
  }
}
