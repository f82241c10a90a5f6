package dev.lanewise.internal.mr3;

/**
 * Multisection: gives a sweep's idle lanes the points that bisection may try next. A bracket uses
 * such a count only if it asks for that very point, so no result depends on the number of lanes.
 */
final class Multisection {
  private final NodeCounts counts;

  /** For each lane, the interval that its point divides. */
  private final double[] lower = new double[NodeCounts.CAPACITY];

  private final double[] upper = new double[NodeCounts.CAPACITY];

  /** The lanes before this one hold points that brackets asked for. */
  private int firstGuess;

  Multisection(NodeCounts counts) {
    this.counts = counts;
  }

  /** Loads the points of a range of brackets, and then guesses as far as {@code lanes} allow. */
  void load(EigenvalueBracket[] brackets, int from, int to, int lanes) {
    counts.size = 0;
    for (int place = from; place < to; place++) {
      add(brackets[place].lower, brackets[place].point, brackets[place].upper);
    }
    firstGuess = counts.size;
    for (int lane = 0; counts.size + 2 <= lanes; lane++) {
      double point = counts.shift[lane];
      add(lower[lane], EigenvalueBracket.midpoint(lower[lane], point), point);
      add(point, EigenvalueBracket.midpoint(point, upper[lane]), upper[lane]);
    }
  }

  private void add(double below, double point, double above) {
    lower[counts.size] = below;
    upper[counts.size] = above;
    counts.shift[counts.size++] = EigenvalueBracket.usable(point);
  }

  /** Returns the lane that guessed a bracket's point, or -1. */
  int laneFor(EigenvalueBracket bracket) {
    for (int lane = firstGuess; lane < counts.size; lane++) {
      if (counts.shift[lane] == bracket.point) {
        return lane;
      }
    }
    return -1;
  }
}
