package dev.lanewise.complex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.Flags;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * C17 Annex G: its special values in the upper half-plane, and the symmetries that give the rest.
 */
class SpecialValuesTest {
  /** Function, argument, result and flag. {@code ~} leaves a sign open. cos 2 < 0 < sin 2. */
  private static final String TABLE =
      """
      ABS 0 0 0 0; ABS -inf nan inf 0; ABS nan inf inf 0; ABS nan 2 nan 0; ABS -0 nan nan 0
      ARG 0 0 0 0; ARG -0 0 pi 0; ARG -0 -0 -pi 0; ARG 0 -0 -0 0; ARG -0 2 pi/2 0; ARG inf 2 0 0
      ARG -inf 2 pi 0; ARG 2 inf pi/2 0; ARG inf inf pi/4 0; ARG -inf inf 3pi/4 0; ARG inf nan nan 0
      SQRT 0 0 0 0; SQRT -0 0 0 0; SQRT 2 inf inf inf; SQRT nan inf inf inf; SQRT -inf inf inf inf
      SQRT 2 nan nan nan; SQRT -inf 2 0 inf; SQRT inf 2 inf 0; SQRT -inf nan nan ~inf
      SQRT inf nan inf nan; SQRT nan 0 nan nan; SQRT nan nan nan nan; SQRT -4 0 0 2; SQRT 0 2 1 1
      EXP 0 0 1 0; EXP -0 0 1 0; EXP 2 inf nan nan INVALID; EXP 2 nan nan nan; EXP inf 0 inf 0
      EXP -inf 2 -0 0; EXP inf 2 -inf inf; EXP -inf inf ~0 ~0; EXP inf inf ~inf nan INVALID
      EXP -inf nan ~0 ~0; EXP inf nan ~inf nan; EXP nan 0 nan 0; EXP nan 2 nan nan
      EXP nan nan nan nan; EXP 1001 0 inf 0 OVERFLOW; EXP -1001 0 0 0 UNDERFLOW
      LOG -0 0 -inf pi DIVIDE_BY_ZERO; LOG 0 0 -inf 0 DIVIDE_BY_ZERO; LOG 2 inf inf pi/2
      LOG 2 nan nan nan; LOG -inf 2 inf pi; LOG inf 2 inf 0; LOG -inf inf inf 3pi/4; LOG 1 0 0 0
      LOG inf inf inf pi/4; LOG -inf nan inf nan; LOG nan 2 nan nan; LOG nan inf inf nan
      SINH 0 0 0 0; SINH 0 inf ~0 nan INVALID; SINH 0 nan ~0 nan; SINH 2 inf nan nan INVALID
      SINH 2 nan nan nan; SINH inf 0 inf 0; SINH inf 2 -inf inf; SINH inf inf ~inf nan INVALID
      SINH inf nan ~inf nan; SINH nan 0 nan 0; SINH nan 2 nan nan; SINH nan nan nan nan
      COSH 0 0 1 0; COSH 0 inf nan ~0 INVALID; COSH 0 nan nan ~0; COSH 2 inf nan nan INVALID
      COSH 2 nan nan nan; COSH inf 0 inf 0; COSH inf 2 -inf inf; COSH inf inf ~inf nan INVALID
      COSH inf nan inf nan; COSH nan 0 nan ~0; COSH nan 2 nan nan; COSH nan nan nan nan
      TANH 0 0 0 0; TANH 0 inf 0 nan INVALID; TANH 2 inf nan nan INVALID; TANH 0 nan 0 nan
      TANH 2 nan nan nan; TANH inf 1 1 0; TANH inf 2 1 -0; TANH inf inf 1 ~0; TANH inf nan 1 ~0
      TANH nan 0 nan 0; TANH nan 2 nan nan; TANH nan nan nan nan
      ACOS 0 0 pi/2 -0; ACOS -0 0 pi/2 -0; ACOS -0 nan pi/2 nan; ACOS 2 inf pi/2 -inf
      ACOS 0 inf pi/2 -inf; ACOS 2 nan nan nan; ACOS -inf 2 pi -inf; ACOS inf 2 0 -inf
      ACOS -inf inf 3pi/4 -inf; ACOS inf inf pi/4 -inf; ACOS -inf nan nan ~inf; ACOS nan 0 nan nan
      ACOS nan inf nan -inf; ACOS nan nan nan nan; ACOS 1 0 0 -0; ACOS -1 0 pi -0
      ACOSH 0 0 0 pi/2; ACOSH -0 0 0 pi/2; ACOSH 2 inf inf pi/2; ACOSH 0 nan nan ~pi/2
      ACOSH 2 nan nan nan; ACOSH -inf 2 inf pi; ACOSH inf 2 inf 0; ACOSH -inf inf inf 3pi/4
      ACOSH inf inf inf pi/4; ACOSH -inf nan inf nan; ACOSH nan 2 nan nan; ACOSH nan inf inf nan
      ASINH 0 0 0 0; ASINH 2 inf inf pi/2; ASINH 0 nan nan nan; ASINH inf 2 inf 0; ASINH 0 1 0 pi/2
      ASINH inf inf inf pi/4; ASINH inf nan inf nan; ASINH nan 0 nan 0; ASINH nan 2 nan nan
      ASINH nan inf ~inf nan; ASINH nan nan nan nan; ASINH inf 0 inf 0
      ATANH 0 0 0 0; ATANH 0 nan 0 nan; ATANH 1 0 inf 0 DIVIDE_BY_ZERO; ATANH 2 inf 0 pi/2
      ATANH 2 nan nan nan; ATANH inf 2 0 pi/2; ATANH inf inf 0 pi/2; ATANH inf nan 0 nan
      ATANH nan 0 nan nan; ATANH nan inf ~0 pi/2; ATANH nan nan nan nan
      EXPM1 0 0 0 0; EXPM1 -0 0 -0 0; EXPM1 2 inf nan nan INVALID; EXPM1 inf 0 inf 0; EXPM1 nan 0 nan 0
      EXPM1 -inf 2 -1 0; EXPM1 inf 2 -inf inf; EXPM1 -inf inf -1 ~0; EXPM1 inf nan ~inf nan
      EXPM1 1001 0 inf 0 OVERFLOW; EXPM1 -1001 0 -1 0
      LOG1P 0 0 0 0; LOG1P -0 0 -0 0; LOG1P -1 0 -inf 0 DIVIDE_BY_ZERO; LOG1P -2 0 0 pi
      LOG1P -1 1 0 pi/2; LOG1P 2 inf inf pi/2; LOG1P -inf 2 inf pi; LOG1P inf nan inf nan
      LOG10 0 0 -inf 0 DIVIDE_BY_ZERO; LOG10 1000 0 3 0; LOG10 1e300 0 300 0; LOG10 1 0 0 0
      LOG10 inf 2 inf 0; LOG10 nan inf inf nan; LOG10 2 nan nan nan
      CONJUGATE 2 nan 2 nan; CONJUGATE inf 0 inf -0; CONJUGATE 1e-310 inf 1e-310 -inf
      """;

  /** Operator, z, w, result and flag. */
  private static final String OPERATORS =
      """
      ADD inf 0 -inf 1 nan 1 INVALID; ADD 1e308 -0 1e308 -0 inf -0 OVERFLOW
      SUBTRACT 2 nan 1 1 1 nan; SUBTRACT 0x3p-1074 0 0x1p-1074 0 0x2p-1074 0
      MULTIPLY inf inf 1 0 inf inf; MULTIPLY inf nan 2 1 inf inf; MULTIPLY 0 1 nan inf -inf nan
      MULTIPLY inf 0 1 0 inf nan INVALID; MULTIPLY inf 0 0 0 nan nan INVALID
      MULTIPLY inf 1 2 3 inf inf; MULTIPLY nan 1 2 3 nan nan; MULTIPLY -0 0 1 0 -0 0
      MULTIPLY 1 -0 1 -0 1 -0; MULTIPLY 1e200 1e200 1e200 1e200 0 inf OVERFLOW
      MULTIPLY 0x1p-537 0 0x1p-537 0 0x1p-1074 0; MULTIPLY 1e-200 0 1e-200 0 0 0 UNDERFLOW
      DIVIDE 1 -2 0 0 inf -inf DIVIDE_BY_ZERO; DIVIDE 1 0 -0 0 -inf nan DIVIDE_BY_ZERO
      DIVIDE 0 0 0 0 nan nan INVALID; DIVIDE inf 1 0 0 inf inf; DIVIDE inf inf 1 0 inf inf
      DIVIDE nan inf 2 1 inf inf; DIVIDE 1 2 inf nan 0 0; DIVIDE 1.7e308 1.7e308 inf inf 0 0
      DIVIDE inf 0 inf 0 nan nan INVALID; DIVIDE 1 1 nan 1 nan nan; DIVIDE 1 -0 2 0 0.5 -0
      DIVIDE 0x1p1023 0x1p1023 1 1 0x1p1023 0; DIVIDE 1 1 1 0x1p1023 0x1p-1023 -0x1p-1023 UNDERFLOW
      DIVIDE 0x1p1023 0x1p-1023 0x1p677 0x1p-677 0x1p346 -0x1p-1008
      DIVIDE 0x1p-1074 0x1p-1074 0x1p-1073 0x1p-1074 0.6 0.2
      POW 0 0 0 0 1 0; POW nan inf -0 0 1 0; POW 0 0 2 0 0 0; POW -0 0 0.5 3 0 0
      POW 0 0 -1 0 inf 0 DIVIDE_BY_ZERO; POW 0 0 -1 1 inf nan DIVIDE_BY_ZERO
      POW 0 0 0 1 nan nan INVALID; POW 0 0 nan 0 nan nan; POW 2 nan 2 0 nan nan
      POW inf 0 2 0 inf 0; POW -inf 0 3 0 -inf 0; POW inf nan -1 0 0 0; POW inf 2 1 0 inf 2
      POW 2 0 inf 0 inf 0; POW 0.5 0 inf 0 0 0; POW 1 0 inf 0 1 0; POW 1 0 1e300 1e300 1 0
      POW -4 0 0.5 0 0 2; POW -4 -0 0.5 0 0 -2; POW -2 0 -3 0 -0.125 0; POW 1 1 -2 0 0 -0.5
      POW -1 0 0x1p63 0 1 0; POW 0 1 4294967299 0 0 -1; POW -1 0 1.7e308 0 1 0
      POW 1 1 2046 0 0 -0x1p1023; POW 1e200 0 2 0 inf 0 OVERFLOW; POW 0x1p520 0 -2 0 0x1p-1040 0 UNDERFLOW
      POW 2 0 1e308 0 inf 0 OVERFLOW; POW 1e300 0 -1e308 0 0 0 UNDERFLOW; POW 3 1e-100 1 0 3 1e-100
      """;

  private static final double[] GRID = {
    0, -0.0, 0.5, -1, 1, 2, -800, 1e-300, -1e300, 1 / 0.0, -1 / 0.0
  };

  private final ComplexMath math = ComplexMath.create(Backend.scalar());

  static Stream<String> rules() {
    return Stream.of(TABLE.split("; |\n"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void specialValue(String rule) {
    String[] words = rule.split(" ");
    ComplexFunction function = ComplexFunction.valueOf(words[0]);
    ComplexArray z = ComplexArray.interleaved(new double[] {parse(words[1]), parse(words[2])});
    Flags flags = Flags.allocate(1);
    math.apply(function, z, z, flags);
    assertComponent(words[3], z.get(0).re());
    assertComponent(words[4], z.get(0).im());
    assertEquals(words.length > 5 ? Set.of(Flag.valueOf(words[5])) : Set.of(), flags.get(0));
  }

  static Stream<String> operatorRules() {
    return Stream.of(OPERATORS.split("; |\n"));
  }

  @ParameterizedTest
  @MethodSource("operatorRules")
  void specialOperands(String rule) {
    String[] words = rule.split(" ");
    ComplexArray z = ComplexArray.interleaved(new double[] {parse(words[1]), parse(words[2])});
    Complex w = new Complex(parse(words[3]), parse(words[4]));
    Flags flags = Flags.allocate(1);
    math.apply(ComplexOperator.valueOf(words[0]), z, w, z, flags);
    assertEquals(new Complex(parse(words[5]), parse(words[6])), z.get(0));
    assertEquals(words.length > 7 ? Set.of(Flag.valueOf(words[7])) : Set.of(), flags.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "inf, 0, inf, 0",
    "inf, 2, -inf, inf",
    "-2, 0, -2, -0",
    "0, inf, 0, 0",
    "2, inf, nan, nan",
    "inf, nan, inf, nan",
    "nan, 0, nan, 0"
  })
  void specialPolarForms(String modulus, String angle, String re, String im) {
    assertEquals(
        new Complex(parse(re), parse(im)), Complex.fromPolar(parse(modulus), parse(angle)));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ABS", "ARG"})
  void conjugatesGiveConjugates(ComplexFunction function) {
    assertSame(z -> conjugate(z).apply(function), z -> conjugate(z.apply(function)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINH", "TANH", "ASINH", "ATANH"})
  void oddFunctionsAreOdd(ComplexFunction function) {
    assertSame(z -> negate(z).apply(function), z -> negate(z.apply(function)));
  }

  @Test
  void circularFunctionsAreHyperbolicOnesTurned() {
    assertSame(z -> negate(z).cosh(), Complex::cosh);
    assertSame(Complex::cos, z -> timesI(z).cosh());
    assertSame(Complex::sin, z -> negate(timesI(timesI(z).sinh())));
    assertSame(Complex::tan, z -> negate(timesI(timesI(z).tanh())));
    assertSame(Complex::asin, z -> negate(timesI(timesI(z).asinh())));
    assertSame(Complex::atan, z -> negate(timesI(timesI(z).atanh())));
  }

  private static void assertSame(UnaryOperator<Complex> left, UnaryOperator<Complex> right) {
    for (double x : GRID) {
      for (double y : GRID) {
        Complex z = new Complex(x, y);
        assertEquals(left.apply(z), right.apply(z), z::toString);
      }
    }
  }

  private static void assertComponent(String word, double actual) {
    assertEquals(parse(word.replace("~", "")), word.startsWith("~") ? Math.abs(actual) : actual);
  }

  private static double parse(String word) {
    return switch (word) {
      case "nan" -> Double.NaN;
      case "inf" -> Double.POSITIVE_INFINITY;
      case "pi" -> Math.PI;
      case "pi/2" -> Math.PI / 2;
      case "pi/4" -> Math.PI / 4;
      case "3pi/4" -> 3 * Math.PI / 4;
      default -> word.startsWith("-") ? -parse(word.substring(1)) : Double.parseDouble(word);
    };
  }

  private static Complex conjugate(Complex z) {
    return new Complex(z.re(), -z.im());
  }

  private static Complex negate(Complex z) {
    return new Complex(-z.re(), -z.im());
  }

  private static Complex timesI(Complex z) {
    return new Complex(-z.im(), z.re());
  }
}
