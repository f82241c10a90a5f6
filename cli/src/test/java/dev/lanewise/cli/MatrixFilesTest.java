package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Matrix Market and STCollection files. */
class MatrixFilesTest {
  private static final String DAT = "  3\n 1 2.0D0 -1.0E+000\n 2 2.0 -1\n 3 2.0 0\n";

  @TempDir Path folder;

  private static Run market(String kind, String body, String command) {
    return Run.text("%%MatrixMarket matrix " + kind + "\n% comment\n\n" + body, command + " -");
  }

  private static String entries(String kind, String body) {
    return market(kind, body, "round --format fp64").ok().replace(".0", "");
  }

  @Test
  void readsEveryKindOfMatrixMarketFile() {
    assertEquals("1 3 5\n2 4 6\n", entries("array real general", "2 3\n1\n2\n3\n4\n5\n6"));
    assertEquals(
        "1 2 3\n2 4 5\n3 5 6\n", entries("array integer symmetric", "3 3\n1\n2\n3\n4\n5\n6"));
    assertEquals("0 -1 -2\n1 0 -3\n2 3 0\n", entries("array real skew-symmetric", "3 3\n1\n2\n3"));
    assertEquals(
        "0 0 7\n5 0 0\n", entries("coordinate real general", "2 3 3\n2 1 2\n1 3 7\n2 1 3"));
    assertEquals(
        "1 0 1\n0 0 0\n1 0 0\n", entries("Coordinate Pattern Symmetric", "3 3 2\n1 1\n3 1"));
    assertEquals("0 -4\n4 0\n", entries("coordinate integer skew-symmetric", "2 2 1\n2 1 4"));
    assertEquals("0\n0\n0\n", entries("coordinate real general", "3 1 0"));
  }

  @Test
  void readsComplexAndHermitianMatrixMarketFiles() {
    assertEquals("1 2\n2 0\n", entries("coordinate real hermitian", "2 2 2\n1 1 1\n2 1 2"));
    String body = "2 2 2\n1 1 4 0\n2 1 3 4";
    assertEquals(
        "2.0 0.0\n2.0 -1.0\n2.0 1.0\n0.0 0.0\n",
        market("coordinate complex hermitian", body, "complex sqrt").ok());
    assertEquals(
        "2.0 0.0\n2.0 1.0\n2.0 1.0\n0.0 0.0\n",
        market("array complex symmetric", "2 2\n4 0\n3 4\n0 0", "complex sqrt").ok());
  }

  @Test
  void refusesBrokenMatrixMarketFiles() {
    String general = "coordinate real general";
    market(general, "2 2 3\n1 1 1", "svdvals").refused("line 5", "truncated", "3 entries");
    market(general, "2 2 1\n1 1 1\n2 2 1", "svdvals").refused("line 6", "more than");
    market(general, "2 2 1\n3 1 1", "svdvals").refused("line 5", "not 3");
    market(general, "2 2 1\n0 1 1", "svdvals").refused("line 5", "not 0");
    market(general, "2 2 1\n1 1", "svdvals").refused("line 5", "expected 3");
    market(general, "3000000000 3000000000 1\n1 1 1", "svdvals").refused("line 4", "4000000");
    market("array real general", "1000000 1000000\n1", "svdvals").refused("truncated");
    market("array complex general", "1 1\n1 2", "round --format fp64").refused("line 5", "complex");
    market("array quaternion general", "1 1\n1", "svdvals").refused("line 1", "'quaternion'");
    market("coordinate real symmetric", "2 2 2\n2 1 1\n1 2 1", "eigvals").refused("both triangles");
  }

  @Test
  void aSparseBandedMatrixIsNeverMadeDense() {
    String big = "100000 100000 3\n1 1 2\n2 2 2\n2 1 1\n";
    double[] values = market("coordinate real symmetric", big, "eigvals").rows()[0];
    assertArrayEquals(new double[] {0, 1, 3}, Arrays.copyOfRange(values, 99_997, 100_000), 1e-14);
    market("coordinate real general", big, "eigvals").refused("not symmetric");
    String wide = "100000 100000 1\n3 1 1\n";
    market("coordinate real symmetric", wide, "eigvals").refused("dense 100000 x 100000", "limit");
  }

  @Test
  void aDatFileIsOneBandedMatrix() throws IOException {
    Path file = Files.writeString(folder.resolve("T.dat"), DAT);
    for (String command : List.of("eigvals", "svdvals", "expm")) {
      String expected = Run.text("2 2 2 -1 -1", command + " --bands -").ok();
      assertEquals(expected, Run.args(command, file).ok());
      assertEquals(expected, Run.args(command + " --bands", file).ok());
      assertEquals(expected, Run.text(DAT, command + " -").ok());
      assertEquals(expected, Run.text(DAT, command + " --bands --dat -").ok());
    }
    Run.text(DAT, "eigvals --bands -").refused("line 1", "--dat or --no-dat");
    assertEquals(4, Run.text(DAT, "eigvals --bands --no-dat -").rows().length);
    assertEquals("4.0 3.0\n", Run.args("svdvals", Files.writeString(file, "3 0\n0 4")).ok());
  }

  @Test
  void refusesBrokenDatFiles() throws IOException {
    Path file = folder.resolve("T.dat");
    Run.args("eigvals", Files.writeString(file, "3\n")).refused("T.dat: line 1", "truncated");
    Run.args("eigvals", Files.writeString(file, "3\n1 2 3\n")).refused("line 2", "truncated");
    Run.args("eigvals", Files.writeString(file, "3\n1 2 3\n3 2 1")).refused("line 3", "index");
    Run.args("eigvals", Files.writeString(file, "3\n1 2 3\n2 2\n")).refused("line 3", "a row of 2");
    Run.args("eigvals", Files.writeString(file, DAT + "4 1 1")).refused("line 5", "more rows");
    Run.args("eigvals", Files.writeString(file, "2000000000\n1 2 3")).refused("line 1", "limit");
  }

  /**
   * The squares of a bidiagonal's singular values, or a tridiagonal's eigenvalues, sum to these.
   */
  @Test
  void theCollectionsSmallFilesKeepTheirFrobeniusNorms() throws IOException {
    String corpus = System.getProperty("lanewise.corpus", "");
    assumeTrue(!corpus.isEmpty());
    int checked = 0;
    try (Stream<Path> files = Files.list(Path.of(corpus, "stcollection"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".dat")).toList()) {
        if (Files.size(file) > 8000) {
          continue;
        }
        String text =
            Files.readString(file).replace('D', 'E').replaceAll("(\\d)([+-]\\d)", "$1E$2");
        double[] numbers = Run.numbers(text);
        boolean bidiagonal = file.getFileName().toString().startsWith("B_");
        double norm = 0;
        for (int i = 0; i < numbers[0]; i++) {
          double e = i + 1 < numbers[0] ? numbers[3 * i + 3] : 0;
          norm =
              Math.hypot(norm, Math.hypot(numbers[3 * i + 2], bidiagonal ? e : Math.hypot(e, e)));
        }
        double[] values = Run.args(bidiagonal ? "svdvals" : "eigvals", file).rows()[0];
        assertEquals(numbers[0], values.length);
        assertEquals(
            norm, Arrays.stream(values).reduce(0, Math::hypot), 1e-13 * norm, file::toString);
        checked++;
      }
    }
    assertTrue(checked > 20);
  }
}
