package dev.lanewise.internal.complex;

/** The operations that treat each component alone, and so need no handler of their own. */
abstract class Componentwise extends Elementary {
  @Override
  final void handle(double x, double y) {
    enable(x, y);
  }

  static final class Add extends Componentwise {
    @Override
    void enable(double x, double y) {
      set(x + u, y + v);
    }
  }

  static final class Subtract extends Componentwise {
    @Override
    void enable(double x, double y) {
      set(x - u, y - v);
    }
  }

  static final class Conjugate extends Componentwise {
    @Override
    void enable(double x, double y) {
      set(x, -y);
    }
  }
}
