package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The matrix commands with --dtype float32. */
class SinglePrecisionTest {
  /** Its eigenvalues are 1, 1 and 4. */
  private static final String MATRIX = "2 1 1\n1 2 1\n1 1 2\n";

  @TempDir Path folder;

  @Test
  void writesFloats() throws IOException {
    Path out = folder.resolve("w.npy");
    Run.text(MATRIX, "eigvals --dtype float32 - -o", out).ok();
    byte[] bytes = Files.readAllBytes(out);
    assertTrue(new String(bytes, ISO_8859_1).contains("'<f4'"));
    float[] values = new float[3];
    ByteBuffer.wrap(bytes, bytes.length - 12, 12)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(values);
    assertArrayEquals(new float[] {1, 1, 4}, values, 2e-6f);
  }

  @Test
  void everyRouteComputesInFloats() {
    assertArrayEquals(
        new double[] {4, 1, 1},
        Run.numbers(Run.text(MATRIX, "svdvals --dtype float32 -").ok()),
        2e-6);
    assertArrayEquals(
        new double[] {4},
        Run.numbers(Run.text(MATRIX, "eigvals --dtype float32 --index 2:3 -").ok()),
        2e-6);
    double[][] ragged = Run.text("2 2 1\n0.1\n", "eigvals --bands --dtype float32 -").rows();
    assertArrayEquals(new double[][] {{1, 3}, {0.1}}, ragged);
    double[][] roots = Run.text("4 9 0\n2\n16\n", "sqrtm --bands --dtype float32 -").rows();
    assertArrayEquals(new double[][] {{2, 0, 0, 3}, {1.4142135}, {4}}, roots);
  }

  @Test
  void whatLeavesTheRangeOfFloatsIsFlagged() {
    String command = "eigvals --bands --stats --dtype float32 -";
    assertTrue(Run.text("1e-60\n", command).err().contains("UNDERFLOW: 1"));
    assertEquals(Main.FLAGGED, Run.text("1e60\n", command).status());
    for (String subset : new String[] {"", " --index 1:2"}) {
      assertTrue(Run.text("3e38 3e38 3e38\n", command + subset).err().contains("OVERFLOW: 1"));
    }
  }
}
