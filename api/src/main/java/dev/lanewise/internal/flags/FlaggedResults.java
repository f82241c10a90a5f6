package dev.lanewise.internal.flags;

/** A call's output, as a substitution reads and rewrites it. */
public interface FlaggedResults {
  /** Returns how many numbers an element has. */
  int parts(int index);

  /** Reads one number of an element. */
  double get(int index, int part);

  /** Replaces one number of an element. */
  void set(int index, int part, double value);
}
