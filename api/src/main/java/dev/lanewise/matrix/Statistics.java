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

  /** Returns the number of sweeps of dqds and of root-free QR, failed ones included. */
  public long sweeps() {
    return counts.sweeps;
  }

  /** Returns the divisions in those sweeps: one a row for dqds, and two for QR. */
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

  /** Returns how often bisection had to find or check values that dqds could not vouch for. */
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
