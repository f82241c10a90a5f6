package dev.lanewise.testmatrices.internal;

import dev.lanewise.testmatrices.Bands;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the STCollection of Marques, Demmel, Vömel and Parlett from the folder {@code stcollection}
 * under the one that the system property {@code lanewise.corpus} names. Threads may share this
 * class.
 */
public final class StCollection {
  private static final String PROPERTY = "lanewise.corpus";
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** Fortran marks an exponent with D, or with nothing if it has three digits. */
  private static final Pattern EXPONENT = Pattern.compile("[dD]|(?<=[0-9.])(?=[+-])");

  private StCollection() {}

  /** Tells whether the property is set. If it is and the folder is missing, the listings throw. */
  public static boolean isConfigured() {
    return !System.getProperty(PROPERTY, "").isEmpty();
  }

  /** Lists the files of upper bidiagonals, by name. */
  public static List<Path> bidiagonals() {
    return list(true);
  }

  /** Lists the files of symmetric tridiagonals, by name. */
  public static List<Path> tridiagonals() {
    return list(false);
  }

  /** Reads a {@code .dat} file: n, then n rows of index, diagonal and off-diagonal entry. */
  public static Bands read(Path file) {
    try {
      String[] words = BLANKS.split(Files.readString(file).strip(), -1);
      int n = Integer.parseInt(words[0]);
      if (n < 1 || words.length != 1 + 3L * n) {
        throw new IllegalArgumentException(file + " does not hold " + n + " rows of three numbers");
      }
      Bands bands = Bands.of(new double[n], new double[n - 1]);
      Arrays.setAll(bands.diagonal(), i -> number(words[3 * i + 2]));
      Arrays.setAll(bands.offDiagonal(), i -> number(words[3 * i + 3]));
      return bands;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(file + " holds a bad number: " + e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  private static double number(String word) {
    return Double.parseDouble(EXPONENT.matcher(word).replaceFirst("E"));
  }

  private static List<Path> list(boolean bidiagonal) {
    if (!isConfigured()) {
      throw new IllegalStateException("the system property " + PROPERTY + " is not set");
    }
    Path folder = Path.of(System.getProperty(PROPERTY), "stcollection");
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".dat"))
          .filter(file -> file.getFileName().toString().startsWith("B_") == bidiagonal)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + folder, e);
    }
  }
}
