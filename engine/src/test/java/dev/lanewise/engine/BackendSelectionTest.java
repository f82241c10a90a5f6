package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each obstacle, in a JVM of its own: the best backend falls back, says why, and keeps its bits.
 */
class BackendSelectionTest {
  /** Prints what a program would see. */
  public static void main(String[] args) {
    System.out.println(Backend.best());
    try {
      System.out.println(Backend.vector());
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
    System.out.println(digest(Backend.best()));
  }

  private static String digest(Backend backend) {
    Bands b = Family.RANDOM.bidiagonals(10, 40, 1);
    return Arrays.toString(
        SpectralSolver.create(backend)
            .singularValues(BidiagonalBatch.wrap(10, b.diagonal(), b.offDiagonal())));
  }

  @ParameterizedTest
  @CsvSource({
    "-Dnothing, no vector module",
    "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1, no C2",
    "--add-modules=jdk.incubator.vector -Xint, no C2",
    "--add-modules=jdk.incubator.vector -XX:-UseFMA, no hardware FMA",
    "--add-modules=jdk.incubator.vector -Dlanewise.vector.bits=100, lanewise.vector.bits must be"
  })
  void fallsBackAndSaysWhy(String options, String reason) throws Exception {
    List<String> lines = ChildJvm.run(options, getClass());
    assertTrue(lines.get(0).startsWith("scalar (" + reason), lines::toString);
    assertTrue(
        lines.get(1).startsWith("the vector backend cannot load: " + reason), lines::toString);
    assertEquals(digest(Backend.vector()), lines.get(2));
  }

  @Test
  void withoutObstaclesTheBestBackendHasLanes() {
    assertTrue(Backend.best().isVector());
    assertTrue(Backend.best().fallbackReason().isEmpty() && Backend.best().lanes() >= 2);
    assertEquals(1, Backend.scalar().lanes());
  }
}
