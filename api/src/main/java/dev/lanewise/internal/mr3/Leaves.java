package dev.lanewise.internal.mr3;

/** Computes the vectors at the tree's leaves, a panel at a time, and stores the accurate ones. */
final class Leaves {
  private final SplitMatrix matrix;
  private final Part part;
  private final Backends backends;
  private final Vectors vectors;
  private final Panel panel = new Panel();

  Leaves(SplitMatrix matrix, Part part, Backends backends, Vectors vectors) {
    this.matrix = matrix;
    this.part = part;
    this.backends = backends;
    this.vectors = vectors;
  }

  /** Drops what an interrupted call left in the queue. */
  void reset() {
    panel.size = 0;
  }

  /** Queues a node's singleton. All those queued since the last flush belong to that node. */
  void add(Node node, int index, int column, double value) {
    panel.shift[panel.size] = Bracket.usable(node.values[index]);
    panel.value[panel.size] = value;
    panel.column[panel.size] = column;
    if (++panel.size == Panel.CAPACITY) {
      flush(node);
    }
  }

  void flush(Node node) {
    if (panel.size == 0) {
      return;
    }
    panel.compute(node, part, backends.kernels());
    double limit = Mr3.residualLimit(matrix, part);
    for (int j = 0; j < panel.size; j++) {
      boolean accurate = panel.residual[j] <= limit * limit;
      panel.peak[j] = accurate ? Math.signum(panel.peak[j]) : 0;
    }
    vectors.store(panel, part.start);
    panel.size = 0;
  }
}
