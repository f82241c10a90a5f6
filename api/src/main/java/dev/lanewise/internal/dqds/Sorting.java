package dev.lanewise.internal.dqds;

/** Sorts that allocate nothing, unlike the JDK's. Neither is given a NaN whose place matters. */
final class Sorting {
  private Sorting() {}

  /** Heapsort, ascending. */
  static void sort(double[] x, int at, int n) {
    for (int i = n / 2 - 1; i >= 0; i--) {
      sink(x, at, i, n, x[at + i]);
    }
    for (int end = n - 1; end > 0; end--) {
      double last = x[at + end];
      x[at + end] = x[at];
      sink(x, at, 0, end, last);
    }
  }

  private static void sink(double[] x, int at, int from, int n, double value) {
    int hole = from;
    while (hole < n / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < n && x[at + child + 1] > x[at + child]) {
        child++;
      }
      if (x[at + child] <= value) {
        break;
      }
      x[at + hole] = x[at + child];
      hole = child;
    }
    x[at + hole] = value;
  }

  /** Insertion sort, for values that are in order but for rare exceptions. */
  static void tidy(double[] x, int at, int n, boolean descending) {
    for (int i = at + 1; i < at + n; i++) {
      double value = x[i];
      int hole = i;
      while (hole > at && (descending ? x[hole - 1] < value : x[hole - 1] > value)) {
        x[hole] = x[hole - 1];
        hole--;
      }
      x[hole] = value;
    }
  }
}
