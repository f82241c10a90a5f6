package dev.lanewise.internal.complex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccuracyTest {
  @ParameterizedTest
  @EnumSource
  void hardPointsMeetTheBoundAndRaiseTheRightFlags(ComplexFunction function) {
    Judge.DOUBLE.check(function, ComplexPoints.hard(function.ordinal(), 2000));
    Judge.FLOAT.check(function, ComplexPoints.hard(~function.ordinal(), 500));
  }

  @ParameterizedTest
  @EnumSource
  void bothSidesOfTheFastPathsEdgeMeetTheBound(ComplexFunction function) {
    Domain domain = Formula.valueOf(function.name()).domain();
    for (double x : edges(domain.realLimit())) {
      for (double y : edges(domain.imaginaryLimit())) {
        Judge.DOUBLE.check(function, x, y, -x, y);
      }
    }
  }

  @Test
  void bothSidesOfTheHandlersShortcutsMeetTheBound() {
    for (double large : new double[] {0x1.1p-1040, 0x1.7p-700, 0x1.fp100, 0x1p101, 0x1.3p700}) {
      for (int binades : new int[] {0, 26, 29, 30, 31, 199, 200, 201, 400}) {
        double small = Math.scalb(large * 0.9, -binades);
        for (ComplexFunction function :
            List.of(ComplexFunction.ABS, ComplexFunction.ARG, ComplexFunction.ATANH)) {
          Judge.DOUBLE.check(function, large, small, -large, small, small, -large, -small, large);
        }
      }
    }
  }

  @Test
  void anglesNearestToMultiplesOfHalfPiAreReducedExactly() {
    double nearestOfAll = Math.scalb(6381956970095103.0, 797);
    for (double angle : new double[] {29 * (Math.PI / 2), 1e22, nearestOfAll, Double.MAX_VALUE}) {
      Judge.DOUBLE.check(ComplexFunction.EXP, 0, angle);
      Judge.DOUBLE.check(ComplexFunction.TAN, angle, 0, angle, 1e-300);
    }
    for (int exponent = 20; exponent <= Double.MAX_EXPONENT; exponent++) {
      Judge.DOUBLE.check(ComplexFunction.EXP, 0, Math.scalb(Math.PI / 2, exponent));
    }
  }

  @Test
  void theSmallerExponentialCountsWhereItFirstFallsBelowAnUlp() {
    assertTrue(
        Judge.DOUBLE.check(ComplexFunction.TANH, 18.36840727872729, -88.70000000002615) < 1.5);
    assertTrue(Judge.DOUBLE.check(ComplexFunction.COS, -14.97134204008657, -18.38852883074188) < 1);
  }

  @ParameterizedTest
  @CsvSource({
    "ABS, 2.0792089010446926e-308, -1.6529880342385775e-310, 0.77",
    "SQRT, 0.030497579601489674, 0.47100628050198379, 0.77",
    "TANH, -3.8263235578979917, 723.36497279568084, 1.13",
    "ACOS, 2.0371924479174903, -0.055385579898183809, 1.47",
    "ASIN, 6.8727186161347817e-43, -5.3969941142342296e-08, 1.57"
  })
  void theWorstKnownPointsGetNoWorse(ComplexFunction function, double x, double y, double ulps) {
    double error = Judge.DOUBLE.check(function, x, y);
    assertTrue(error <= ulps, () -> error + " ulps");
  }

  @Test
  void theJudgeMeasuresUlps() {
    assertEquals(2, Judge.DOUBLE.error(1 + 0x1p-51, Real.ONE));
    assertEquals(0.5, Judge.FLOAT.error(0, Real.ONE.scale(-150)));
    assertEquals(Double.POSITIVE_INFINITY, Judge.DOUBLE.error(-0.0, Real.ZERO));
    assertTrue(Judge.DOUBLE.error(Math.PI, RealFunctions.HALF_PI.scale(1)) < 0.5);
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource
  void sweep(ComplexFunction function) {
    double[] parts =
        ComplexPoints.hard(100 + function.ordinal(), Integer.getInteger("points", 100_000));
    System.out.printf(
        "%s: double %.2f, float %.2f%n",
        function, Judge.DOUBLE.check(function, parts), Judge.FLOAT.check(function, parts));
  }

  private static double[] edges(double limit) {
    return DoubleStream.concat(
            DoubleStream.of(0, Double.MIN_VALUE, Double.MAX_VALUE),
            DoubleStream.of(Domain.TINY, 1, limit)
                .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge))))
        .toArray();
  }
}
