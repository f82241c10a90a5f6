package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command writes, and what it leaves alone. */
class OutputTest {
  /** Enough problems of order 2 for several chunks. */
  private static final int LONG = 100_000;

  @TempDir Path folder;

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void textFilesHaveAProblemInEachLineButALoneMatrixKeepsItsRows() throws IOException {
    Path csv = folder.resolve("out.CSV");
    Run.text("1 2 0\n3\n", "svdvals --bands - -o", csv).ok();
    assertEquals("2.0,1.0\n3.0\n", Files.readString(csv));
    Run.text("0 0\n0 0\n", "expm - -o", csv).ok();
    assertEquals("1.0,0.0\n0.0,1.0\n", Files.readString(csv));
    assertEquals("1.0 0.0 0.0 1.0\n", Run.text("0 0\n0 0\n", "expm -").ok());
    assertEquals(List.of("out.CSV"), files());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void chunksStayInOrder(int threads) throws IOException {
    double[] rows = new double[3 * LONG];
    Arrays.setAll(rows, i -> i % 3 == 0 ? i / 3 + 1 : 0);
    rows[3 * LONG - 1] = Double.NaN;
    double[] expected = new double[2 * LONG];
    Arrays.setAll(expected, i -> i >= 2 * LONG - 2 ? Double.NaN : i % 2 == 0 ? i / 2 + 1 : 0);
    String command = "svdvals --bands --backend scalar --threads " + threads + " -";
    Run printed = Run.of(Npy.doubles("(" + LONG + ", 3)", rows), command);
    assertArrayEquals(expected, Run.numbers(printed.out()));
    assertTrue(printed.err().endsWith("INVALID in problem " + (LONG - 1) + "\n"), printed.err());
    Path npy = folder.resolve("out.npy");
    Run.text(printed.out().replace("\n", " 0\n"), command + " -o", npy);
    assertEquals("(" + LONG + ", 2)", Npy.read(npy).shape());
    assertArrayEquals(expected, Npy.read(npy).values());
  }

  @Test
  void aLateFaultLeavesEarlierFilesWholeAndNoOthers() throws IOException {
    Path out = Files.writeString(folder.resolve("out.npz"), "earlier");
    String text = "1 2 0\n".repeat(LONG) + "1 2\n";
    Run.text(text, "svdvals --bands --backend scalar - -o", out, "--flags", folder.resolve("f.npy"))
        .refused("line " + (LONG + 1));
    assertEquals("earlier", Files.readString(out));
    assertEquals(List.of("out.npz"), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theInputIsNeverWrittenOver() throws IOException {
    Path input = Files.write(folder.resolve("a.npy"), Npy.doubles("(1, 1)", -2));
    Path soft = Files.createSymbolicLink(folder.resolve("soft.npy"), input);
    Path hard = Files.createLink(folder.resolve("hard.npy"), input);
    for (Path alias : List.of(input, folder.resolve("./a.npy"), soft, hard)) {
      Run.args("svdvals", input, "-o", alias).refused("is the input");
      Run.args("svdvals", input, "--flags", alias).refused("is the input");
    }
    assertArrayEquals(Npy.doubles("(1, 1)", -2), Files.readAllBytes(input));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsLinksAndPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("target.csv"), "earlier");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Run.text("-2", "svdvals - -o", Files.createSymbolicLink(folder.resolve("link.csv"), target))
        .ok();
    assertEquals("2.0\n", Files.readString(target));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void unusableOutputsAreRefused() throws IOException {
    Path out = folder.resolve("out.npy");
    Run.text("1", "svdvals - -o", out, "--flags", folder.resolve("./out.npy"))
        .refused("two outputs");
    Run.text("1", "eigh - -o", out).refused("out.npy", ".npz");
    Run.text("1", "svdvals - -o", folder.resolve("out.xlsx")).refused(".csv");
    Run.text("1", "svdvals - --plot", folder.resolve("out.pdf")).refused(".png");
    Run.text("1", "svdvals - -o", folder.resolve("no/out.npy")).refused("no such file or folder");
    assertEquals(List.of(), files());
  }

  @Test
  void outputIgnoresTheLocale() {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Run run = Run.text("1234.5 0\n", "complex abs --stats -");
      assertEquals("1234.5\n", run.out());
      assertTrue(run.err().matches("(?s).*problems: 1\n.*seconds: \\d+\\.\\d+\\s*"), run.err());
      assertEquals("0.0 0.0\n", Run.text("0 0", "complex sin -").ok());
      assertEquals("Infinity\n", Run.text("INF", "round --format fp16 --delimiter pipe -").ok());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSpectrumIsDrawnRisingFromLeftToRight() throws IOException {
    Path png = folder.resolve("plot.png");
    Run.text("1 2 3 0 0", "eigvals --bands - --plot", png).ok();
    BufferedImage image = ImageIO.read(png.toFile());
    assertEquals(List.of(true, false, false, true), inkInCorners(image));
  }

  /** Bottom left, top left, bottom right and top right. */
  private static List<Boolean> inkInCorners(BufferedImage image) {
    Boolean[] ink = {false, false, false, false};
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        int column = 3 * x / image.getWidth();
        int row = 3 * y / image.getHeight();
        if (column != 1 && row != 1 && (image.getRGB(x, y) & 0xffffff) == 0x1f5fa8) {
          ink[column + 1 - row / 2] = true;
        }
      }
    }
    return List.of(ink);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "nan",
        "1\n1",
        "nan\nnan",
        "1e308\n-1e308",
        "5e-324\n1e-323",
        "1 1 1e-15",
        "1e-300 1e300 0"
      })
  void extremeSpectraCanBeDrawn(String rows) throws IOException {
    Path svg = folder.resolve("plot.svg");
    Run run = Run.text(rows, "eigvals --bands - --plot", svg);
    assertEquals(rows.startsWith("nan") ? 1 : 0, run.status(), run.err());
    assertTrue(Files.readString(svg).strip().endsWith("</svg>"));
  }
}
