package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Problems;

/**
 * Independent problems in the caller's memory. A batch neither copies nor changes that memory, so
 * it can be refilled and solved again. Of a buffer it takes what lies between the position and the
 * limit when the batch is made.
 *
 * <p>Threads may share a batch while nobody writes to its memory.
 */
public abstract sealed class Batch
    permits BidiagonalBatch,
        TridiagonalBatch,
        QdBatch,
        SymmetricBatch,
        MatrixBatch,
        HermitianBatch,
        ComplexBatch {
  final Problems problems;

  Batch(Problems problems) {
    this.problems = problems;
  }

  /** Returns the number of problems. */
  public final int count() {
    return problems.layout().count();
  }

  /** Returns a problem's order: the number of its eigenvalues or singular values. */
  public final int order(int problem) {
    return Math.min(problems.layout().rows(problem), problems.layout().columns(problem));
  }
}
