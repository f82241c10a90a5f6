package dev.lanewise.internal.functions;

import static dev.lanewise.internal.interleaved.GroupedKernel.shapeLike;

import dev.lanewise.internal.batch.BatchKernel;
import dev.lanewise.internal.batch.Chunk;
import dev.lanewise.internal.batch.Slot;
import dev.lanewise.internal.dense.Decomposer;
import dev.lanewise.internal.flags.FlagBits;
import dev.lanewise.internal.graded.GradedEigen;
import dev.lanewise.internal.hermitian.HermitianEigen;
import org.jspecify.annotations.Nullable;

/**
 * The eigenpairs of matrices that should be semidefinite, by the solver that each one needs. The
 * diagonal of such a matrix shows both its size and its grading.
 */
final class ScaledEigenpairs {
  /**
   * The ratio of diagonal entries beyond which a matrix is graded. Jacobi's method gains at most
   * that factor in accuracy, and is several times as slow.
   */
  static final double GRADED = 64;

  /** Beyond these sizes of the diagonal, eigenvalues that matter could leave the normal range. */
  private static final double SMALLEST = 0x1p-900;

  private static final double LARGEST = 0x1p1000;

  // The even exponents that bring such matrices into range.
  private static final int SMALL_SHIFT = -400;
  private static final int LARGE_SHIFT = 24;

  /** The matrices, each divided by 2^shift, and their eigenpairs. */
  final Chunk pairs;

  final Slot shifts = new Slot();

  /** For each problem, whether it is graded, and whether Jacobi's method has found it definite. */
  boolean[] isGraded = {};

  boolean[] isAccurate = {};

  private final int parts;
  private final Chunk graded;
  private final BatchKernel ordinary;
  private @Nullable BatchKernel jacobi;

  ScaledEigenpairs(Chunk pairs, boolean complex) {
    this.pairs = pairs;
    parts = complex ? 2 : 1;
    graded = new Chunk(pairs.counters);
    ordinary = complex ? HermitianEigen.eigenpairs() : Decomposer.symmetricEigenpairs();
  }

  void solve(Chunk chunk) {
    int count = chunk.count;
    reserve(chunk, count, pairs);
    shifts.reserve(count, 1);
    if (isGraded.length < count) {
      isAccurate = new boolean[count];
      isGraded = new boolean[count];
    }
    Slot a = chunk.entries;
    System.arraycopy(a.array, a.at(0), pairs.entries.array, pairs.entries.at(0), count * a.size);
    int gradedCount = 0;
    for (int problem = 0; problem < count; problem++) {
      inspect(problem);
      gradedCount += isGraded[problem] ? 1 : 0;
    }
    if (gradedCount == 0 || solveGraded(gradedCount) < count) {
      ordinary.solve(pairs);
    }
    for (int problem = 0, k = 0; k < gradedCount; problem++) {
      if (isAccurate[problem]) {
        copy(graded.values, k, pairs.values, problem);
        copy(graded.left, k, pairs.left, problem);
        pairs.flags[problem] = graded.flags[k];
      }
      k += isGraded[problem] ? 1 : 0;
    }
  }

  double least(int problem) {
    return pairs.values.array[pairs.values.at(problem)];
  }

  double greatest(int problem) {
    return pairs.values.array[pairs.values.at(problem + 1) - 1];
  }

  int shift(int problem) {
    return (int) shifts.array[shifts.at(problem)];
  }

  /** Finds whether a matrix is graded, and brings it into range. */
  private void inspect(int problem) {
    double[] a = pairs.entries.array;
    int from = pairs.entries.at(problem);
    int to = pairs.entries.at(problem + 1);
    double least = a[from];
    double greatest = least;
    for (int i = from; i < to; i += parts * (pairs.rows + 1)) {
      least = a[i] < least ? a[i] : least;
      greatest = a[i] > greatest ? a[i] : greatest;
    }
    isGraded[problem] = least > 0 && greatest > GRADED * least;
    isAccurate[problem] = false;
    int shift = greatest > LARGEST ? LARGE_SHIFT : greatest < SMALLEST ? SMALL_SHIFT : 0;
    shifts.array[shifts.at(problem)] = shift;
    for (int i = from; shift != 0 && i < to; i++) {
      a[i] = Math.scalb(a[i], -shift);
    }
  }

  /** Returns how many of the graded problems are definite. */
  private int solveGraded(int count) {
    reserve(pairs, count, graded);
    for (int problem = 0, k = 0; k < count; problem++) {
      if (isGraded[problem]) {
        copy(pairs.entries, problem, graded.entries, k++);
      }
    }
    if (jacobi == null) {
      jacobi = GradedEigen.definiteEigenpairs(parts == 2);
    }
    jacobi.solve(graded);
    pairs.counters.handled += count;
    int definite = 0;
    for (int problem = 0, k = 0; k < count; problem++) {
      if (isGraded[problem] && (graded.flags[k++] & FlagBits.INVALID) == 0) {
        isAccurate[problem] = true;
        definite++;
      }
    }
    return definite;
  }

  private void reserve(Chunk model, int count, Chunk chunk) {
    int n = model.rows;
    shapeLike(model, count, chunk);
    chunk.entries.reserve(count, parts * n * n);
    chunk.values.reserve(count, n);
    chunk.left.reserve(count, parts * n * n);
  }

  private static void copy(Slot source, int from, Slot target, int to) {
    System.arraycopy(source.array, source.at(from), target.array, target.at(to), source.size);
  }
}
