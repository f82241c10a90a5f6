package dev.lanewise.internal.complex;

import static dev.lanewise.internal.complex.RealFunctions.HALF_PI;
import static dev.lanewise.internal.complex.RealFunctions.LN2;
import static dev.lanewise.internal.complex.RealFunctions.TWO_OVER_PI;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Derives every number in {@link Coefficients} and the table of {@link ExactReduction}.
 *
 * <p>Each polynomial P(z) enters its function multiplied by z, so its error should be that of a
 * Chebyshev polynomial with one zero at z = 0. P interpolates the Taylor series at the other zeros.
 */
final class CoefficientDerivation {
  /** Taylor terms: the slowest series, atan at 1/2, has then converged to 2^-120. */
  private static final int TERMS = 60;

  private CoefficientDerivation() {}

  /** Prints the declarations. */
  public static void main(String[] args) {
    constants()
        .forEach(
            (name, value) ->
                System.out.println(
                    "  public static final double "
                        + name
                        + " = "
                        + Double.toHexString(value)
                        + ";"));
    for (long word : twoOverPi()) {
      System.out.printf("    0x%016xL,%n", word);
    }
  }

  static Map<String, Double> constants() {
    Map<String, Double> all = new LinkedHashMap<>();
    all.put("TWO_OVER_PI", TWO_OVER_PI.toDouble());
    split(all, "HALF_PI", HALF_PI, 53, 33);
    all.put("HALF_PI_LOW", HALF_PI.minus(HALF_PI.cut(53)).toDouble());
    all.put("ONE_OVER_LN2", Real.ONE.over(LN2).toDouble());
    split(all, "LN2", LN2, 40);
    split(all, "ONE_OVER_LN10", Real.ONE.over(RealFunctions.log1p(Real.of(9))), 53);
    split(all, "TILT", RealFunctions.angle(Real.of(5), Real.of(16)), 53);
    double quarterPi = HALF_PI.toDouble() / 2;
    double halfLn2 = LN2.toDouble() / 2;
    fit(all, "SIN", 6, quarterPi, j -> alternate(j + 1, inverseFactorial(2 * j + 3)));
    fit(all, "COS", 6, quarterPi, j -> alternate(j, inverseFactorial(2 * j + 4)));
    fit(all, "SINH", 5, halfLn2, j -> inverseFactorial(2 * j + 3));
    fit(all, "COSH", 5, halfLn2, j -> inverseFactorial(2 * j + 4));
    fit(all, "ATANH", 7, 3 - Math.sqrt(8), j -> inverse(2 * j + 3));
    fit(all, "ATAN", 12, 0.5, j -> alternate(j + 1, inverse(2 * j + 3)));
    return all;
  }

  /** Returns 2/pi in words of 64 bits, beginning with its integer part. */
  static long[] twoOverPi() {
    return IntStream.range(0, 20)
        .mapToLong(word -> TWO_OVER_PI.scale(Long.SIZE * word).floor().longValue())
        .toArray();
  }

  /** Cuts pieces of the given lengths off a constant, and rounds the rest. */
  private static void split(Map<String, Double> all, String name, Real value, int... lengths) {
    Real rest = value;
    for (int i = 0; i < lengths.length; i++) {
      Real piece = rest.cut(lengths[i]);
      all.put(name + "_" + i, piece.toDouble());
      rest = rest.exactSum(piece.negate());
    }
    all.put(name + "_" + lengths.length, rest.toDouble());
  }

  private static void fit(
      Map<String, Double> all, String name, int count, double radius, IntFunction<Real> taylor) {
    double[] nodes = nodes(count, radius * radius);
    List<Real> series = new ArrayList<>(IntStream.range(0, TERMS).mapToObj(taylor).toList());
    // Dividing by z - node, for each node in turn, leaves the coefficients of Newton's form.
    for (int i = 0; i < count; i++) {
      for (int j = TERMS - 2; j >= i; j--) {
        series.set(j, series.get(j).plus(series.get(j + 1).times(Real.of(nodes[i]))));
      }
    }
    // Multiplying its first terms out again gives the interpolant in powers of z.
    for (int i = count - 2; i >= 0; i--) {
      for (int j = i; j < count - 1; j++) {
        series.set(j, series.get(j).minus(series.get(j + 1).times(Real.of(nodes[i]))));
      }
    }
    for (int j = 0; j < count; j++) {
      all.put(name + "_" + j, series.get(j).toDouble());
    }
  }

  private static double[] nodes(int count, double end) {
    double step = Math.PI / (count + 1);
    double first = StrictMath.cos(step / 2);
    return IntStream.rangeClosed(1, count)
        .mapToDouble(i -> end * (first - StrictMath.cos((i + 0.5) * step)) / (first + 1))
        .toArray();
  }

  private static Real alternate(int power, Real value) {
    return power % 2 == 0 ? value : value.negate();
  }

  private static Real inverse(int n) {
    return Real.ONE.over(Real.of(n));
  }

  private static Real inverseFactorial(int n) {
    return n == 0 ? Real.ONE : inverseFactorial(n - 1).over(Real.of(n));
  }
}
