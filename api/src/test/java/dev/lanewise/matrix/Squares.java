package dev.lanewise.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.testmatrices.FunctionOracle;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Plain arithmetic on row-major square matrices, for the tests of matrix functions. */
final class Squares {
  static final double U = 0x1p-53;

  private Squares() {}

  static int order(double[] a) {
    return (int) Math.round(Math.sqrt(a.length));
  }

  static MatrixBatch batch(double... a) {
    return MatrixBatch.wrap(order(a), order(a), a);
  }

  static double[] diagonal(double... d) {
    double[] a = new double[d.length * d.length];
    for (int i = 0; i < d.length; i++) {
      a[i * d.length + i] = d[i];
    }
    return a;
  }

  static double[] identity(int n) {
    return diagonal(IntStream.range(0, n).mapToDouble(i -> 1).toArray());
  }

  static double[] rotation(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return new double[] {cos, sin, -sin, cos};
  }

  static double[] times(double factor, double[] a) {
    return Arrays.stream(a).map(x -> factor * x).toArray();
  }

  static double[] times(double[] a, double[] b) {
    int n = order(a);
    double[] c = new double[a.length];
    for (int i = 0; i < c.length; i++) {
      for (int k = 0; k < n; k++) {
        c[i] += a[i / n * n + k] * b[k * n + i % n];
      }
    }
    return c;
  }

  static double[] plus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
  }

  static double[] transpose(double[] a) {
    int n = order(a);
    return IntStream.range(0, a.length).mapToDouble(i -> a[i % n * n + i / n]).toArray();
  }

  static double trace(double[] a) {
    return IntStream.range(0, order(a)).mapToDouble(i -> a[i * order(a) + i]).sum();
  }

  static double largest(double[] a) {
    return Arrays.stream(a).map(Math::abs).max().orElseThrow();
  }

  /** Returns the Frobenius norm. */
  static double norm(double[] a) {
    return Arrays.stream(a).reduce(0, Math::hypot);
  }

  static float[] narrow(double[] a) {
    float[] floats = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      floats[i] = (float) a[i];
    }
    return floats;
  }

  static double[] widen(float[] a) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i]).toArray();
  }

  /** Asserts that each entry has at most a given relative error. */
  static void assertEntries(double[] expected, double[] actual, double tolerance) {
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], tolerance * Math.abs(expected[i]), "entry " + i);
    }
  }

  /**
   * Asserts an error within a multiple of u times the condition number, or of u, and returns it.
   */
  static double assertStable(FunctionOracle oracle, double[] x, double multiple) {
    double ratio = oracle.relativeError(x) / (U * Math.max(1, oracle.condition()));
    assertTrue(ratio <= multiple, () -> ratio + " u cond at order " + order(x));
    return ratio;
  }
}
