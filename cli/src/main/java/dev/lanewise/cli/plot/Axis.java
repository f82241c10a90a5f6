package dev.lanewise.cli.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Values brought into a range that a chart can label, and the label that says how. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Axis(String label, double[] values) {
  /** On a linear scale, values that span more decades than this hide the small ones. */
  private static final double DECADES = 4;

  /** Tick labels have a few digits, so a spread below this share of the values is shifted. */
  private static final double NARROW = 1e-3;

  /** Returns an axis for finite values. */
  static Axis of(String noun, double[] values) {
    if (values.length == 0) {
      return new Axis(noun, values);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    // A random batch always has a few tiny values, so the lower decile decides and not the least.
    if (least > 0 && Math.log10(most) - Math.log10(sorted[sorted.length / 10]) > DECADES) {
      return new Axis("log10 " + noun, Arrays.stream(values).map(Math::log10).toArray());
    }
    if (least < most && most - least < NARROW * Math.abs(most)) {
      int digits = -(int) Math.ceil(Math.log10(most - least));
      BigDecimal round = new BigDecimal(least).setScale(digits, RoundingMode.FLOOR);
      double[] shifted = Arrays.stream(values).map(value -> value - round.doubleValue()).toArray();
      String offset = (least < 0 ? " + " : " - ") + Math.abs(round.doubleValue());
      return scaled("(" + noun + offset + ")", shifted);
    }
    return scaled(noun, values);
  }

  private static Axis scaled(String label, double[] values) {
    DoubleSummaryStatistics sizes = Arrays.stream(values).map(Math::abs).summaryStatistics();
    int exponent = sizes.getMax() == 0 ? 0 : (int) Math.floor(Math.log10(sizes.getMax()));
    if (exponent >= 0
        ? exponent < DECADES - 1
        : exponent == -1 && sizes.getMax() - sizes.getMin() > 0.01) {
      return new Axis(label, values);
    }
    // Two steps, since 10^-exponent itself may overflow.
    double first = Math.pow(10, -(exponent >> 1));
    double second = Math.pow(10, (exponent >> 1) - exponent);
    double[] scaled = Arrays.stream(values).map(value -> value * first * second).toArray();
    return new Axis(label + " / 1e" + exponent, scaled);
  }
}
