package dev.lanewise.matrix;

import static dev.lanewise.matrix.Squares.assertStable;
import static dev.lanewise.matrix.Squares.batch;
import static dev.lanewise.matrix.Squares.identity;
import static dev.lanewise.matrix.Squares.narrow;
import static dev.lanewise.matrix.Squares.plus;
import static dev.lanewise.matrix.Squares.times;
import static dev.lanewise.matrix.Squares.widen;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.FunctionOracle;
import dev.lanewise.testmatrices.SquareFamily;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds expm and sqrtm to a multiple of u times the condition number, against the oracle. */
class FunctionAccuracyTest {
  private static final double[] SCALES = {0.01, 1, 5, 30};
  private static final double EXPM_BOUND = 10;

  /** The unit roundoff of floats, in that of doubles. */
  private static final double FLOAT_UNITS = 0x1p29;

  private final MatrixFunctions functions = MatrixFunctions.create(Backend.scalar());

  @ParameterizedTest
  @EnumSource(SquareFamily.class)
  void bothAreForwardStable(SquareFamily family) {
    for (int seed = 0; seed < SCALES.length; seed++) {
      checkExponential(family, 2 + seed % 2, seed);
      checkExponential(family, 5 - seed % 2, seed);
      checkRoot(family, 2 + seed, seed);
    }
  }

  @Test
  void definiteRootIsForwardStable() {
    for (int seed = 0; seed < 8; seed++) {
      checkDefiniteRoot(2 + seed % 4, seed);
    }
  }

  @Test
  @Tag("sweep")
  void sweep() {
    double[] worst = new double[3];
    for (int n : new int[] {2, 3, 4, 6, 8, 12}) {
      for (int seed = 0; seed < (n < 6 ? 40 : 4); seed++) {
        for (SquareFamily family : SquareFamily.values()) {
          worst[0] = Math.max(worst[0], checkExponential(family, n, seed));
          worst[1] = Math.max(worst[1], checkRoot(family, n, seed));
        }
        worst[2] = Math.max(worst[2], checkDefiniteRoot(n, seed));
      }
    }
    System.out.println(
        "error / (u cond) of expm, sqrtm, definite sqrtm: " + Arrays.toString(worst));
  }

  private double checkExponential(SquareFamily family, int n, int seed) {
    float[] a = narrow(times(SCALES[seed % SCALES.length], family.matrix(n, seed)));
    FunctionOracle oracle = FunctionOracle.expm(n, widen(a));
    double worst = assertStable(oracle, functions.expm(batch(widen(a))), EXPM_BOUND);
    float[] x = new float[a.length];
    Flags flags = Flags.allocate(1);
    functions.expm(MatrixBatch.of(ArrayView.of(a, 1, n, n)), ArrayView.of(x, 1, n, n), flags);
    double size = Squares.largest(oracle.values());
    assertEquals(size > Float.MAX_VALUE || size < Float.MIN_NORMAL, flags.any());
    return flags.any()
        ? worst
        : Math.max(worst, assertStable(oracle, widen(x), EXPM_BOUND * FLOAT_UNITS) / FLOAT_UNITS);
  }

  /** Takes a square, or a shifted matrix where the square would be singular or have no root. */
  private double checkRoot(SquareFamily family, int n, int seed) {
    double[] b = family.matrix(n, seed);
    double[] a =
        switch (family) {
          case SKEW, GENERATOR -> plus(times(1e-3, identity(n)), times(-1, b));
          case TRIANGULAR, NONNORMAL, NEARLY_DEFECTIVE -> plus(times(10, identity(n)), b);
          default -> times(b, b);
        };
    return assertStable(FunctionOracle.sqrtm(n, a), functions.sqrtm(batch(a)), rootBound(n));
  }

  private double checkDefiniteRoot(int n, int seed) {
    double[] spectrum =
        new SplittableRandom(seed)
            .doubles(n, -4 * (seed % 4) - 1e-9, 0)
            .map(x -> Math.pow(10, x))
            .toArray();
    double[] a = DenseMatrices.withEigenvalues(spectrum, seed);
    double[] x = functions.sqrtm(SymmetricBatch.wrap(n, a));
    return assertStable(FunctionOracle.sqrtm(n, a), x, rootBound(n));
  }

  /** The roots inherit the residuals of orthogonal factorizations, which are held to 15 n u. */
  private static double rootBound(int n) {
    return 15 * n;
  }
}
