package dev.lanewise.internal.complex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.complex.Complex;
import dev.lanewise.complex.ComplexFunction;
import dev.lanewise.testmatrices.internal.ComplexPoints;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexAccuracyTest {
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

  /** Points at which a sampling found this or an earlier algorithm at its worst. */
  @ParameterizedTest
  @CsvSource({
    "ABS, 2.0792089010446926e-308, -1.6529880342385775e-310",
    "SQRT, -0.0027469779176839157, 0.5004860645860351",
    "COS, -14.97134204008657, -18.38852883074188",
    "TANH, 18.36840727872729, -88.70000000002615",
    "TANH, -3.8263235578979917, 723.36497279568084",
    "TANH, -0.02899423580108958, 14.136747736139966",
    "ACOS, 2.0371924479174903, -0.055385579898183809",
    "ASIN, 6.8727186161347817e-43, -5.3969941142342296e-08"
  })
  void theWorstKnownPointsMeetTheBound(ComplexFunction function, double x, double y) {
    Judge.DOUBLE.check(function, x, y);
  }

  @Test
  void log1pAndExpm1MeetTheirBoundsWhereTheRealPartCancels() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 600; i++) {
      double angle = Math.scalb(random.nextDouble(-3.2, 3.2), -(i % 2) * random.nextInt(530));
      double sine = Math.sin(angle / 2);
      double x = -2 * sine * sine * (1 + Math.scalb(random.nextDouble(), -random.nextInt(35, 65)));
      Judge.DOUBLE.check(ComplexFunction.LOG1P, x, Math.sin(angle), -1 + x, angle);
      Judge.DOUBLE.check(ComplexFunction.EXPM1, -x, angle);
    }
    for (int k = 1; k < 530; k += 4) {
      // Here 2x + y^2 is exactly zero.
      Judge.DOUBLE.check(ComplexFunction.LOG1P, -Math.scalb(4.5, -2 * k), Math.scalb(3.0, -k));
    }
  }

  @Test
  void thePolarFormIsWithinAnUlp() {
    double[] parts = ComplexPoints.hard(2, 2000);
    for (int i = 0; i < parts.length; i += 2) {
      Complex z = Complex.fromPolar(parts[i], parts[i + 1]);
      ComplexOracle truth = ComplexOracle.polar(parts[i], parts[i + 1]);
      double error =
          Math.max(Judge.DOUBLE.error(z.re(), truth.re()), Judge.DOUBLE.error(z.im(), truth.im()));
      assertTrue(error <= 1, parts[i] + " " + parts[i + 1]);
    }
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
