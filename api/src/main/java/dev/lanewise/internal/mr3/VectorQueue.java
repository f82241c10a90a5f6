package dev.lanewise.internal.mr3;

/** Computes a node's vectors a batch at a time, and stores those that pass their checks. */
final class VectorQueue {
  /** Stands for the cluster of an eigenvalue that is in none. */
  private static final int SINGLETON = -1;

  private final SplitMatrix matrix;
  private final RootNodes roots;
  private final SelectedSpectrum spectrum;
  private final Mr3Kernels kernels;
  private final VectorOutput output;
  private final TwistedVectors batch = new TwistedVectors();
  private final ClusterCheck check = new ClusterCheck();
  private final TiedValues ties;

  /** For each queued vector, the index of its eigenvalue and that of its cluster's first. */
  private final int[] indices = new int[TwistedVectors.CAPACITY];

  private final int[] clusterFrom = new int[TwistedVectors.CAPACITY];

  VectorQueue(
      SplitMatrix matrix,
      RootNodes roots,
      SelectedSpectrum spectrum,
      Mr3Kernels kernels,
      VectorOutput output) {
    this.matrix = matrix;
    this.roots = roots;
    this.spectrum = spectrum;
    this.kernels = kernels;
    this.output = output;
    ties = new TiedValues(batch, kernels);
  }

  /** Begins a part, and drops what an interrupted call left in the queue. */
  void open(double gapTolerance) {
    batch.size = 0;
    ties.reset();
    check.open(gapTolerance, matrix.problemOrder);
  }

  /** Announces a cluster or singleton. All of a node's must be announced before any is added. */
  void announce(TreeNode node, Cluster cluster) {
    ties.add(node, cluster);
  }

  /** Queues a cluster's vectors. By the next flush they are stored, or it is marked for a child. */
  void add(TreeNode node, Cluster cluster) {
    ties.flush(node);
    for (int index = cluster.from; index < cluster.to && !node.needsChild[cluster.from]; index++) {
      add(node, index, cluster.to == cluster.from + 1 ? SINGLETON : cluster.from);
    }
  }

  private void add(TreeNode node, int index, int cluster) {
    int j = batch.size;
    indices[j] = index;
    clusterFrom[j] = cluster;
    batch.shift[j] = ties.shifts[index];
    batch.firstTwist[j] = ties.firstRows[index];
    batch.lastTwist[j] = ties.lastRows[index];
    batch.value[j] = roots.value(index);
    batch.column[j] = spectrum.column(roots.part.start + index);
    if (++batch.size == TwistedVectors.CAPACITY) {
      flush(node);
    }
  }

  void flush(TreeNode node) {
    if (batch.size == 0) {
      return;
    }
    batch.compute(node, roots.part, kernels);
    double limit = Mr3.residualLimit(matrix, roots.part);
    for (int j = 0; j < batch.size; j++) {
      boolean passes = batch.residual[j] <= limit * limit;
      int from = clusterFrom[j];
      if (from != SINGLETON) {
        passes = passes && !node.needsChild[from] && check.passes(node, from, indices[j], batch, j);
        node.needsChild[from] = !passes;
      }
      batch.column[j] = passes ? batch.column[j] : -1;
      // The output starts as zeros, but a child may have to overwrite what its parent stored.
      batch.chooseRows(j, /* all= */ node != roots.node);
    }
    output.store(batch, roots.part.start);
    batch.size = 0;
  }
}
