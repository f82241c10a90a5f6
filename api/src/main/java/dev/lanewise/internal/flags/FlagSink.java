package dev.lanewise.internal.flags;

/** The library's side of a caller's flags. */
public interface FlagSink {
  /** Returns one byte for each element. A call must overwrite them all, zeros included. */
  byte[] bytes();

  /** Ends a call: updates the summary, then substitutes and traps as the caller chose. */
  void finish(FlaggedResults results);
}
