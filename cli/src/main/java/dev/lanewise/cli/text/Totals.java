package dev.lanewise.cli.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Tells a row of totals by its label, or by its being the sum of all rows above it. */
final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "sums",
          "mean",
          "average",
          "avg",
          "summe",
          "gesamt",
          "somme",
          "totale",
          "totaal",
          "suma");

  /** A total may be printed with as few as six digits. */
  private static final double TOLERANCE = 1e-5;

  private double[] sums = {};
  private double[] magnitudes = {};
  private double[] last = {};
  private boolean comparable = true;
  private long above = -1;

  static boolean isLabel(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return LABELS.contains(lower.endsWith(":") ? lower.substring(0, lower.length() - 1) : lower);
  }

  /** Takes the next row. */
  void add(double[] row) {
    if (++above == 0) {
      sums = new double[row.length];
      magnitudes = new double[row.length];
    }
    comparable &= row.length == sums.length;
    for (int i = 0; comparable && i < last.length; i++) {
      sums[i] += last[i];
      magnitudes[i] += Math.abs(last[i]);
    }
    last = row;
  }

  /** Returns the number of rows so far. */
  long rows() {
    return above + 1;
  }

  boolean hasFractions() {
    return Arrays.stream(last).anyMatch(value -> value != Math.rint(value));
  }

  /** Tells whether the table is square. */
  boolean isSquare() {
    return rows() == last.length;
  }

  /** Tells whether the last row sums the others in every column, and in two to some effect. */
  boolean lastIsSum() {
    int telling = 0;
    for (int i = 0; comparable && i < last.length; i++) {
      if (!(Math.abs(last[i] - sums[i])
          <= TOLERANCE * Math.abs(sums[i]) + 0x1p-40 * magnitudes[i])) {
        return false;
      }
      telling += last[i] != 0 ? 1 : 0;
    }
    return telling > 1;
  }
}
