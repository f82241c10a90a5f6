package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hermitian and generalized eigenproblems, polar, --proper and --full. */
class DecompositionCommandsTest {
  private static final String HERMITIAN = "0,-3j\n3j,8\n";
  private static final double ROOT_TEN = Math.sqrt(10);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Map<String, Npy> solve(String input, String command) throws IOException {
    Path out = folder.resolve("out.npz");
    Run.text(input, command + " - -o", out).ok();
    return Npy.readArchive(out);
  }

  private static void expect(Npy array, String shape, double... values) {
    assertEquals(shape, array.shape());
    assertArrayEquals(values, array.values(), 1e-14);
  }

  private static void expect(Run run, double... values) {
    assertArrayEquals(values, Run.numbers(run.ok()), 1e-14);
  }

  @Test
  void hermitianMatricesHaveRealValuesAndComplexVectors() throws IOException {
    Map<String, Npy> pairs = solve(HERMITIAN, "eigh");
    expect(pairs.get("eigenvalues"), "(2,)", -1, 9);
    double big = 3 / ROOT_TEN;
    double small = 1 / ROOT_TEN;
    expect(pairs.get("eigenvectors"), "(2, 2)", big, 0, 0, -small, 0, -small, big, 0);
    expect(solve(HERMITIAN, "eigh --index 1:").get("eigenvectors"), "(2, 1)", 0, -small, big, 0);
    assertEquals("<c8", solve(HERMITIAN, "eigh --dtype float32").get("eigenvectors").descr());
  }

  @Test
  void aMatrixThatIsNotHermitianIsRefused() {
    Run.text("0 3j\n3j 8\n", "eigvals -").refused("not Hermitian", "[1, 0]", "--lower");
    Run.text("1j 3\n3 8\n", "eigvals -").refused("not Hermitian", "[0, 0] is not real");
    expect(Run.text("1j 7\n3j 8\n", "eigvals --lower -"), -1, 9);
    Run.text(HERMITIAN, "eigh --proper -").refused("--proper", "complex");
  }

  @Test
  void massesComeOneForEachProblemOrOneForAll() throws IOException {
    byte[] k = Npy.doubles("(2, 2, 2)", 2, -1, -1, 2, 8, 0, 0, 4);
    Path one = file("one.txt", "4 0\n0 4\n");
    expect(Run.of(k, "eigvals - --mass", one), 0.25, 0.75, 1, 2);
    expect(Run.of(k, "eigvals --index 1: - --mass", one), 0.75, 2);
    Path each = folder.resolve("each.npy");
    Files.write(each, Npy.doubles("(2, 2, 2)", 2, 1, 1, 2, 1, 2, 2, 1));
    Run partly = Run.of(k, "eigvals - --mass", each);
    assertEquals(1, partly.status());
    assertTrue(partly.err().contains("INVALID"), partly.err());
    double[] expected = {1 / 3.0, 3, Double.NaN, Double.NaN};
    assertArrayEquals(expected, Run.numbers(partly.out().replace("nan", "NaN")), 1e-14);
    assertEquals(2, Run.text("1 0\n0 1\n", "eigvals - --mass", each).status());
    expect(Run.text("2 2 -1\n", "eigvals --bands - --mass", file("b.txt", "2 2 1\n")), 1 / 3.0, 3);
  }

  @Test
  void vectorsAreNormalizedByTheMass() throws IOException {
    Map<String, Npy> pairs = solve("8 0\n0 16\n", "eigh --mass " + file("m.txt", "4 0\n0 16\n"));
    expect(pairs.get("eigenvalues"), "(2,)", 1, 2);
    expect(pairs.get("eigenvectors"), "(2, 2)", 0, 0.5, 0.25, 0);
  }

  @Test
  void eitherMatrixMayBeComplex() throws IOException {
    expect(Run.text(HERMITIAN, "eigvals - --mass", file("m.txt", "2 0\n0 2\n")), -0.5, 4.5);
    expect(Run.text("3 0\n0 3\n", "eigvals - --mass", file("z.txt", "2 1j\n-1j 2\n")), 1, 3);
  }

  @Test
  void badMassesAreRefusedByName() throws IOException {
    String k = "1 0\n0 1\n";
    Path lopsided = file("lopsided.txt", "2 1\n0 2\n");
    Run.text(k, "eigvals - --mass", lopsided).refused("lopsided.txt", "not symmetric");
    expect(Run.text(k, "eigvals --lower - --mass", lopsided), 0.5, 0.5);
    Run.text(k, "eigh - --mass", file("big.txt", "1 0 0\n0 1 0\n0 0 1\n")).refused("order 2");
    Run.text(k, "eigh --proper - --mass", lopsided).refused("--proper or --mass");
  }

  @Test
  void polarWritesUAndP() throws IOException {
    Map<String, Npy> factors = solve("0 2\n3 0\n", "polar");
    expect(factors.get("U"), "(2, 2)", 0, 1, 1, 0);
    expect(factors.get("P"), "(2, 2)", 3, 0, 0, 2);
    factors = solve("0 2\n3 0\n", "polar --proper");
    expect(factors.get("U"), "(2, 2)", 0, -1, 1, 0);
    expect(factors.get("P"), "(2, 2)", 3, 0, 0, -2);
    factors = solve("0 2\n3 0\n4 0\n", "polar");
    expect(factors.get("U"), "(3, 2)", 0, 1, 0.6, 0, 0.8, 0);
    expect(factors.get("P"), "(2, 2)", 5, 0, 0, 2);
    expect(solve("1 1 1.5\n", "polar --bands").get("U"), "(1, 2, 2)", 0.8, 0.6, -0.6, 0.8);
  }

  @Test
  void properFactorsAreRotationsOnEveryRoute() throws IOException {
    expect(solve("0 2\n3 0\n", "svd --proper").get("S"), "(2,)", 3, -2);
    expect(solve("3 0\n0 -2\n", "svd --proper").get("S"), "(2,)", 3, -2);
    expect(solve("3 0\n0 2\n", "eigh --proper").get("eigenvectors"), "(2, 2)", 0, -1, 1, 0);
    Run.text("3 0\n0 2\n", "eigh --proper --index :1 -").refused("--proper", "--index");
  }

  @Test
  void theFullSvdIsSquare() throws IOException {
    Map<String, Npy> factors = solve("3 4 0\n0 0 2\n", "svd --full");
    expect(factors.get("U"), "(2, 2)", 1, 0, 0, 1);
    expect(factors.get("S"), "(2,)", 5, 2);
    expect(factors.get("Vh"), "(3, 3)", 0.6, 0.8, 0, 0, 0, 1, 0.8, -0.6, 0);
    expect(solve("3 0\n0 2\n", "svd --full").get("Vh"), "(2, 2)", 1, 0, 0, 1);
    Run.text("3 0\n0 2\n", "svd --full --index :1 -").refused("--full", "--index");
  }
}
