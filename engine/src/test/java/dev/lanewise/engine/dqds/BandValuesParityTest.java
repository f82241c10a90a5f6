package dev.lanewise.engine.dqds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.engine.Parity;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.QdBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lanes of every width give the scalar bits for values of bands, and allocate nothing. */
@Tag("parity")
class BandValuesParityTest {
  /** Quiet calls, and all that they write. */
  private static final class Calls {
    final List<Runnable> runs = new ArrayList<>();
    final List<Object> results = new ArrayList<>();

    /**
     * Reads the bands as bidiagonals, tridiagonals and qd-arrays, which at order 3 may be invalid.
     */
    void add(SpectralSolver solver, Bands bands) {
      int n = bands.order();
      double[] d = bands.diagonal();
      double[] e = bands.offDiagonal();
      BidiagonalBatch bidiagonals = BidiagonalBatch.wrap(n, d, e);
      TridiagonalBatch tridiagonals = TridiagonalBatch.wrap(n, d, e);
      QdBatch qd = QdBatch.wrap(n, magnitudes(d), n == 3 ? e : magnitudes(e));
      add(bands, (values, flags) -> solver.singularValues(bidiagonals, values, flags));
      add(bands, (values, flags) -> solver.eigenvalues(tridiagonals, values, flags));
      add(bands, (values, flags) -> solver.eigenvalues(qd, values, flags));
    }

    private void add(Bands bands, BiConsumer<double[], Flags> call) {
      double[] values = new double[bands.diagonal().length];
      Flags flags = Flags.allocate(bands.count());
      byte[] bits = new byte[bands.count()];
      results.add(values);
      results.add(bits);
      runs.add(
          () -> {
            call.accept(values, flags);
            for (int i = 0; i < bits.length; i++) {
              bits[i] = (byte) flags.bits(i);
            }
          });
    }

    void run() {
      for (int i = 0; i < runs.size(); i++) {
        runs.get(i).run();
      }
    }
  }

  private static double[] magnitudes(double[] x) {
    return Arrays.stream(x).map(Math::abs).toArray();
  }

  private static Parity.Call everyRoute(Backend backend) {
    SpectralSolver solver = SpectralSolver.create(backend);
    SpectralSolver high = solver.withAccuracy(Accuracy.HIGH);
    Calls calls = new Calls();
    for (int n : new int[] {1, 2, 3, 7, 17}) {
      calls.add(solver, MixedBands.of(n, n < 7 ? 53 : 29, n));
    }
    calls.add(solver, MixedBands.of(33, 5, 1));
    calls.add(solver, Family.GLUED_WILKINSON.bidiagonal(99, 1));
    calls.add(high, MixedBands.of(6, 25, 2));
    calls.add(high, Family.RANDOM.bidiagonal(97, 1));
    return new Parity.Call(calls::run, calls.results);
  }

  /** The digest ties every JDK and machine to the same bits. It changes only with the algorithm. */
  @Test
  void everyRouteHasTheBitsOfEveryOtherMachine() {
    assertEquals("cd8e43e3c26055d9", Parity.check(BandValuesParityTest::everyRoute));
  }

  @Test
  void lanesCountTheSameWork() {
    SpectralSolver scalar = SpectralSolver.create(Backend.scalar());
    SpectralSolver vector = SpectralSolver.create(Backend.vector());
    for (SpectralSolver solver : List.of(scalar, vector)) {
      Calls calls = new Calls();
      calls.add(solver, MixedBands.of(9, 30, 5));
      calls.run();
    }
    assertEquals(scalar.statistics().toString(), vector.statistics().toString());
  }

  @Test
  void aProblemsPlaceInItsBatchDoesNotMatter() {
    int n = 17;
    Bands bands = MixedBands.of(n, 40, 2);
    BidiagonalBatch batch = BidiagonalBatch.wrap(n, bands.diagonal(), bands.offDiagonal());
    SpectralSolver solver = SpectralSolver.create(Backend.vector());
    double[] all = new double[n * 40];
    solver.singularValues(batch, all, Flags.allocate(40));
    for (int first = 1; first < 30; first += 9) {
      double[] part = new double[n * 10];
      solver.singularValues(batch.range(first, first + 10), part, Flags.allocate(10));
      assertArrayEquals(Arrays.copyOfRange(all, n * first, n * (first + 10)), part);
    }
  }
}
