package dev.lanewise.engine.dqds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lanes of every width give the scalar bits, before the JIT has compiled them. */
@Tag("parity")
class DqdsParityTest {
  private final SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
  private final SpectralSolver vector = SpectralSolver.create(Backend.vector());

  @Test
  void theRequestedWidthIsInUse() {
    assertEquals(
        Integer.getInteger("lanewise.vector.bits", 64 * Backend.vector().lanes()),
        64 * vector.backend().lanes());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 16, 33})
  void mixedBatchesOfAnyCount(int n) {
    for (int count : new int[] {4, 25, 53}) {
      Bands bands = MixedBands.of(n, count, 100L * n + count);
      assertArrayEquals(
          MixedBands.solveAllForms(scalar, bands), MixedBands.solveAllForms(vector, bands));
    }
    assertEquals(scalar.statistics().toString(), vector.statistics().toString());
  }

  @Test
  void lanesAcrossTheEigenvaluesOfOneMatrix() {
    Bands b = Family.GLUED_WILKINSON.bidiagonal(520, 1);
    BidiagonalBatch batch = BidiagonalBatch.of(b.diagonal(), b.offDiagonal());
    assertArrayEquals(scalar.singularValues(batch), vector.singularValues(batch));
  }

  /** The digest ties every JDK and machine to the same bits. It changes only with the algorithm. */
  @Test
  void theBitsAreThoseOfEveryOtherMachine() {
    assertEquals(
        1505201572, Arrays.hashCode(MixedBands.solveAllForms(vector, MixedBands.of(12, 64, 1))));
  }
}
