package dev.lanewise.matrix.decompositions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Flags;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.decompositions.NumberType.Argument;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Real symmetric or complex Hermitian matrices. Oracles see X + iY as the real [X, -Y; Y, X]. */
enum Field {
  REAL(1),
  COMPLEX(2);

  final int parts;

  Field(int parts) {
    this.parts = parts;
  }

  /** One problem's eigenpairs, and the values of a call without vectors. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(double[] values, double[] vectors, double[] valuesAlone, int flags) {}

  /** Returns spectra of norm about 1 that are hard in different ways. */
  static List<double[]> spectra(int n) {
    List<IntToDoubleFunction> shapes =
        List.of(
            i -> Math.sin(1 + 7 * i),
            i -> 1,
            i -> i < n / 2 ? 2 : -2,
            i -> 1 - 0x1p-52 * i,
            i -> 1 - 1e-7 * i,
            i -> i == 0 ? 1 : 0,
            i -> i < n - 1 ? 1.0 / (i + 1) : 0,
            i -> StrictMath.pow(-1e-3, i),
            i -> i == 0 ? 1 : 1e-9 * i,
            i -> 0);
    return shapes.stream().map(f -> IntStream.range(0, n).mapToDouble(f).toArray()).toList();
  }

  /** Returns a matrix with the given eigenvalues, up to rounding, and random vectors. */
  double[] withEigenvalues(double[] values, long seed) {
    int n = values.length;
    double[] real = DenseMatrices.withEigenvalues(values, seed);
    if (this == REAL) {
      return real;
    }
    double[] angles = new Random(seed).doubles(n, 0, 7).toArray();
    double[] x = new double[n * n];
    double[] y = new double[n * n];
    Arrays.setAll(x, i -> real[i] * StrictMath.cos(angles[i / n] - angles[i % n]));
    Arrays.setAll(y, i -> real[i] * StrictMath.sin(angles[i / n] - angles[i % n]));
    double[] re = DenseMatrices.rotated(n, x, seed + 1);
    double[] im = DenseMatrices.rotated(n, y, seed + 1);
    double[] a = new double[2 * n * n];
    for (int i = 0; i < n * n; i++) {
      a[2 * i] = (re[i] + re[i % n * n + i / n]) / 2;
      a[2 * i + 1] = (im[i] - im[i % n * n + i / n]) / 2;
    }
    return a;
  }

  /** Returns a real matrix as one of this field. */
  double[] lift(double[] real) {
    double[] a = new double[parts * real.length];
    Arrays.setAll(a, i -> i % parts == 0 ? real[i / parts] : 0);
    return a;
  }

  /** Returns D A D, for the powers of two in D. */
  double[] graded(double[] a, int[] exponents) {
    int n = exponents.length;
    double[] b = new double[a.length];
    Arrays.setAll(b, i -> Math.scalb(a[i], exponents[i / parts / n] + exponents[i / parts % n]));
    return b;
  }

  /** Returns the real form of a square matrix. */
  double[] embed(int n, double[] a) {
    int size = parts * n;
    double[] b = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double entry = a[parts * (i % n * n + j % n) + (i / n == j / n ? 0 : 1)];
        b[i * size + j] = i / n < j / n ? -entry : entry;
      }
    }
    return b;
  }

  /** Returns the eigenvalues that go with the columns of the vectors' real form. */
  double[] repeat(double[] values) {
    return IntStream.range(0, parts * values.length)
        .mapToDouble(i -> values[i % values.length])
        .toArray();
  }

  /** Requires the j-th eigenvalue of K x = λ M x to lie within a distance of a number. */
  void requireEigenvalue(int n, double[] k, double[] m, int j, double value, double distance) {
    int size = parts * n;
    assertTrue(
        ExactProducts.countBelow(size, embed(n, k), embed(n, m), value - distance) <= parts * j);
    assertTrue(
        ExactProducts.countBelow(size, embed(n, k), embed(n, m), value + distance) > parts * j);
  }

  /**
   * Requires ascending values, and that each vector's largest entry is real and positive. Rounding
   * doubles to floats may lift another entry above it.
   */
  void requireConventions(NumberType type, Solution solution) {
    int n = solution.values.length;
    double slack = type == NumberType.FLOAT ? 1 + 2 * type.roundoff : 1;
    for (int j = 0; j < n; j++) {
      assertTrue(j == 0 || solution.values[j - 1] <= solution.values[j]);
      double largest = 0;
      double positive = 0;
      for (int at = parts * j; at < parts * n * n; at += parts * n) {
        double im = parts == 2 ? solution.vectors[at + 1] : 0;
        largest = Math.max(largest, Math.hypot(solution.vectors[at], im));
        positive = Math.max(positive, im == 0 ? solution.vectors[at] : 0);
      }
      assertTrue(positive * slack >= largest, () -> Arrays.toString(solution.vectors));
    }
  }

  /** Solves one problem, with NaN wherever nothing may be read. */
  Solution solve(SpectralSolver solver, NumberType type, int n, double[] k, double @Nullable [] m) {
    int[] shape = this == REAL ? new int[] {n, n} : new int[] {n, n, 2};
    var a = type.input(lower(n, k), shape).view();
    var b = m == null ? null : type.input(lower(n, m), shape).view();
    Argument values = type.output(n);
    Argument alone = type.output(n);
    Argument vectors = type.output(shape);
    Flags flags = Flags.allocate(1);
    Flags flagsAlone = Flags.allocate(1);
    if (this == REAL && b == null) {
      solver.eigenpairs(SymmetricBatch.of(a), values.view(), vectors.view(), flags);
      solver.eigenvalues(SymmetricBatch.of(a), alone.view(), flagsAlone);
    } else if (b == null) {
      solver.eigenpairs(HermitianBatch.of(a), values.view(), vectors.view(), flags);
      solver.eigenvalues(HermitianBatch.of(a), alone.view(), flagsAlone);
    } else if (this == REAL) {
      SymmetricBatch mass = SymmetricBatch.of(b);
      solver.eigenpairs(SymmetricBatch.of(a), mass, values.view(), vectors.view(), flags);
      solver.eigenvalues(SymmetricBatch.of(a), mass, alone.view(), flagsAlone);
    } else {
      HermitianBatch mass = HermitianBatch.of(b);
      solver.eigenpairs(HermitianBatch.of(a), mass, values.view(), vectors.view(), flags);
      solver.eigenvalues(HermitianBatch.of(a), mass, alone.view(), flagsAlone);
    }
    assertEquals(flags.bits(0), flagsAlone.bits(0));
    return new Solution(values.doubles(), vectors.doubles(), alone.doubles(), flags.bits(0));
  }

  private double[] lower(int n, double[] a) {
    double[] b = new double[a.length];
    Arrays.setAll(b, i -> i % (parts * n) > i / (parts * n) * parts ? Double.NaN : a[i]);
    return b;
  }
}
