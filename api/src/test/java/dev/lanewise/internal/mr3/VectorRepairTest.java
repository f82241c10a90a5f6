package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Counters;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.BandResiduals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorRepairTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsEveryVectorWithoutTheTree(boolean bidiagonal) {
    for (int seed = 0; seed < 100; seed++) {
      repairAll(Problem.synthetic(seed, 16, bidiagonal)).check();
      repairAll(Problem.awkward(seed, 30, bidiagonal)).check();
    }
    repairAll(Problem.of(Family.ONE_TWO_ONE, 3, 0, bidiagonal).glued(60, 1e-14)).check();
  }

  private static Solution repairAll(Problem problem) {
    int n = problem.order();
    SplitMatrix matrix = new SplitMatrix();
    TinyValues tiny = new TinyValues();
    if (problem.bidiagonal()) {
      tiny.load(problem.d(), 0, problem.e(), 0, n);
      matrix.loadBidiagonal(problem.d(), 0, problem.e(), 0, n);
    } else {
      matrix.loadTridiagonal(problem.d(), 0, problem.e(), 0, n);
    }
    Chunk chunk = new Chunk(new Counters());
    chunk.rows = n;
    chunk.entries.set(problem.d(), 0, n);
    chunk.offDiagonal.set(problem.e(), 0, n - 1);
    LastBits lastBits = new LastBits(/* high= */ false);
    lastBits.open(chunk, 0, problem.bidiagonal());
    Mr3Kernels kernels = new Mr3Kernels();
    RootNodes roots = new RootNodes(matrix, new RootValues(kernels));
    SelectedSpectrum spectrum = new SelectedSpectrum(matrix, roots, tiny, lastBits);
    spectrum.selectIndices(0, n);
    double[] values = new double[n];
    spectrum.write(values, 0);
    Slot left = chunk.left;
    Slot right = chunk.right;
    left.reserve(1, n * n);
    right.reserve(1, n * n);
    VectorOutput vectors = new VectorOutput(kernels);
    vectors.open(matrix, n, left, right, 0);
    Counters counters = chunk.counters;
    assertTrue(
        new VectorRepair(matrix, spectrum, vectors).ensureOrthogonal(counters), "" + problem);
    double[] v = problem.bidiagonal() ? BandResiduals.transpose(n, right.array) : left.array;
    return new Solution(problem, values, left.array, v, counters.repairs);
  }
}
