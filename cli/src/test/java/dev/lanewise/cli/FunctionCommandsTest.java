package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logarithms, powers, complex input, and the noise of floats. */
class FunctionCommandsTest {
  /** Returns the numbers of the output, with each imaginary part after its real part. */
  private static double[] result(String input, String command) {
    String text = Run.text(input, command + " -").ok();
    return Run.numbers(text.replaceAll("(?<=\\d)([+-])", " $1").replace("j", ""));
  }

  @Test
  void logarithmsAndPowersOfSymmetricMatrices() {
    double log3 = Math.log(3);
    assertArrayEquals(new double[] {log3, log3, log3, log3}, result("5 4\n4 5", "logm"), 1e-14);
    double[] whitening = {2.0 / 3, -1.0 / 3, -1.0 / 3, 2.0 / 3};
    assertArrayEquals(whitening, result("5 4\n4 5", "powm --power -0.5"), 1e-14);
    assertArrayEquals(whitening, result("5 0\n4 5", "powm --power -0.5 --lower"), 1e-14);
    assertArrayEquals(
        whitening, result("5 5 4", "powm --power=-0.5 --bands --dtype float32"), 1e-6);
    assertArrayEquals(new double[] {2, 1, 1, 2}, result("5 0\n4 5", "sqrtm --lower"), 1e-14);
    assertEquals(1, Run.text("1 1\n1 1", "logm -").status());
  }

  @Test
  void complexInput() {
    double cos = Math.cos(1);
    double sin = Math.sin(1);
    assertArrayEquals(
        new double[] {cos, 0, 0, -sin, 0, -sin, cos, 0}, result("0,-1j\n-1j,0", "expm"), 1e-15);
    double[] root = {2, 0, 0, 1, 0, -1, 2, 0};
    assertArrayEquals(root, result("5 4j\n-4j 5", "sqrtm"), 1e-14);
    assertArrayEquals(root, result("14 13j\n-13j 14", "powm --power 0.3333333333333333"), 1e-14);
    assertEquals(Math.log(3), result("5 4j\n-4j 5", "logm")[3], 1e-14);
  }

  @Test
  void misuseIsRefused() {
    Run.text("5 4\n0 5", "logm -").refused("not symmetric", "--lower");
    Run.text("5 4j\n4j 5", "sqrtm -").refused("not Hermitian");
    Run.text("1", "powm -").refused("--power");
    Run.text("1", "powm --power inf -").refused("--power must be finite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrtm -", "sqrtm --dtype float32 -"})
  void singularCovarianceInFloatsHasItsRoot(String command) {
    float[] v = {0.1f, 0.3f, 0.7f};
    double[] a = new double[9];
    Arrays.setAll(a, i -> v[i / 3] * v[i % 3]);
    double[] root = Arrays.stream(a).map(x -> x / Math.sqrt(0.59)).toArray();
    byte[] file = new Npy("<f4", "(3, 3)", a).encode(1, false);
    assertArrayEquals(root, Run.numbers(Run.of(file, command).ok()), 1e-4);
    assertEquals(1, Run.of(Npy.doubles("(3, 3)", a), "sqrtm -").status());
  }
}
