package dev.lanewise.internal.mr3;

/** Computes the vectors at the tree's leaves, a batch at a time, and stores the accurate ones. */
final class VectorQueue {
  private final SplitMatrix matrix;
  private final ScaledSubmatrix part;
  private final KernelChoice kernels;
  private final VectorOutput vectors;
  private final TwistedVectors batch = new TwistedVectors();

  VectorQueue(
      SplitMatrix matrix, ScaledSubmatrix part, KernelChoice kernels, VectorOutput vectors) {
    this.matrix = matrix;
    this.part = part;
    this.kernels = kernels;
    this.vectors = vectors;
  }

  /** Drops what an interrupted call left in the queue. */
  void reset() {
    batch.size = 0;
  }

  /** Queues a node's singleton. All those queued since the last flush belong to that node. */
  void add(TreeNode node, int index, int column, double value) {
    batch.shift[batch.size] = EigenvalueBracket.usable(node.values[index]);
    batch.value[batch.size] = value;
    batch.column[batch.size] = column;
    if (++batch.size == TwistedVectors.CAPACITY) {
      flush(node);
    }
  }

  void flush(TreeNode node) {
    if (batch.size == 0) {
      return;
    }
    batch.compute(node, part, kernels);
    double limit = Mr3.residualLimit(matrix, part);
    for (int j = 0; j < batch.size; j++) {
      boolean accurate = batch.residual[j] <= limit * limit;
      batch.peak[j] = accurate ? Math.signum(batch.peak[j]) : 0;
    }
    vectors.store(batch, part.start);
    batch.size = 0;
  }
}
