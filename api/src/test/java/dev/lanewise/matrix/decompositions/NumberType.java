package dev.lanewise.matrix.decompositions;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.ArrayView;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Doubles or floats. Tests hold both as doubles, and convert them around each call. */
enum NumberType {
  DOUBLE(0x1p-53, 1000),
  FLOAT(0x1p-24, 110);

  final double roundoff;

  /** Scaling by this power of two, either way, nearly reaches the end of the range. */
  final int extreme;

  NumberType(double roundoff, int extreme) {
    this.roundoff = roundoff;
    this.extreme = extreme;
  }

  /** An array of this type, for one problem. */
  record Argument(Object array, ArrayView view) {
    double[] doubles() {
      return array instanceof float[] floats
          ? IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray()
          : (double[]) array;
    }
  }

  /** Returns 2^exponent times some numbers, rounded to this type. */
  double[] round(double[] a, int exponent) {
    return Arrays.stream(a)
        .map(x -> Math.scalb(x, exponent))
        .map(x -> this == FLOAT ? (float) x : x)
        .toArray();
  }

  Argument input(double[] a, int... shape) {
    int[] all = IntStream.concat(IntStream.of(1), Arrays.stream(shape)).toArray();
    if (this == DOUBLE) {
      return new Argument(a, ArrayView.of(a, all));
    }
    float[] floats = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      floats[i] = (float) a[i];
    }
    return new Argument(floats, ArrayView.of(floats, all));
  }

  Argument output(int... shape) {
    double[] stale = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
    Arrays.fill(stale, 77);
    return input(stale, shape);
  }

  /** Requires an error of at most 15 n u. */
  void requireSmall(double error, int n, String name) {
    double ratio = error / (n * roundoff);
    assertTrue(ratio <= 15, () -> this + " " + name + " is " + ratio + " n u");
  }
}
