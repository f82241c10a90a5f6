package dev.lanewise.cli;

import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The files in the examples folder. */
class ExampleTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("basedir", "cli"), "..", "examples", "gauss-legendre.txt");

  private final double[][] nodes = Run.args("eigvals --bands --backend vector", EXAMPLE).rows();

  /** Mohr's circle gives the first three, and the last has the roots 30, 60 and 90. */
  @Test
  void principalStressesMatchTheirClosedForms() {
    Run run = Run.args("eigvals", EXAMPLE.resolveSibling("stresses.csv"));
    assertEquals(0, run.status());
    assertArrayEquals(
        new double[] {0, 0, 120, -5, 10, 110, -25, -15, 25, 30, 60, 90},
        Run.numbers(run.out()),
        1e-13);
  }

  @Test
  void nodesMatchTheirClosedForms() {
    double inner4 = sqrt(3.0 / 7 - 2.0 / 7 * sqrt(1.2));
    double outer4 = sqrt(3.0 / 7 + 2.0 / 7 * sqrt(1.2));
    double inner5 = sqrt(5 - 2 * sqrt(10.0 / 7)) / 3;
    double outer5 = sqrt(5 + 2 * sqrt(10.0 / 7)) / 3;
    double[][] exact = {
      {0},
      {-sqrt(1.0 / 3), sqrt(1.0 / 3)},
      {-sqrt(0.6), 0, sqrt(0.6)},
      {-outer4, -inner4, inner4, outer4},
      {-outer5, -inner5, 0, inner5, outer5}
    };
    for (int i = 0; i < exact.length; i++) {
      assertArrayEquals(exact[i], nodes[i], 2e-15);
    }
  }

  @Test
  void nodesAreTheDistinctZerosOfTheLegendrePolynomials() {
    assertEquals(8, nodes.length);
    for (int n = 1; n <= nodes.length; n++) {
      double[] row = nodes[n - 1];
      assertEquals(n, row.length);
      for (int i = 0; i < n; i++) {
        assertEquals(0, legendre(n, row[i]), 5e-14);
        assertTrue(i == 0 || row[i] > row[i - 1] + 0.1);
      }
    }
  }

  @Test
  void bothBackendsPrintTheSameDigits() {
    assertArrayEquals(nodes, Run.args("eigvals --bands --backend scalar", EXAMPLE).rows());
  }

  private static double legendre(int n, double x) {
    double previous = 0;
    double current = 1;
    for (int k = 0; k < n; k++) {
      double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
      previous = current;
      current = next;
    }
    return current;
  }
}
