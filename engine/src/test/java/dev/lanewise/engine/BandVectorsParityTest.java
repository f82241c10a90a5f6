package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** MR³, and the tails of small tridiagonals' vectors. */
@Tag("parity")
class BandVectorsParityTest {
  /** Beyond the orders that go one to a lane, and no multiple of a width. */
  private static final int LARGE = 67;

  private static final int SMALL = 21;

  @Test
  void lanesGiveTheScalarBitsAndThoseNeverChange() {
    assertEquals("12766d3e78174a3f", Parity.check(BandVectorsParityTest::calls));
  }

  private static Parity.Call calls(Backend backend) {
    SpectralSolver solver = SpectralSolver.create(backend);
    List<Runnable> calls = new ArrayList<>();
    List<double[]> results = new ArrayList<>();
    for (Bands bands : matrices()) {
      int n = bands.order();
      double[] w = new double[n];
      double[] z = new double[n * n];
      double[] u = new double[n * n];
      double[] s = new double[n];
      double[] vt = new double[n * n];
      Flags flags = Flags.allocate(1);
      TridiagonalBatch tridiagonal = TridiagonalBatch.of(bands.diagonal(), bands.offDiagonal());
      BidiagonalBatch bidiagonal = BidiagonalBatch.of(bands.diagonal(), bands.offDiagonal());
      calls.add(() -> solver.eigenpairs(tridiagonal, w, z, flags));
      if (n == LARGE) {
        calls.add(() -> solver.svd(bidiagonal, u, s, vt, flags));
      }
      results.addAll(List.of(w, z, u, s, vt));
    }
    Runnable[] all = calls.toArray(Runnable[]::new);
    return new Parity.Call(
        () -> {
          for (Runnable call : all) {
            call.run();
          }
        },
        results);
  }

  /**
   * The families, a matrix with tied values, and one whose least singular vectors need a repair.
   */
  private static List<Bands> matrices() {
    List<Bands> matrices = new ArrayList<>();
    for (Family family : Family.values()) {
      matrices.add(family.tridiagonal(LARGE, 1));
      matrices.add(family.tridiagonal(SMALL, 2));
    }
    double[] vee = new double[LARGE];
    double[] tiny = new double[LARGE];
    double[] ones = new double[LARGE - 1];
    Arrays.setAll(vee, i -> Math.abs(i - LARGE / 2) + 1);
    Arrays.fill(tiny, 3e-5);
    Arrays.fill(ones, 1);
    matrices.add(Bands.of(vee, ones));
    matrices.add(Bands.of(tiny, ones));
    return matrices;
  }
}
