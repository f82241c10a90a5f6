package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.BlockedDstqds;
import dev.lanewise.internal.factor.Pivoting;
import java.util.Arrays;

/**
 * Walks the representation tree of one part. An eigenvalue with large relative gaps gets its vector
 * from the current node, and so does a cluster whose vectors prove to be orthogonal there. Any
 * other cluster gets a child node, shifted close to it, where its gaps are relatively larger. What
 * the tree cannot deliver is left to the repair.
 */
final class RepresentationTree {
  /** A tree this deep has stopped making progress. */
  private static final int MAX_DEPTH = 16;

  /** Relative gaps of this over the order separate clusters; a vector's error is u over its gap. */
  private static final double GAP_TIMES_ORDER = 2;

  /** Caps that gap for small orders, where it would join eigenvalues that no shift can part. */
  private static final double WIDEST_GAP = 0.25;

  /** A child is robust if no member's noise over its gap exceeds this multiple of the order. */
  private static final double ROBUST = 8;

  /** Rows times eigenvalues that a subset may spend, beyond its own, to complete cut clusters. */
  private static final int COMPLETION_WORK = 1 << 23;

  private final RootNodes roots;
  private final NodeBisection bisection;
  private final VectorQueue queue;
  private final TreeNode[] nodes = new TreeNode[MAX_DEPTH + 1];
  private final BlockedDstqds[] transforms = new BlockedDstqds[MAX_DEPTH];

  /** For each level, the range that its node is for; the last is scratch for the deepest node. */
  private final Cluster[] clusters = new Cluster[MAX_DEPTH + 2];

  private int problemOrder;
  private double gapTolerance;
  private int wantedFrom;
  private int wantedTo;

  RepresentationTree(RootNodes roots, NodeBisection bisection, VectorQueue queue) {
    this.roots = roots;
    this.bisection = bisection;
    this.queue = queue;
    Arrays.setAll(clusters, level -> new Cluster());
    nodes[0] = roots.node;
    for (int level = 0; level < MAX_DEPTH; level++) {
      nodes[level + 1] = new TreeNode();
      transforms[level] = new BlockedDstqds(Pivoting.BLOCKED, nodes[level + 1].factors);
    }
  }

  /**
   * Computes the vectors of the open part with indices from {@code first} up to {@code end}. Where
   * these cut a cluster, its other eigenvalues are found too, so the tree is that of a full solve.
   */
  void solve(int first, int end, int order) {
    wantedFrom = first;
    wantedTo = end;
    problemOrder = order;
    gapTolerance = Math.min(WIDEST_GAP, GAP_TIMES_ORDER / order);
    int budget = end - first + COMPLETION_WORK / roots.part.order;
    Cluster range = clusters[0];
    range.from = complete(first, -1, budget);
    range.to = complete(end, 1, budget);
    range.gapBelow = outerGap(range.from);
    range.gapAbove = outerGap(range.to);
    for (int j = range.from; j < range.to; j++) {
      roots.node.noise[j] = roots.node.values[j]; // The least it can be; only children need more.
    }
    queue.open(gapTolerance);
    visit(0);
  }

  /**
   * Moves an end of a range outward to a gap, or by just one place if none is within the budget.
   */
  private int complete(int edge, int direction, int budget) {
    for (int distance = 0; distance <= budget; distance++) {
      int j = edge + direction * distance;
      if (j == roots.knownFrom() || j == roots.knownTo()) {
        int more = Math.min(Math.max(NodeCounts.CAPACITY, distance), budget - distance + 1);
        roots.know(direction < 0 ? j - more : j, direction < 0 ? j : j + more);
      }
      if (isBoundary(j)) {
        return j;
      }
    }
    return edge + direction;
  }

  private boolean isBoundary(int j) {
    return j == roots.least()
        || j == roots.part.order
        || Cluster.isGap(roots.node, j, gapTolerance);
  }

  /**
   * Returns the root's gap below eigenvalue j. Beyond a cluster that stays cut, nothing matters.
   */
  private double outerGap(int j) {
    if (j == roots.least()) {
      return roots.part.golubKahan ? roots.node.values[j] : Double.POSITIVE_INFINITY;
    }
    return j < roots.part.order && isBoundary(j) ? roots.node.gap(j) : Double.POSITIVE_INFINITY;
  }

  /** Tries all of a node's vectors first, since they share batches, and then makes its children. */
  private void visit(int depth) {
    TreeNode node = nodes[depth];
    Cluster range = clusters[depth];
    Cluster cluster = clusters[depth + 1];
    for (cluster.to = range.from; nextWanted(depth); ) {
      queue.announce(node, cluster);
    }
    for (cluster.to = range.from; nextWanted(depth); ) {
      queue.add(node, cluster);
    }
    queue.flush(node);
    for (cluster.to = range.from; depth < MAX_DEPTH && nextWanted(depth); ) {
      if (node.needsChild[cluster.from]) {
        findChild(depth, cluster);
        visit(depth + 1);
      }
    }
  }

  /** Moves on to a node's next cluster or singleton with a wanted vector, if there is one. */
  private boolean nextWanted(int depth) {
    Cluster range = clusters[depth];
    Cluster cluster = clusters[depth + 1];
    while (cluster.to < Math.min(range.to, wantedTo)) {
      cluster.find(nodes[depth], range, cluster.to, gapTolerance);
      if (cluster.to > wantedFrom) {
        return true;
      }
    }
    return false;
  }

  /** Makes a cluster's first robust child, or else the best one; the audit has the last word. */
  private void findChild(int depth, Cluster cluster) {
    if (depth == 0) {
      bisection.measureNoise(roots.node, cluster);
    }
    double bestShift = 0;
    double best = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate < Cluster.CANDIDATES; candidate++) {
      double shift = cluster.candidateShift(nodes[depth], candidate);
      makeChild(depth, cluster, shift);
      double sensitivity = sensitivity(depth + 1);
      if (sensitivity <= ROBUST * problemOrder) {
        return;
      }
      if (candidate == 0 || sensitivity < best) {
        best = sensitivity;
        bestShift = shift;
      }
    }
    makeChild(depth, cluster, bestShift);
  }

  private void makeChild(int depth, Cluster cluster, double shift) {
    TreeNode parent = nodes[depth];
    TreeNode child = nodes[depth + 1];
    transforms[depth].shift(parent.factors, shift, cluster.jitter(parent));
    child.prepare(parent.shift + shift);
    bisection.refineChild(child, parent, shift, cluster);
  }

  /** Returns the worst sensitivity among a node's singletons and clusters. */
  private double sensitivity(int depth) {
    Cluster range = clusters[depth];
    Cluster cluster = clusters[depth + 1];
    double worst = 0;
    for (int first = range.from; first < range.to; first = cluster.to) {
      cluster.find(nodes[depth], range, first, gapTolerance);
      worst = Math.max(worst, cluster.sensitivity(nodes[depth]));
    }
    return worst;
  }
}
