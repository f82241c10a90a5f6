package dev.lanewise.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.ArrayView;
import dev.lanewise.Flags;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.Svd;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A seeded search of orders 2 to 4, in both precisions and over their whole range. */
class FixedOrderTest {
  private final SpectralSolver solver = Checks.solver();

  @ParameterizedTest
  @CsvSource({"2,false", "3,false", "4,false", "2,true", "3,true", "4,true"})
  void residualsOrthogonalityOrderAndSignsHold(int n, boolean floats) {
    search(n, floats, 2000);
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({"2,false", "3,false", "4,false", "2,true", "3,true", "4,true"})
  void andHoldInALongSearch(int n, boolean floats) {
    search(n, floats, 200_000);
  }

  /** As in plane stress. The zero row's eigenvalue is exact, and its vector is its axis. */
  @ParameterizedTest
  @CsvSource({"3,0", "3,1", "3,2", "4,0", "4,1", "4,2", "4,3"})
  void aRowOfZerosStaysApart(int n, int row) {
    SplittableRandom random = new SplittableRandom(n);
    for (int trial = 0; trial < 300; trial++) {
      double[] a = new double[n * n];
      Arrays.setAll(a, i -> i / n == row || i % n == row ? 0 : 20 * random.nextInt(-4, 5));
      double[][] pairs = pairs(n, a);
      assertTrue(
          IntStream.range(0, n).anyMatch(j -> pairs[0][j] == 0 && pairs[1][row * n + j] == 1),
          Arrays.toString(a));
    }
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "4"})
  void aDiagonalGivesItsOwnValuesHoweverGraded(int n) {
    SplittableRandom random = new SplittableRandom(n);
    for (int trial = 0; trial < 200; trial++) {
      double[] d = random.doubles(n, -1, 1).map(x -> Math.scalb(x, -random.nextInt(950))).toArray();
      double[] a = new double[n * n];
      Arrays.setAll(a, i -> i % (n + 1) == 0 ? d[i / n] : 0);
      assertArrayEquals(Arrays.stream(d).sorted().toArray(), pairs(n, a)[0]);
      double[] sizes = Arrays.stream(d).map(x -> -Math.abs(x)).sorted().map(x -> -x).toArray();
      assertArrayEquals(sizes, svd(n, a)[1]);
    }
  }

  private void search(int n, boolean floats, int trials) {
    SplittableRandom random = new SplittableRandom(n);
    double u = floats ? 0x1p-24 : Checks.U;
    for (int trial = 0; trial < trials; trial++) {
      double[] unit = matrix(n, trial % 8, floats ? 24 : 53, random);
      double largest = Arrays.stream(unit).map(Math::abs).max().orElseThrow();
      int range = floats ? 123 : 1019;
      int exponent = random.nextBoolean() ? 0 : random.nextInt(-range, range);
      int shift = exponent - Math.getExponent(largest);
      double[] a =
          Arrays.stream(unit)
              .map(x -> Math.scalb(x, shift))
              .map(x -> floats ? (float) x : x)
              .toArray();
      double[] symmetric = new double[n * n];
      Arrays.setAll(symmetric, i -> a[Math.max(i, i % n * n + i / n)]);
      String name = Arrays.toString(a);
      Checks.svd(n, n, a, floats ? floatSvd(n, a) : svd(n, a), u, name);
      if (Arrays.stream(symmetric).anyMatch(x -> Math.getExponent(x) > -range)) {
        double[][] pairs = floats ? floatPairs(n, a) : pairs(n, a);
        Checks.eigenpairs(n, symmetric, pairs[0], pairs[1], u, name);
      }
    }
  }

  /** Returns entries that are random, few, graded or sparse, or a matrix with a hard spectrum. */
  private static double[] matrix(int n, int kind, int digits, SplittableRandom random) {
    double[] a = new double[kind < 5 ? n * n : n];
    double near = Math.scalb(1.0, -random.nextInt(digits + 4));
    Arrays.setAll(
        a,
        i ->
            switch (kind) {
              case 0 -> random.nextDouble(-1, 1);
              case 1 -> random.nextInt(-1, 2);
              case 2 -> Math.scalb(random.nextDouble(-1, 1), -random.nextInt(3 * digits));
              case 3 -> random.nextInt(-1, 2) + near * random.nextGaussian();
              case 4 -> (i % (n + 1) == 0 ? 1 : 0) + near * random.nextInt(-2, 3);
              default ->
                  random.nextBoolean()
                      ? random.nextInt(-1, 2) + near * random.nextInt(2)
                      : Math.scalb(random.nextDouble(), -random.nextInt(digits));
            });
    if (kind < 5) {
      return a;
    }
    return kind == 5
        ? DenseMatrices.withEigenvalues(a, random.nextLong())
        : DenseMatrices.withSingularValues(
            n, n, Arrays.stream(a).map(Math::abs).toArray(), random.nextLong());
  }

  private double[][] svd(int n, double[] a) {
    Svd svd = solver.svd(MatrixBatch.wrap(n, n, a));
    assertArrayEquals(svd.values(), solver.singularValues(MatrixBatch.wrap(n, n, a)));
    return new double[][] {svd.u(), svd.values(), svd.vt()};
  }

  private double[][] pairs(int n, double[] a) {
    Eigenpairs pairs = solver.eigenpairs(SymmetricBatch.wrap(n, a));
    return new double[][] {pairs.values(), pairs.vectors()};
  }

  private double[][] floatSvd(int n, double[] a) {
    ArrayView u = ArrayView.of(new float[n * n], 1, n, n);
    ArrayView values = ArrayView.of(new float[n], 1, n);
    ArrayView vt = ArrayView.of(new float[n * n], 1, n, n);
    Flags flags = Flags.allocate(1);
    solver.svd(MatrixBatch.of(narrow(n, a)), u, values, vt, flags);
    assertFalse(flags.any());
    return new double[][] {widen(u, n * n), widen(values, n), widen(vt, n * n)};
  }

  private double[][] floatPairs(int n, double[] a) {
    ArrayView values = ArrayView.of(new float[n], 1, n);
    ArrayView vectors = ArrayView.of(new float[n * n], 1, n, n);
    Flags flags = Flags.allocate(1);
    solver.eigenpairs(SymmetricBatch.of(narrow(n, a)), values, vectors, flags);
    assertFalse(flags.any());
    return new double[][] {widen(values, n), widen(vectors, n * n)};
  }

  private static ArrayView narrow(int n, double[] a) {
    float[] floats = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      floats[i] = (float) a[i];
    }
    return ArrayView.of(floats, 1, n, n);
  }

  private static double[] widen(ArrayView view, int length) {
    double[] doubles = new double[length];
    int[] shape = view.shape();
    Arrays.setAll(
        doubles, i -> shape.length == 2 ? view.get(0, i) : view.get(0, i / shape[1], i % shape[1]));
    return doubles;
  }
}
