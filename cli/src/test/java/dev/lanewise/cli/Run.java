package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** What one run of the command, in this JVM, printed and returned. */
record Run(int status, String out, String err) {
  /** Runs with the words of {@code command}, and then each further argument whole. */
  static Run of(byte[] input, String command, Object... more) {
    String[] words = command.isEmpty() ? new String[0] : command.split(" ");
    String[] args = Arrays.copyOf(words, words.length + more.length);
    for (int i = 0; i < more.length; i++) {
      args[words.length + i] = more[i].toString();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status = Main.run(console, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run text(String input, String command, Object... more) {
    return of(input.getBytes(UTF_8), command, more);
  }

  static Run args(String command, Object... more) {
    return of(new byte[0], command, more);
  }

  /** Returns the output of a run that must have succeeded in silence. */
  String ok() {
    assertEquals("", err);
    assertEquals(0, status);
    return out;
  }

  /** Returns the output of a run that must have succeeded, and may have counted overflows. */
  String okButForOverflows() {
    assertEquals("", err.replaceFirst(".*: \\d+ overflows? in \\d+ elements?\\R", ""));
    assertEquals(0, status);
    return out;
  }

  /** Returns the numbers in each line of a run that must have succeeded. */
  double[][] rows() {
    return ok().lines().map(Run::numbers).toArray(double[][]::new);
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.split("[\\s,]+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Asserts status 2, no output, and one line that holds each of the phrases. */
  void refused(String... phrases) {
    assertEquals(2, status, this::toString);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in " + err);
    }
  }
}
