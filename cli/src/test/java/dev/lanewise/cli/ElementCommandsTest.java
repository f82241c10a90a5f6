package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands complex and round. */
class ElementCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 -4", "re,im\n3,-4", "3,0;-4,0", "3-4i", "(3-4j)", " (3.000e+00-4.000e+00j)", "3 - 4i",
        "3.0 - 4.0e-0im", "3 -4i", "3-4*I", "(3,-4)", "( 3.0, -4.0 )", "\"3-4i\"",
            "30e-1\u221240e-1i",
        ",0\n0,(3-4j)"
      })
  void readsEachSpellingOfAComplexNumber(String text) {
    assertEquals("2.0 -1.0\n", Run.text(text, "complex sqrt -").ok());
  }

  @Test
  void keepsSignedZerosAndReadsPartialNumbers() {
    assertEquals(
        "0.0 2.0\n0.0 -2.0\n3.0 0.0\n1.0 1.0\nInfinity Infinity\n",
        Run.text("-4+0i\n-4-0j\n9\n2i\n(nan+infj)", "complex sqrt -").ok());
    assertEquals("1.0\n5.0\n2.0\n1.0\n", Run.text("-i,3+4i\n2,0+i", "complex abs -").ok());
    Run.text("1 2\n1 2 3\n", "complex exp -").refused("line 2", "'re im'");
    Run.text("1+2i\n1+2k\n", "complex exp -").refused("line 2", "'1+2k'");
    Run.text("1 2", "complex gamma -").refused("gamma");
  }

  @Test
  void complexArraysKeepTheirShapeAndPrecision() throws IOException {
    Path out = folder.resolve("out.npy");
    Path flags = folder.resolve("flags.npy");
    double[] z = {0, 0, 100, 0};
    Run.of(new Npy("<c8", "(2, 1)", z).encode(1, false), "complex exp - -o", out, "--flags", flags)
        .ok();
    assertEquals("<c8(2, 1)", Npy.read(out).descr() + Npy.read(out).shape());
    assertArrayEquals(new double[] {1, 0, Double.POSITIVE_INFINITY, 0}, Npy.read(out).values());
    assertArrayEquals(new double[] {0, 4}, Npy.read(flags).values());
    Run.of(new Npy(">c16", "(2,)", z).encode(1, false), "complex abs - -o", out).ok();
    assertEquals("<f8(2,)", Npy.read(out).descr() + Npy.read(out).shape());
    assertArrayEquals(new double[] {0, 100}, Npy.read(out).values());
    Run.of(Npy.doubles("()", -1), "complex log - -o", out).ok();
    assertEquals("<c16()", Npy.read(out).descr() + Npy.read(out).shape());
    assertArrayEquals(new double[] {0, Math.PI}, Npy.read(out).values());
  }

  @Test
  void operatorsTakeTwoFilesOfWhichEitherMayHoldOneValue() throws IOException {
    Path two = Files.writeString(folder.resolve("two.txt"), "1+i\n2i\n");
    assertEquals("-1.0 3.0\n-2.0 0.0\n", Run.text("1+2i\n1i", "complex multiply -", two).ok());
    assertEquals("1.0 -1.0\n0.0 -1.0\n", Run.text("2", "complex divide -", two).ok());
    assertEquals("0.0 2.0\n-4.0 0.0\n", Run.text("2", "complex pow", two, "-").ok());
    assertEquals("3.0 0.0\n", Run.text("1000", "complex log10 -").ok());
    assertEquals("1.0E-20 0.0\n", Run.text("1e-20", "complex expm1 -").ok());
    assertEquals("1.0E-20 0.0\n", Run.text("1e-20", "complex log1p -").ok());
    Run.text("1\n2\n3", "complex divide -", two).refused("two.txt", "fewer");
    Run.text("1", "complex pow -").refused("two files");
    Run.text("1", "complex exp -", two).refused("one file");

    Path floats =
        Files.write(
            folder.resolve("z.npy"),
            new Npy("<c8", "(2, 1)", new double[] {3, 0, 1e30, 0}).encode(1, false));
    Path out = folder.resolve("out.npy");
    Run.args("complex multiply", floats, floats, "-o", out).ok();
    assertEquals("<c8(2, 1)", Npy.read(out).descr() + Npy.read(out).shape());
    assertArrayEquals(new double[] {9, 0, Double.POSITIVE_INFINITY, 0}, Npy.read(out).values());
    Run.text("2", "complex add -", floats, "-o", out).ok();
    assertEquals("<c16(2, 1)", Npy.read(out).descr() + Npy.read(out).shape());
  }

  @Test
  void onlyInvalidElementsChangeTheStatus() {
    assertEquals("-Infinity 0.0\n", Run.text("0 0", "complex log -").ok());
    assertEquals(1, Run.text("1 inf", "complex exp -").status());
  }

  private static double[] round(String text, String options) {
    return Run.numbers(Run.text(text, "round - --format " + options).okButForOverflows());
  }

  @Test
  void roundsAsEachOptionSays() {
    double infinity = Double.POSITIVE_INFINITY;
    assertArrayEquals(new double[] {infinity, 63328}, round("70000 63343.99805", "fp16"));
    assertArrayEquals(new double[] {70144}, round("70000", "bfloat16"));
    assertArrayEquals(new double[] {70016}, round("70000", "fp16 --no-exponent-limit"));
    assertArrayEquals(new double[] {448}, round("70000", "E4M3 --saturate"));
    assertArrayEquals(new double[] {0}, round("1e-6", "fp16 --no-subnormals"));
    assertArrayEquals(new double[] {1.25, -1}, round("1.1 -1.1", "3,7 --mode up"));
    assertArrayEquals(new double[] {1, -1.25}, round("1.1 -1.1", "3,7 --mode down"));
    assertArrayEquals(new double[] {1, -1}, round("1.2 -1.2", "3,7 --mode zero"));
    assertArrayEquals(new double[] {1.5}, round("1", "2,7 --bit-flips 1"));
    Run.text("1", "round --format fp17 -").refused("fp17", "bfloat16");
    Run.text("1", "round --format 99,7 -").refused("99");
    Run.text("1", "round --format fp16 --mode sideways -").refused("sideways");
  }

  @Test
  void smallFormatsSaturateUnderflowAndCountOverflows() {
    assertArrayEquals(new double[] {57344}, round("inf", "e5m2 --saturate"));
    assertArrayEquals(new double[] {0x1p-14}, round("1e-9", "half --underflow chop --mode up"));
    assertArrayEquals(new double[] {6, -0.5}, round("100 -0.3", "e2m1"));
    assertArrayEquals(
        new double[] {6, 0}, round("100 -0.1", "2,0,2 --no-infinity --no-nan --no-negative-zero"));
    Run run = Run.text("500 1 -600", "round --format e4m3 -");
    assertEquals("NaN 1.0 NaN\n", run.okButForOverflows());
    assertTrue(run.err().contains("2 overflows in 3 elements"), run.err());
    assertEquals(1, Run.text("nan", "round --format e3m2 -").status());
    Run.text("1", "round --format bf16 --no-subnormals --underflow gradual -")
        .refused("contradicts");
  }

  @Test
  void bitPatternsAreWrittenAndRead() throws IOException {
    assertEquals("42 254\n", Run.text("0.3 -448", "round --format e4m3 --encode -").ok());
    assertArrayEquals(new double[] {0.3125, -448}, round("42 0xfe", "e4m3 --decode"));
    Path out = folder.resolve("out.npy");
    Run.text("1\n-2", "round --format bf16 --encode - -o", out).ok();
    assertTrue(new String(Files.readAllBytes(out), ISO_8859_1).contains("'<u2'"));
    assertEquals("1.0\n-2.0\n", Run.args("round --format bf16 --decode", out).ok());
    Run nan = Run.text("nan", "round --format e2m1 --encode -");
    assertEquals(List.of(1, "7\n"), List.of(nan.status(), nan.out()));
    Run.text("3 16", "round --format e2m1 --decode -").refused("element 1", "4 bits");
    Run.text("1.5", "round --format e2m1 --decode -").refused("whole number");
    Run.text("1", "round --format tf32 --encode -").refused("16 bits");
    Run.text("1", "round --format fp16 --decode --mode up -").refused("--decode");
  }

  @Test
  void stochasticRoundingDependsOnTheSeedAlone() {
    String text = "1.1\n".repeat(1000);
    double[] first = round(text, "3,7 --mode stochastic --seed 1 --threads 1");
    assertEquals(1.1, Arrays.stream(first).average().orElseThrow(), 0.02);
    assertArrayEquals(first, round(text, "3,7 --mode stochastic --seed 1 --threads 3"));
    assertNotEquals(
        Arrays.toString(first), Arrays.toString(round(text, "3,7 --mode stochastic --seed 2")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "complex exp",
        "complex abs",
        "round --format fp16",
        "round --format fp16 --mode stochastic",
        "round --format fp16 --mode stochastic-equal",
        "round --format fp16 --bit-flips 0.5"
      })
  void threadsChangeNoResultAndNoFlag(String command) throws IOException {
    int count = 100_003; // Two chunks, with shares of unequal size.
    double[] x = new SplittableRandom(1).doubles(count, -1000, 1000).toArray();
    Arrays.setAll(x, i -> i % 3 == 0 ? Math.rint(x[i]) : x[i]);
    for (String type : new String[] {"<f8", "<f4"}) {
      byte[] input = new Npy(type, "(" + count + ",)", x).encode(1, false);
      for (int threads : new int[] {1, 3}) {
        Path out = folder.resolve("out" + threads + ".npy");
        Path flags = folder.resolve("flags" + threads + ".npy");
        String options = " - --threads " + threads + " -o";
        Run.of(input, command + options, out, "--flags", flags).okButForOverflows();
      }
      assertEquals(-1, Files.mismatch(folder.resolve("out1.npy"), folder.resolve("out3.npy")));
      assertEquals(-1, Files.mismatch(folder.resolve("flags1.npy"), folder.resolve("flags3.npy")));
    }
  }

  @Test
  void roundedArraysKeepTheirShapeAndPrecision() throws IOException {
    Path out = folder.resolve("out.npy");
    Path flags = folder.resolve("flags.npy");
    byte[] input = new Npy("<f4", "(1, 3)", new double[] {1, 0.1, 1e6}).encode(1, false);
    Run.of(input, "round --format fp16 - -o", out, "--flags", flags).okButForOverflows();
    assertEquals("<f4(1, 3)", Npy.read(out).descr() + Npy.read(out).shape());
    assertEquals(0x1.998p-4, Npy.read(out).values()[1]);
    assertArrayEquals(new double[] {0, 16, 20}, Npy.read(flags).values());
  }
}
