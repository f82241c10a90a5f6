package dev.lanewise.cli;

import dev.lanewise.Flag;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Counts the problems and their flags, and remembers which ones the user must hear of. */
final class Tally {
  /** A longer list would bury the message. --flags records every problem. */
  private static final int MOST_NAMED = 100;

  private static final int FAILURES = Flag.INVALID.bit() | Flag.NOT_CONVERGED.bit();

  private final Map<Flag, StringJoiner> names = new EnumMap<>(Flag.class);

  /** The number of problems with each byte of flags. */
  private final long[] counts = new long[1 << Flag.values().length];

  /** The reported flags whose lists still have room. */
  private int naming;

  private long problems;

  Tally(boolean reportsOverflow) {
    naming = FAILURES | (reportsOverflow ? Flag.OVERFLOW.bit() : 0);
  }

  /** Takes the flags of the next problems, and their lines if they have any. */
  void add(byte[] flags, long[] lines) {
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] != 0) {
        counts[flags[i]]++;
        if ((flags[i] & naming) != 0) {
          name(flags[i], (problems + i) + (lines.length > 0 ? " (line " + lines[i] + ")" : ""));
        }
      }
    }
    problems += flags.length;
  }

  private void name(int flags, String problem) {
    for (Flag flag : Flag.values()) {
      if ((flags & naming & flag.bit()) != 0) {
        names.computeIfAbsent(flag, key -> new StringJoiner(", ")).add(problem);
        naming &= count(flag.bit()) < MOST_NAMED ? -1 : ~flag.bit();
      }
    }
  }

  private long count(int mask) {
    long count = 0;
    for (int flags = 0; flags < counts.length; flags++) {
      count += (flags & mask) != 0 ? counts[flags] : 0;
    }
    return count;
  }

  long overflows() {
    return count(Flag.OVERFLOW.bit());
  }

  long problems() {
    return problems;
  }

  boolean failed() {
    return count(FAILURES) > 0;
  }

  /** Returns a line for each reported flag that was raised. */
  List<String> complaints() {
    List<String> lines = new ArrayList<>();
    names.forEach(
        (flag, named) -> {
          long count = count(flag.bit());
          long more = count - MOST_NAMED;
          lines.add(
              flag
                  + (count == 1 ? " in problem " : " in problems ")
                  + named
                  + (more > 0 ? " and " + more + " more, which --flags records" : ""));
        });
    return lines;
  }

  /** Returns the counts as lines of statistics. */
  String describe() {
    StringBuilder text = new StringBuilder("problems: " + problems + "\n");
    for (Flag flag : Flag.values()) {
      long count = count(flag.bit());
      text.append(count > 0 ? flag + ": " + count + "\n" : "");
    }
    return text.toString();
  }
}
