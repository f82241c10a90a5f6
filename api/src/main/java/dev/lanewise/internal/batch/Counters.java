package dev.lanewise.internal.batch;

/** One thread's running counts, which the public {@code Statistics} explains. */
public final class Counters {
  public long problems;
  public long sweeps;
  public long divisions;
  public long failedShifts;
  public long handled;
  public long bisections;
  public long repairs;

  /** Adds these counts to {@code total}. */
  public void addTo(Counters total) {
    total.problems += problems;
    total.sweeps += sweeps;
    total.divisions += divisions;
    total.failedShifts += failedShifts;
    total.handled += handled;
    total.bisections += bisections;
    total.repairs += repairs;
  }

  /** Adds these counts to {@code total} and zeroes them. */
  public void moveTo(Counters total) {
    addTo(total);
    clear();
  }

  /** Zeroes all counts. */
  public void clear() {
    problems = 0;
    sweeps = 0;
    divisions = 0;
    failedShifts = 0;
    handled = 0;
    bisections = 0;
    repairs = 0;
  }
}
