package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.Oracle;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The option --accuracy. */
class AccuracyOptionTest {
  private static String row(Bands b) {
    return DoubleStream.concat(Arrays.stream(b.diagonal()), Arrays.stream(b.offDiagonal()))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  @Test
  void highRoundsSingularValuesCorrectly() {
    Bands b = Family.RANDOM.bidiagonal(30, 1);
    double[] expected = Oracle.ofBidiagonal(b).values();
    String command = "svdvals --bands --accuracy high -";
    assertArrayEquals(expected, Run.numbers(Run.text(row(b), command).ok()));
    assertArrayEquals(
        Arrays.copyOfRange(expected, 3, 25),
        Run.numbers(Run.text(row(b), command + " --index 3:25").ok()));
  }

  @Test
  void anUnknownAccuracyIsRefused() {
    assertEquals(2, Run.text("1 2 3\n", "eigvals --bands --accuracy exact -").status());
  }
}
