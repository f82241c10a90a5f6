package dev.lanewise.engine.decompositions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.engine.Parity;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.HermitianBatch;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Hermitian, generalized, graded, polar, full and proper decompositions. */
@Tag("parity")
class DecompositionParityTest {
  private static final int COUNT = 19;

  @Test
  void generalOrdersGiveTheScalarBits() {
    assertEquals("f84290806c1238a6", Parity.check(backend -> calls(backend, false, 6)));
  }

  /** Every fixed order has its own code, which takes long to compile. */
  @Test
  @Tag("sweep")
  void fixedOrdersDoToo() {
    assertEquals("ad046742a58f6935", Parity.check(backend -> calls(backend, false, 2, 3, 4)));
    assertEquals("64f7b94f75e4b1a3", Parity.check(backend -> calls(backend, true, 2, 3, 4)));
  }

  private static Parity.Call calls(Backend backend, boolean floats, int... orders) {
    Calls calls = new Calls(floats);
    SpectralSolver solver = SpectralSolver.create(backend);
    for (int n : orders) {
      calls.addEigenproblems(solver, n);
      calls.addFactors(solver, n, n);
      calls.addFactors(solver.withProperFactors(true), n, n);
      if (n > 4) {
        calls.addEigenproblems(solver.withAccuracy(Accuracy.HIGH), n);
        calls.addFactors(solver.withProperFactors(true), n, 2);
      }
    }
    Runnable[] all = calls.runs.toArray(Runnable[]::new);
    return new Parity.Call(
        () -> {
          for (Runnable run : all) {
            run.run();
          }
        },
        calls.results);
  }

  private static final class Calls {
    final List<Runnable> runs = new ArrayList<>();
    final List<Object> results = new ArrayList<>();
    private final Random random = new Random(1);
    private final boolean floats;

    Calls(boolean floats) {
      this.floats = floats;
    }

    void addEigenproblems(SpectralSolver solver, int n) {
      SymmetricBatch k = SymmetricBatch.of(input(COUNT, n, n));
      SymmetricBatch m = SymmetricBatch.of(input(COUNT, n, n));
      HermitianBatch h = HermitianBatch.of(input(COUNT, n, n, 2));
      HermitianBatch s = HermitianBatch.of(input(COUNT, n, n, 2));
      ArrayView[] w = outputs(5, COUNT, n);
      ArrayView[] x = outputs(2, COUNT, n, n);
      ArrayView[] z = outputs(2, COUNT, n, n, 2);
      add(flags -> solver.eigenpairs(k, w[0], x[0], flags));
      add(flags -> solver.eigenpairs(k, m, w[1], x[1], flags));
      add(flags -> solver.eigenpairs(h, w[2], z[0], flags));
      add(flags -> solver.eigenpairs(h, s, w[3], z[1], flags));
      add(flags -> solver.eigenvalues(h, s, w[4], flags));
    }

    void addFactors(SpectralSolver solver, int m, int n) {
      MatrixBatch a = MatrixBatch.of(input(COUNT, m, n));
      ArrayView rotation = output(COUNT, m, n);
      ArrayView[] right = outputs(2, COUNT, n, n);
      ArrayView u = output(COUNT, m, m);
      ArrayView values = output(COUNT, n);
      add(flags -> solver.polar(a, rotation, right[0], flags));
      add(flags -> solver.fullSvd(a, u, values, right[1], flags));
    }

    private void add(Consumer<Flags> call) {
      Flags flags = Flags.allocate(COUNT);
      byte[] bits = new byte[COUNT];
      results.add(bits);
      runs.add(
          () -> {
            call.accept(flags);
            for (int i = 0; i < COUNT; i++) {
              bits[i] = (byte) flags.bits(i);
            }
          });
    }

    /** Most are definite. A few are indefinite, sparse, huge, tiny, zero or NaN. */
    private ArrayView input(int... shape) {
      int parts = shape.length - 2;
      int size = shape[1] * shape[2] * parts;
      double far = floats ? 0x1p100 : 0x1p700;
      double[] scales = {1, 1, 1, far, 1, 1, 1 / far, 1, 1, -1, 1, 1, 0, 1, Double.NaN};
      double[] a = new double[COUNT * size];
      int first = random.nextInt(3);
      for (int i = 0; i < a.length; i++) {
        int problem = i / size;
        double entry = problem % 3 == 1 ? random.nextInt(3) - 1 : random.nextDouble() - 0.5;
        boolean raised = problem % 7 != 2 && i % size % (parts * (shape[2] + 1)) == 0;
        a[i] = (raised ? entry + shape[1] : entry) * scales[(first + problem) % scales.length];
      }
      if (!floats) {
        return ArrayView.of(a, shape);
      }
      float[] narrow = new float[a.length];
      for (int i = 0; i < a.length; i++) {
        narrow[i] = (float) a[i];
      }
      return ArrayView.of(narrow, shape);
    }

    private ArrayView[] outputs(int count, int... shape) {
      ArrayView[] views = new ArrayView[count];
      Arrays.setAll(views, i -> output(shape));
      return views;
    }

    private ArrayView output(int... shape) {
      int length = Arrays.stream(shape).reduce(1, Math::multiplyExact);
      Object array = floats ? new float[length] : new double[length];
      results.add(array);
      return array instanceof float[] narrow
          ? ArrayView.of(narrow, shape)
          : ArrayView.of((double[]) array, shape);
    }
  }
}
