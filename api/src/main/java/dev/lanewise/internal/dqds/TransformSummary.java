package dev.lanewise.internal.dqds;

/** What a dqds transform leaves for the next choice of shift (Parlett and Marques, 6.3.2). */
final class TransformSummary {
  double shift;

  /** The last three d's: d(n), d(n-1) and d(n-2). */
  double dn;

  double dn1;
  double dn2;

  /** The least d of all, of all but the last, and of all but the last two. */
  double dmin;

  double dmin1;
  double dmin2;

  /** The rows that were transformed, at one division each. */
  int rows;

  private boolean complete;

  void recordBeforeLast(double d, double least) {
    dn2 = dn1;
    dmin2 = dmin1;
    dn1 = d;
    dmin1 = least;
  }

  void recordLast(double usedShift, double d, int rowsDone, boolean reachedBottom) {
    shift = usedShift;
    dn = d;
    dmin = Math.min(d, dmin1);
    rows = rowsDone;
    complete = reachedBottom;
  }

  /** Tells whether the shift was too large. */
  boolean failed() {
    return dn < 0;
  }

  /** Tells whether only the last d was negative. */
  boolean failedLate() {
    return failed() && complete;
  }
}
