package dev.lanewise.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;

/** Ticks are round and far enough apart, even if the values are evenly spaced. */
class ChartsTest {
  @ParameterizedTest
  @CsvSource({"37, 3, 13.7", "1234, 1, 1e-12", "50, 100.01, 0.0057", "300, 0.0301, 3e-7"})
  void ticksAreMultiplesOfOneTwoOrFive(int count, double first, double step) {
    double[] values = IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    for (XYChart chart :
        List.of(Charts.spectrum("t", "x", values), Charts.density("t", "x", values))) {
      List<Double> x = new ArrayList<>();
      List<Double> y = new ArrayList<>();
      chart.getStyler().setxAxisTickLabelsFormattingFunction(tick -> record(tick, x));
      chart.getStyler().setyAxisTickLabelsFormattingFunction(tick -> record(tick, y));
      BitmapEncoder.getBufferedImage(chart);
      assertRound(x, 12);
      assertRound(y, 20);
    }
  }

  /** Keeps the last ascending run, since the chart tries several spacings. */
  private static String record(double tick, List<Double> ticks) {
    if (!ticks.isEmpty() && tick <= ticks.get(ticks.size() - 1)) {
      ticks.clear();
    }
    ticks.add(tick);
    return String.valueOf((float) tick);
  }

  private static void assertRound(List<Double> ticks, int most) {
    assertTrue(ticks.size() > 2 && ticks.size() <= most + 4, ticks::toString);
    BigDecimal step = new BigDecimal(ticks.get(1) - ticks.get(0), new MathContext(6));
    assertTrue(
        List.of(1, 2, 5).contains(step.stripTrailingZeros().unscaledValue().intValue()),
        ticks::toString);
    double multiple = ticks.get(0) / step.doubleValue();
    assertEquals(Math.rint(multiple), multiple, 1e-6);
  }
}
