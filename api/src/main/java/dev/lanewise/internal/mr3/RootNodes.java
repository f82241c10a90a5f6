package dev.lanewise.internal.mr3;

import dev.lanewise.internal.factor.Pivoting;
import dev.lanewise.internal.factor.Representation;
import java.util.Arrays;

/**
 * The root of each part's tree, one at a time, and the eigenvalues known of it. A tridiagonal's
 * root is a definite factorization just below the spectrum, and a Golub-Kahan matrix is its own
 * (Willems and Lang, Example 1.1). Both fix all their eigenvalues to high relative accuracy.
 */
final class RootNodes {
  final ScaledSubmatrix part = new ScaledSubmatrix();
  final TreeNode node = new TreeNode();

  private final SplitMatrix matrix;
  private final RootValues finder;

  /** For each part, its root's shift, or NaN, and the range of its known eigenvalues. */
  private double[] shifts = {};

  private int[] knownFrom = {};
  private int[] knownTo = {};

  /** The known eigenvalues of all roots, each part's from its first row on. */
  private double[] values = {};

  private int current;

  RootNodes(SplitMatrix matrix, RootValues finder) {
    this.matrix = matrix;
    this.finder = finder;
  }

  /** Forgets the previous matrix. */
  void reset() {
    if (values.length < matrix.order) {
      shifts = new double[matrix.order];
      knownFrom = new int[matrix.order];
      knownTo = new int[matrix.order];
      values = new double[matrix.order];
    }
    Arrays.fill(shifts, 0, matrix.parts, Double.NaN);
    Arrays.fill(knownFrom, 0, matrix.parts, 0);
    Arrays.fill(knownTo, 0, matrix.parts, 0);
  }

  /** Loads a part, and unless it is trivial its root with the eigenvalues that are known. */
  void open(int index) {
    current = index;
    part.load(matrix, index);
    if (part.isTrivial()) {
      return;
    }
    node.factors.reset(part.order, part.e);
    if (part.golubKahan) {
      node.factors.factor(part.diagonal, 0, Pivoting.BLOCKED.block());
      node.prepare(0);
    } else if (Double.isNaN(shifts[index])) {
      factorBelow(part.lowerBound());
      finder.compute(node, part.golubKahan, 0, 1);
      factorBelow(node.shift + node.values[0]);
      shifts[index] = node.shift;
    } else {
      factorDefinite(shifts[index]);
    }
    int from = knownFrom();
    System.arraycopy(values, part.start + from, node.values, from, knownTo() - from);
  }

  /** Backs away from a bound until all pivots are positive, as diagonal dominance will ensure. */
  private void factorBelow(double bound) {
    double distance = 4 * Mr3.ROUNDOFF * part.norm;
    while (!factorDefinite(bound - distance)) {
      distance *= 4;
    }
  }

  private boolean factorDefinite(double shift) {
    Representation factors = node.factors;
    factors.factor(part.diagonal, shift, 0);
    for (int i = 0; i < part.order; i++) {
      if (!(factors.pivots[i] > 0)) {
        return false;
      }
    }
    node.prepare(shift);
    return true;
  }

  /** Returns the index of the open part's least eigenvalue that its root has to find. */
  int least() {
    return part.golubKahan ? (part.order + 1) / 2 : 0;
  }

  int knownFrom() {
    return knownFrom[current];
  }

  int knownTo() {
    return knownTo[current];
  }

  /** Extends the open root's known eigenvalues over a range, as far as that exists. */
  void know(int first, int end) {
    int from = Math.max(first, least());
    int to = Math.min(end, part.order);
    if (knownFrom() == knownTo()) {
      knownFrom[current] = from;
      knownTo[current] = from;
    }
    compute(from, knownFrom());
    compute(knownTo(), to);
    knownFrom[current] = Math.min(from, knownFrom());
    knownTo[current] = Math.max(to, knownTo());
  }

  /** Computes one eigenvalue of the open part, which is known until the next {@link #open}. */
  void probe(int index) {
    if (!part.isTrivial() && !part.isNull(index)) {
      finder.compute(node, part.golubKahan, index, index + 1);
    }
  }

  private void compute(int from, int to) {
    if (from < to) {
      finder.compute(node, part.golubKahan, from, to);
      System.arraycopy(node.values, from, values, part.start + from, to - from);
    }
  }

  /** Returns a known eigenvalue of the open part, in the part's scale. */
  double value(int index) {
    if (part.isTrivial()) {
      return part.trivialValue();
    }
    return part.isNull(index) ? 0 : node.shift + node.values[index];
  }
}
