package dev.lanewise.engine.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.ArrayView;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.engine.Parity;
import dev.lanewise.engine.dense.DenseWorkload.Kind;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.internal.Allocation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class DenseParityTest {
  /** Returns a call of every operation on batches of the given rows, columns and counts. */
  private static Parity.Call call(Backend backend, int[]... shapes) {
    SpectralSolver solver = SpectralSolver.create(backend);
    List<DenseWorkload> workloads = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (int[] shape : shapes) {
        workloads.add(new DenseWorkload(kind, shape[0], shape[1], shape[2]));
      }
    }
    return new Parity.Call(
        () -> {
          for (int i = 0; i < workloads.size(); i++) {
            workloads.get(i).run(solver);
          }
        },
        workloads.stream().flatMap(workload -> workload.results().stream()).toList());
  }

  @Test
  void doublesOfEveryRoute() {
    int[][] small = {
      {1, 1, 19}, {2, 2, 141}, {3, 3, 75}, {2, 3, 19}, {4, 4, 45}, {9, 6, 19}, {10, 10, 5}
    };
    String digest = Parity.check(backend -> call(backend, small));
    assertEquals("4060e6dfa340d4d8", digest);

    int[][] large = {{16, 16, 27}, {33, 30, 9}, {64, 64, 5}, {400, 5, 9}, {65, 65, 3}};
    Parity.Call scalar = call(Backend.scalar(), large);
    Parity.Call lanes = call(Backend.vector(), large);
    scalar.run().run();
    lanes.run().run();
    Parity.assertSameBits(scalar.results(), lanes.results());
    assertEquals("ac138a2325dfd70b", Parity.digest(scalar.results()));
  }

  @Test
  void scalarCodeAllocatesNothingWhereTheBandSolversTakeOver() {
    DenseWorkload pairs = new DenseWorkload(Kind.SYMMETRIC_EIGENPAIRS, 65, 65, 1);
    DenseWorkload svd = new DenseWorkload(Kind.MATRIX_SVD, 65, 65, 1);
    SpectralSolver solver = SpectralSolver.create(Backend.scalar());
    assertEquals(0, Allocation.whenWarm(() -> pairs.run(solver)));
    assertEquals(0, Allocation.whenWarm(() -> svd.run(solver)));
  }

  @Test
  void floatsOfFixedOrders() {
    assertEquals("de4024a6f04f9406", Parity.check(DenseParityTest::floats));
  }

  private static Parity.Call floats(Backend backend) {
    SpectralSolver solver = SpectralSolver.create(backend);
    List<float[]> results = new ArrayList<>();
    List<Runnable> calls = new ArrayList<>();
    int count = 141;
    Flags flags = Flags.allocate(count);
    for (int n = 2; n <= 4; n++) {
      double[] entries = DenseWorkload.entries(new SplittableRandom(n), count, n * n);
      float[] a = new float[entries.length];
      for (int i = 0; i < a.length; i++) {
        a[i] = (float) entries[i];
      }
      SymmetricBatch symmetric = SymmetricBatch.of(ArrayView.of(a, count, n, n));
      MatrixBatch general = MatrixBatch.of(ArrayView.of(a, count, n, n));
      ArrayView[] out = new ArrayView[7];
      for (int k = 0; k < out.length; k++) {
        float[] result = new float[k < 4 ? count * n : count * n * n];
        results.add(result);
        out[k] = k < 4 ? ArrayView.of(result, count, n) : ArrayView.of(result, count, n, n);
      }
      calls.add(() -> solver.eigenvalues(symmetric, out[0], flags));
      calls.add(() -> solver.eigenpairs(symmetric, out[1], out[4], flags));
      calls.add(() -> solver.singularValues(general, out[2], flags));
      calls.add(() -> solver.svd(general, out[5], out[3], out[6], flags));
    }
    return new Parity.Call(() -> calls.forEach(Runnable::run), results);
  }
}
