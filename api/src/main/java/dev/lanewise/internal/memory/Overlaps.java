package dev.lanewise.internal.memory;

import java.util.Arrays;

/**
 * Tells whether views share elements, so that different fields of the same records may be input and
 * output. It sees shared memory where Java shows it: in one array, or in one buffer object.
 *
 * <p>Two views meet if Σ aᵢxᵢ = b has a solution with 0 ≤ xᵢ ≤ uᵢ, where the aᵢ are the strides of
 * both. The search takes the largest stride first, which leaves one or two candidates a stride in
 * ordinary layouts. An instance allocates nothing, and threads may not share one.
 */
public final class Overlaps {
  /** After this many candidates, the search gives up and reports an overlap. */
  private static final int PATIENCE = 1 << 26;

  private static final int MAX_TERMS = 2 * View.MAX_AXES;

  /** The distinct strides, descending. */
  private final long[] strides = new long[MAX_TERMS];

  private final long[] bounds = new long[MAX_TERMS];

  /** The largest sum of the terms from each on, and the greatest common divisor of their sums. */
  private final long[] reaches = new long[MAX_TERMS + 1];

  private final long[] divisors = new long[MAX_TERMS + 1];
  private int terms;
  private int candidates;

  /** Tells whether two views share an element. */
  public boolean between(View a, View b) {
    return between(a, b, false);
  }

  /** Tells whether two views share an element that has another first index in each. */
  public boolean acrossProblems(View a, View b) {
    return between(a, b, true);
  }

  /** Tells whether two indices of a view, other than mirror images in a packed one, coincide. */
  public boolean within(View view) {
    if (view.isContiguous() || view.isEmpty()) {
      return false;
    }
    View[] columns = view.columns;
    for (int k = 0; k < columns.length; k++) {
      if (within(columns[k])) {
        return true;
      }
      for (int j = 0; j < k; j++) {
        if (meet(columns[j], columns[k])) {
          return true;
        }
      }
    }
    for (int axis = 0; columns.length == 0 && axis < view.strides.length; axis++) {
      if (view.stored[axis] > 1 && repeats(view, axis)) {
        return true;
      }
    }
    return false;
  }

  private boolean between(View a, View b, boolean allowSame) {
    for (int i = 0; i < Math.max(1, a.columns.length); i++) {
      View x = a.columns.length == 0 ? a : a.columns[i];
      for (int j = 0; j < Math.max(1, b.columns.length); j++) {
        View y = b.columns.length == 0 ? b : b.columns[j];
        if (x.identity == y.identity && !(allowSame && same(x, y)) && meet(x, y)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean same(View a, View b) {
    return a.offset == b.offset
        && Arrays.equals(a.stored, b.stored)
        && Arrays.equals(a.strides, b.strides);
  }

  /** Counts up from the lowest element of one view, and down from the highest of the other. */
  private boolean meet(View a, View b) {
    if (a.identity != b.identity || a.isEmpty() || b.isEmpty()) {
      return false;
    }
    terms = 0;
    long gap = (long) b.offset - a.offset;
    for (int axis = 0; axis < a.strides.length; axis++) {
      add(a.strides[axis], a.stored[axis] - 1);
      gap -= Math.min(a.strides[axis], 0) * (a.stored[axis] - 1L);
    }
    for (int axis = 0; axis < b.strides.length; axis++) {
      add(b.strides[axis], b.stored[axis] - 1);
      gap += Math.max(b.strides[axis], 0) * (b.stored[axis] - 1L);
    }
    return isSolvable(gap);
  }

  /** Tells whether steps along the later axes, either way, can undo some steps along this one. */
  private boolean repeats(View view, int axis) {
    terms = 0;
    add(view.strides[axis], view.stored[axis] - 2);
    long gap = -Math.abs((long) view.strides[axis]);
    for (int later = axis + 1; later < view.strides.length; later++) {
      add(view.strides[later], 2 * (view.stored[later] - 1L));
      gap += Math.abs((long) view.strides[later]) * (view.stored[later] - 1);
    }
    return isSolvable(gap);
  }

  private void add(long signedStride, long bound) {
    long stride = Math.abs(signedStride);
    if (stride == 0 || bound == 0) {
      return;
    }
    int at = 0;
    while (at < terms && strides[at] > stride) {
      at++;
    }
    if (at == terms || strides[at] != stride) {
      System.arraycopy(strides, at, strides, at + 1, terms - at);
      System.arraycopy(bounds, at, bounds, at + 1, terms - at);
      terms++;
      strides[at] = stride;
      bounds[at] = 0;
    }
    bounds[at] += bound;
  }

  private boolean isSolvable(long sum) {
    reaches[terms] = 0;
    divisors[terms] = 0;
    for (int i = terms - 1; i >= 0; i--) {
      reaches[i] = reaches[i + 1] + strides[i] * bounds[i];
      divisors[i] = gcd(strides[i], divisors[i + 1]);
    }
    candidates = 0;
    return search(0, sum);
  }

  private boolean search(int term, long sum) {
    if (sum <= 0 || sum > reaches[term] || sum % divisors[term] != 0) {
      return sum == 0;
    }
    long stride = strides[term];
    for (long x = Math.min(bounds[term], sum / stride);
        x >= 0 && sum - x * stride <= reaches[term + 1];
        x--) {
      if (++candidates > PATIENCE || search(term + 1, sum - x * stride)) {
        return true;
      }
    }
    return false;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
