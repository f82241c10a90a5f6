package dev.lanewise.cli.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The two pictures. */
final class Charts {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 560;
  private static final int MOST_BINS = 80;

  /** More markers than this would overlap unseen, and swell an SVG file. */
  private static final int MOST_POINTS = 4_000;

  /** Up to this many, large markers stay apart. */
  private static final int FEW_POINTS = 100;

  private static final Color INK = new Color(0x1f5fa8);
  private static final Color FILL = new Color(0x6f9fd8);
  private static final Color GRID = new Color(0xe0e0e0);

  private Charts() {}

  /** Plots values against their positions. */
  static XYChart spectrum(String title, String noun, double[] values) {
    Axis axis = Axis.of(noun, values);
    XYChart chart = chart(title, "index in the result", axis.label());
    int n = values.length;
    if (n > 0) {
      int points = Math.min(n, MOST_POINTS);
      double[] x = new double[points];
      Arrays.setAll(x, i -> Math.rint((n - 1.0) * i / Math.max(1, points - 1)));
      double[] y = Arrays.stream(x).map(i -> axis.values()[(int) i]).toArray();
      XYSeries series = add(chart, noun, x, y);
      series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      series.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(INK);
      chart.getStyler().setMarkerSize(n > FEW_POINTS ? 4 : 8);
      chart.getStyler().setxAxisTickLabelsFormattingFunction(Charts::indexLabel);
    }
    return chart;
  }

  /**
   * Adds a series. XChart puts its ticks on the data if they are evenly spaced, and else on round
   * numbers. So an invisible series of uneven points, within the same ranges, goes first.
   */
  private static XYSeries add(XYChart chart, String name, double[] x, double[] y) {
    XYSeries uneven = chart.addSeries("uneven", unevenPoints(x), unevenPoints(y));
    uneven.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.NONE);
    return chart.addSeries(name, x, y);
  }

  private static double[] unevenPoints(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double least = range.getMin();
    return new double[] {least, least + (range.getMax() - least) / 10, range.getMax()};
  }

  private static String indexLabel(double index) {
    return Math.abs(index - Math.rint(index)) < 1e-6 ? Long.toString(Math.round(index)) : " ";
  }

  /** Plots a histogram of unit area. */
  static XYChart density(String title, String noun, double[] values) {
    Axis axis = Axis.of(noun, values);
    XYChart chart = chart(title, axis.label(), "density");
    if (values.length == 0) {
      return chart;
    }
    DoubleSummaryStatistics range = Arrays.stream(axis.values()).summaryStatistics();
    double span = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    double wanted = Math.min(MOST_BINS, 2 * Math.cbrt(values.length)); // Rice's rule.
    double width = roundDown(span / wanted);
    double left = Math.floor(range.getMin() / width) * width;
    int bins = (int) ((range.getMax() - left) / width) + 1;
    double[] heights = new double[bins];
    for (double value : axis.values()) {
      heights[(int) ((value - left) / width)] += 1 / (width * values.length);
    }
    // The outline rises from the axis, and has two corners at each edge of a bin.
    double[] x =
        IntStream.range(0, 2 * bins + 2).mapToDouble(i -> left + (i >> 1) * width).toArray();
    double[] y = new double[x.length];
    Arrays.setAll(y, i -> i == 0 || i > 2 * bins ? 0 : heights[(i - 1) / 2]);
    XYSeries series = add(chart, noun, x, y);
    series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Area);
    series.setMarker(SeriesMarkers.NONE).setLineColor(FILL).setLineWidth(1).setFillColor(FILL);
    return chart;
  }

  /**
   * Returns the nearest of 1, 2 or 5 times a power of ten, not above x: ticks fall on bins' edges.
   */
  private static double roundDown(double x) {
    double power = Math.pow(10, Math.floor(Math.log10(x)));
    return power * (x >= 5 * power ? 5 : x >= 2 * power ? 2 : 1);
  }

  private static XYChart chart(String title, String xLabel, String yLabel) {
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(HEIGHT)
            .title(title)
            .xAxisTitle(xLabel)
            .yAxisTitle(yLabel)
            .build();
    XYStyler style = chart.getStyler();
    style.setLocale(Locale.ROOT);
    style.setDecimalPattern("0.######");
    style.setXAxisTickMarkSpacingHint(WIDTH / 8);
    style.setLegendVisible(false);
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartPadding(16);
    style.setPlotGridLinesColor(GRID);
    style.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    style.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    return chart;
  }
}
