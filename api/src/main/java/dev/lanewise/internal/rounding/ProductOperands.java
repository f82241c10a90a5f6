package dev.lanewise.internal.rounding;

import dev.lanewise.internal.call.SampleData;
import dev.lanewise.internal.memory.Overlaps;
import dev.lanewise.internal.memory.View;

/** The two operands of a dot product or a matrix product, which are read whole. */
final class ProductOperands {
  /** Enough for any sample call, and never changed. */
  static final ProductOperands SAMPLE = sample();

  final View x = new View();
  final View y = new View();

  /** The columns of x, and those of y. */
  int n;

  int p;

  private final View out = new View();
  private final Overlaps overlaps = new Overlaps();

  private static ProductOperands sample() {
    int side = ElementBlock.CAPACITY / 16;
    double[] numbers = SampleData.elements(2 * side, false);
    ProductOperands factors = new ProductOperands();
    factors.point(side, 2, side, numbers, numbers, new double[side * side]);
    return factors;
  }

  /** Takes two equally long arrays or buffers, and returns their length. */
  int point(Object first, Object second) {
    int length = x.point(first, "x").count();
    y.point(second, "y").requireCount(length, "y");
    return length;
  }

  /** Takes an m x n and an n x p matrix, and checks the place for their product. */
  void point(int rows, int inner, int columns, Object first, Object second, Object product) {
    if (rows < 0 || inner < 0 || columns < 0) {
      throw new IllegalArgumentException(
          "impossible shape: m = " + rows + ", n = " + inner + ", p = " + columns);
    }
    n = inner;
    p = columns;
    x.point(first, "x").requireCount((long) rows * n, "x");
    y.point(second, "y").requireCount((long) n * p, "y");
    out.point(product, "out").requireCount((long) rows * p, "out");
    if (overlaps.between(out, x) || overlaps.between(out, y)) {
      throw new IllegalArgumentException("out overlaps a factor");
    }
  }

  /** Lets go of the caller's memory. */
  void clear() {
    x.clear();
    y.clear();
    out.clear();
  }
}
