package dev.lanewise.matrix;

import dev.lanewise.internal.batch.Counters;

/** A snapshot of the work that a solver has done. It is immutable, and threads may share it. */
public final class Statistics {
  private final Counters counts;

  Statistics(Counters running) {
    counts = new Counters();
    running.addTo(counts);
  }

  /** Returns the number of problems, invalid ones included. */
  public long problems() {
    return counts.problems;
  }

  /**
   * Returns the number of sweeps of dqds and of root-free QR, failed ones included. For a long
   * band, each evaluation of its determinant counts as one.
   */
  public long sweeps() {
    return counts.sweeps;
  }

  /**
   * Returns the divisions in those sweeps: one a row for dqds, two for QR, and none for a
   * determinant.
   */
  public long divisions() {
    return counts.divisions;
  }

  /** Returns the number of transforms that were discarded because their shift was too large. */
  public long failedShifts() {
    return counts.failedShifts;
  }

  /** Returns the number of valid problems that the fast path left to the scalar handler. */
  public long handled() {
    return counts.handled;
  }

  /** Returns how often scalar bisection had to find values too small for the faster methods. */
  public long bisections() {
    return counts.bisections;
  }

  /** Returns the number of clusters for which MR³ found no robust representation. */
  public long repairs() {
    return counts.repairs;
  }

  @Override
  public String toString() {
    return "problems "
        + problems()
        + ", sweeps "
        + sweeps()
        + ", divisions "
        + divisions()
        + ", failed shifts "
        + failedShifts()
        + ", handled "
        + handled()
        + ", bisections "
        + bisections()
        + ", repairs "
        + repairs();
  }
}
