package dev.lanewise.internal.mr3;

import java.util.Arrays;

/**
 * Computes a range of a node's eigenvalues to full relative accuracy, many at a time. It serves the
 * children, and what {@link RootValues} cannot reach.
 */
final class NodeBisection {
  /** Exceeds every eigenvalue of every node, since a part's entries are below 2. */
  private static final double BEYOND = 16;

  /**
   * A root's eigenvalues that come here lie below this, so counting there first saves steps. Its
   * full significand passes to every midpoint, which keeps those off eigenvalues that are round
   * numbers: the model cannot finish close to an end of its bracket.
   */
  private static final double ROOT_CUT = Math.PI * 0x1p-188;

  /** How far from its parent's value a child's eigenvalue is looked for, in units of noise. */
  private static final double MARGIN = 16 * Mr3.ROUNDOFF;

  private final Mr3Kernels kernels;
  private final NodeCounts counts = new NodeCounts();
  private final Multisection multisection = new Multisection(counts);

  /** A stack of the open brackets, then spare ones. */
  private EigenvalueBracket[] brackets = {};

  private int open;
  private TreeNode node = new TreeNode();
  private int from;
  private int to;

  NodeBisection(Mr3Kernels kernels) {
    this.kernels = kernels;
  }

  /** Computes a root's eigenvalues with indices from {@code first} up to {@code end}. */
  void refineRoot(TreeNode root, int first, int end) {
    begin(root, first, end);
    if (push(-BEYOND, BEYOND, 0, root.order, 0)) {
      brackets[0].suggest(ROOT_CUT, Double.NaN);
    }
    finish();
  }

  /**
   * Computes the eigenvalues of {@code parent - shift} in a cluster. Those of the parent are good
   * guesses, and bracket them wherever they are farther apart than their noise.
   */
  void refineChild(TreeNode child, TreeNode parent, double shift, Cluster cluster) {
    begin(child, cluster.from, cluster.to);
    double lower = parent.values[from] - shift - Math.min(cluster.gapBelow / 2, BEYOND);
    int first = from;
    for (int last = from; last < to; last++) {
      double guess = parent.values[last] - shift;
      boolean more = last + 1 < to;
      double gap = more ? parent.gap(last + 1) : cluster.gapAbove;
      if (more && gap <= MARGIN * (parent.noise[last] + parent.noise[last + 1])) {
        continue;
      }
      double upper = guess + Math.min(gap / 2, BEYOND);
      if (push(lower, upper, first, last + 1, 0)) {
        double margin = first == last ? 0 : MARGIN * parent.noise[last];
        brackets[open - 1].suggest(parent.values[first] - shift - margin, guess + margin);
      }
      lower = upper;
      first = last + 1;
    }
    finish();
  }

  /** Measures the noise of a cluster's eigenvalues that were found in another way. */
  void measureNoise(TreeNode root, Cluster cluster) {
    for (int first = cluster.from; first < cluster.to; first += NodeCounts.CAPACITY) {
      counts.size = Math.min(NodeCounts.CAPACITY, cluster.to - first);
      for (int j = 0; j < counts.size; j++) {
        counts.shift[j] = EigenvalueBracket.usable(root.values[first + j]);
      }
      counts.sweep(root, kernels);
      for (int j = 0; j < counts.size; j++) {
        root.noise[first + j] = counts.noise(j);
      }
    }
  }

  private void begin(TreeNode target, int first, int end) {
    node = target;
    from = first;
    to = end;
    open = 0;
  }

  private void finish() {
    while (open > 0) {
      int base = Math.max(0, open - NodeCounts.CAPACITY);
      // Latency binds a sweep of up to two vectors, so their idle lanes are free.
      multisection.load(brackets, base, open, 2 * kernels.lanes());
      counts.sweep(node, kernels);
      for (int place = open - 1; place >= base; place--) {
        advance(place, place - base);
      }
      for (int place = base; place < open; ) {
        int lane = multisection.laneFor(brackets[place]);
        if (lane < 0) {
          place++;
        } else {
          advance(place, lane);
        }
      }
    }
  }

  private void advance(int place, int lane) {
    EigenvalueBracket bracket = brackets[place];
    int count = Math.max(bracket.first, Math.min((int) counts.negative[lane], bracket.end));
    double noise = counts.noise(lane);
    if (bracket.end - bracket.first == 1) {
      bracket.narrow(count, counts.trustedTrace(lane), noise, node.order);
    } else {
      double point = bracket.point;
      if (isWanted(bracket.first, count)) {
        push(point, bracket.upper, count, bracket.end, noise);
        bracket.set(bracket.lower, point, bracket.first, count);
      } else {
        bracket.set(point, bracket.upper, count, bracket.end);
      }
    }
    if (bracket.done) {
      close(place, noise);
    }
  }

  private boolean isWanted(int first, int end) {
    return Math.max(first, from) < Math.min(end, to);
  }

  /** Opens a bracket, and tells whether it is wanted and not yet done. */
  private boolean push(double lower, double upper, int first, int end, double noise) {
    if (!isWanted(first, end)) {
      return false;
    }
    if (open == brackets.length) {
      brackets = Arrays.copyOf(brackets, 2 * open + NodeCounts.CAPACITY);
      for (int j = open; j < brackets.length; j++) {
        brackets[j] = new EigenvalueBracket();
      }
    }
    brackets[open].clear();
    brackets[open].set(lower, upper, first, end);
    EigenvalueBracket bracket = brackets[open++];
    if (bracket.done) {
      close(open - 1, noise);
    }
    return !bracket.done;
  }

  /** Records a finished bracket's eigenvalues, and swaps it with the top of the stack. */
  private void close(int place, double noise) {
    EigenvalueBracket bracket = brackets[place];
    for (int j = Math.max(bracket.first, from); j < Math.min(bracket.end, to); j++) {
      node.values[j] = bracket.point;
      node.noise[j] = Math.max(noise, Math.abs(bracket.point));
    }
    brackets[place] = brackets[--open];
    brackets[open] = bracket;
  }
}
