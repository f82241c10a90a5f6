package dev.lanewise.internal.complex;

/** {@code log|z| + i arg z} (section 4.4). */
final class Log extends Elementary {
  final HalfLog logarithm = new HalfLog();
  final Atan2 angle = new Atan2();

  @Override
  void enable(double x, double y) {
    set(logarithm.ofSquares(x, y), angle.of(y, x));
  }

  @Override
  void handle(double x, double y) {
    set(logarithm.ofAnySquares(x, y, 0), angle.ofAny(y, x));
  }
}
