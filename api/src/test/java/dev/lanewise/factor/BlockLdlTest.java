package dev.lanewise.factor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.internal.factor.Pivoting;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BlockLdlTest {
  private static final double U = 0x1p-53;

  @Test
  void example11FactorsGolubKahanWithBlocksAllTheWay() {
    BlockLdl ldl = BlockLdl.factor(new double[4], new double[] {2, 3, 5});
    assertArrayEquals(new int[] {1, 3}, ldl.blockEnds());
    assertArrayEquals(new double[] {1, 0, 0, 0, 0, 1, 0, 0, 1.5, 0, 1, 0, 0, 0, 0, 1}, ldl.lower());
    assertArrayEquals(
        new double[] {0, 2, 0, 0, 2, 0, 0, 0, 0, 0, 0, 5, 0, 0, 5, 0}, ldl.blockDiagonal());
    assertEquals(new Inertia(2, 0, 2), ldl.inertia());
    assertEquals(100, ldl.determinant());
  }

  @Test
  void example12GrowsWithoutBlocksAndNotWithThem() {
    double a = 1e-3;
    double a2 = a * a;
    double d3 = -a * (2 - a2) / (1 - a2);
    double d4 = -a / (2 - a2);
    BlockLdl golubKahan = BlockLdl.factor(new double[4], new double[] {1, 1, a});
    assertClose(new double[] {-a, (1 - a2) / a, d3, d4}, golubKahan.shiftUnblocked(a).pivots());

    BlockLdl direct = BlockLdl.factor(new double[] {-a, -a, -a, -a}, new double[] {1, 1, a});
    for (BlockLdl blocked : List.of(golubKahan.shift(a), direct)) {
      assertArrayEquals(new int[] {1}, blocked.blockEnds());
      assertClose(new double[] {-a, -a, d3, d4}, blocked.pivots());
      double[] l = blocked.lower();
      assertClose(
          new double[] {1 / (1 - a2), a / (1 - a2), -(1 - a2) / (2 - a2)},
          new double[] {l[8], l[9], l[14]});
    }
  }

  @Test
  void example23EndsInBlock() {
    BlockParameters lax = BlockParameters.defaults().withBlockBound(0.25);
    BlockLdl ldl = BlockLdl.factor(new double[] {1, 3, 4}, new double[] {2, 5}, lax);
    assertArrayEquals(new double[] {1, 0, 0, 2, 1, 0, 0, 0, 1}, ldl.lower());
    assertArrayEquals(new double[] {1, 0, 0, 0, -1, 5, 0, 5, 4}, ldl.blockDiagonal());
    assertArrayEquals(new double[] {1, 3, 4}, ldl.diagonal());
    assertEquals(-29, ldl.determinant(), 29 * 4 * U);
    assertClose(new double[] {1, 2, 3}, ldl.solve(new double[] {5, 23, 22}));
  }

  @Test
  void blocksKeepTheDiagonalThatGrowthDestroys() {
    double tau = 1e-10;
    BlockLdl golubKahan = BlockLdl.factor(new double[6], new double[] {1, 0.7, 1.3, 0.9, 1.1});
    BlockLdl plain = golubKahan.shiftUnblocked(tau);
    BlockLdl blocked = golubKahan.shift(tau);
    assertTrue(largest(plain.pivots()) >= 1e9);
    assertTrue(largest(blocked.pivots()) <= 2 * tau);
    assertTrue(Math.abs(plain.diagonal()[1] + tau) >= tau / 2);
    assertClose(new double[] {-tau, -tau, -tau, -tau, -tau, -tau}, blocked.diagonal());
  }

  @Test
  void factorsRebuildCountAndSolveEveryFamily() {
    int n = 24;
    for (Family family : Family.values()) {
      for (int seed = 0; seed < 5; seed++) {
        Bands t = family.tridiagonal(n, seed);
        BlockLdl ldl = BlockLdl.factor(t.diagonal(), t.offDiagonal());
        double[] dense = t.denseTridiagonal();
        double size = largest(dense);
        assertTrue(largest(ldl.pivots()) <= 9 * size);
        assertArrayEquals(t.diagonal(), ldl.diagonal(), 32 * U * size);
        assertArrayEquals(t.offDiagonal(), ldl.offDiagonal());
        assertArrayEquals(dense, product(ldl), 64 * U * size, family.name());

        double[] values = Oracle.ofTridiagonal(t).values();
        int negative = ldl.inertia().negative();
        assertTrue(negative == 0 || values[negative - 1] < 32 * U * size);
        assertTrue(negative == n || values[negative] > -32 * U * size);

        double[] b = Family.RANDOM.tridiagonal(n, seed + 100).diagonal();
        double[] x = ldl.solve(b);
        for (int i = 0; i < n; i++) {
          double sum = 0;
          for (int j = 0; j < n; j++) {
            sum += dense[i * n + j] * x[j];
          }
          assertEquals(b[i], sum, 32 * U * size * largest(x), family.name());
        }
      }
    }
  }

  @Test
  void scaleChangesNoDigit() {
    Bands t = Family.RANDOM.tridiagonal(30, 1);
    BlockLdl unit = BlockLdl.factor(t.diagonal(), t.offDiagonal()).shift(0.3);
    for (int power : new int[] {-990, 990}) {
      BlockLdl scaled =
          BlockLdl.factor(scaled(t.diagonal(), power), scaled(t.offDiagonal(), power))
              .shift(Math.scalb(0.3, power));
      assertArrayEquals(scaled(unit.pivots(), power), scaled.pivots());
      assertArrayEquals(unit.solve(t.diagonal()), scaled.solve(scaled(t.diagonal(), power)));
    }
  }

  @Test
  void determinantSurvivesPartialProductsOutOfRange() {
    double[] d = {0x1p900, 0x1p900, -0x1p-1070, 3 * 0x1p-730};
    assertEquals(-3, BlockLdl.factor(d, new double[3]).determinant());
    BlockLdl huge = BlockLdl.factor(new double[] {0, 0}, new double[] {1e300});
    assertEquals(Double.NEGATIVE_INFINITY, huge.determinant());
    assertEquals(600 * Math.log(10), huge.logAbsDeterminant(), 1e-12);
    Bands t = Family.ONE_TWO_ONE.tridiagonal(50, 0);
    assertEquals(51, BlockLdl.factor(t.diagonal(), t.offDiagonal()).determinant(), 1e-11);
  }

  @Test
  void singularSplitAndEmptyMatricesFactor() {
    BlockLdl ldl = BlockLdl.factor(new double[] {1, 1, 0, -2}, new double[] {1, 0, 0});
    assertEquals(new Inertia(1, 2, 1), ldl.inertia());
    assertEquals(0, ldl.determinant(), 0);
    assertThrows(ArithmeticException.class, () -> ldl.solve(new double[4]));
    assertArrayEquals(new double[] {-2, -2, -3, -5}, ldl.shift(3).diagonal());
    assertEquals(1, BlockLdl.factor(new double[0], new double[0]).shift(1).determinant());
  }

  @Test
  void rejectsBadArguments() {
    double[] one = {1};
    double[] two = {1, 1};
    BlockLdl block = BlockLdl.of(new double[2], one, 1);
    BlockParameters defaults = BlockParameters.defaults();
    for (Executable call :
        List.<Executable>of(
            () -> BlockLdl.factor(two, two),
            () -> BlockLdl.factor(new double[] {1, Double.NaN}, one),
            () -> BlockLdl.of(two, one, 1),
            () -> BlockLdl.of(new double[2], one),
            () -> BlockLdl.of(new double[2], new double[1], 1),
            () -> BlockLdl.of(new double[3], two, 1, 2),
            () -> BlockLdl.of(new double[2], one, 2),
            () -> block.solve(one),
            () -> block.shift(Double.POSITIVE_INFINITY),
            () -> block.shiftUnblocked(1, 1),
            () -> defaults.withBlockBound(0.34),
            () -> defaults.withBlockBound(Double.NaN),
            () -> defaults.withKeepBound(0.126),
            () -> defaults.withCreateBound(0.042),
            () -> defaults.withCreateBound(0),
            () -> defaults.withBreakRatio(1),
            () -> defaults.withOverlapRatio(0),
            () -> defaults.withMaxOverlap(-1))) {
      assertThrows(IllegalArgumentException.class, call);
    }
    assertThrows(IllegalStateException.class, () -> block.dstqds(1));
    BlockLdl large = BlockLdl.of(new double[] {1e308}, new double[0]);
    assertThrows(ArithmeticException.class, () -> large.shift(-1e308));
  }

  @Test
  void defaultsAreThoseOfSectionFour() {
    BlockParameters p = BlockParameters.defaults();
    assertArrayEquals(new double[] {0.125, 0.125, 0.125 / 3.01, 5, 25, 4}, numbers(p));
    BlockParameters changed =
        p.withBreakRatio(3)
            .withOverlapRatio(7)
            .withMaxOverlap(0)
            .withBlockBound(0.3)
            .withKeepBound(0.2)
            .withCreateBound(0.05);
    assertArrayEquals(new double[] {0.3, 0.2, 0.05, 3, 7, 0}, numbers(changed));
  }

  private static double[] numbers(BlockParameters parameters) {
    Pivoting p = parameters.pivoting;
    return new double[] {
      p.block(), p.keep(), p.create(), p.breakRatio(), p.overlapRatio(100), p.maxOverlap()
    };
  }

  private static double[] product(BlockLdl ldl) {
    int n = ldl.order();
    double[] l = ldl.lower();
    double[] d = ldl.blockDiagonal();
    double[] product = new double[n * n];
    for (int at = 0; at < n * n; at++) {
      for (int inner = 0; inner < n * n; inner++) {
        product[at] += l[at / n * n + inner / n] * d[inner] * l[at % n * n + inner % n];
      }
    }
    return product;
  }

  private static void assertClose(double[] expected, double[] actual) {
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], 16 * U * Math.abs(expected[i]), "entry " + i);
    }
  }

  private static double[] scaled(double[] x, int power) {
    return Arrays.stream(x).map(entry -> Math.scalb(entry, power)).toArray();
  }

  private static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }
}
