package dev.lanewise.jmh.harness;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws, for each case on one platform, LAPACK's and the fastest peer's time over Lanewise's. */
final class RatioChart {
  static final String FASTEST = "against the fastest peer";
  static final String LAPACK = "against LAPACK, where that is not the fastest";

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final int WIDTH = 1000;
  private static final int FRAME_HEIGHT = 130;
  private static final int CASE_HEIGHT = 36;

  private final DefaultCategoryDataset ratios = new DefaultCategoryDataset();
  private final Map<List<Object>, String> captions = new HashMap<>();

  /** Charts the cases of a platform that have a label and a peer. */
  RatioChart(List<Timing> timings, String platform, Function<Timing, Optional<String>> labels) {
    for (Timing ours : timings) {
      Optional<String> label = labels.apply(ours);
      if (ours.isOurs() && ours.platform().equals(platform) && label.isPresent()) {
        List<Timing> peers = timings.stream().filter(peer -> peer.isPeerOf(ours)).toList();
        Optional<Timing> fastest = fastest(peers.stream());
        fastest.ifPresent(peer -> add(FASTEST, label.get(), ours, peer));
        fastest(peers.stream().filter(Timing::isLapack))
            .filter(peer -> !fastest.equals(Optional.of(peer)))
            .ifPresent(peer -> add(LAPACK, label.get(), ours, peer));
      }
    }
  }

  private static Optional<Timing> fastest(Stream<Timing> peers) {
    return peers.min(Comparator.comparingDouble(Timing::nanos));
  }

  private void add(String series, String label, Timing ours, Timing peer) {
    double ratio = peer.nanos() / ours.nanos();
    ratios.addValue(ratio, series, label);
    String errors = peer.note().isEmpty() ? "" : " (" + peer.note() + ")";
    captions.put(
        List.of(series, label),
        String.format(Locale.ROOT, "%.1f× %s%s", ratio, peer.contender(), errors));
  }

  /** Returns the words beside a bar, or nothing if there is no such bar. */
  String caption(Object series, Object label) {
    return captions.getOrDefault(List.of(series, label), "");
  }

  /** Writes a PNG file, unless there is nothing to show. */
  void write(String title, Path file) throws IOException {
    if (captions.isEmpty()) {
      return;
    }
    CategoryAxis cases = new CategoryAxis();
    cases.setTickLabelFont(FONT);
    cases.setMaximumCategoryLabelWidthRatio(0.45f);
    cases.setLowerMargin(0.01);
    cases.setUpperMargin(0.01);
    NumberAxis speed = new NumberAxis("times as fast; errors are the peer's worst on hard input");
    speed.setLabelFont(FONT);
    speed.setUpperMargin(0.6);
    CategoryPlot plot = new CategoryPlot(ratios, cases, speed, bars());
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.addRangeMarker(new ValueMarker(1, Color.DARK_GRAY, new BasicStroke(1)));
    JFreeChart chart = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 16f), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    int height = FRAME_HEIGHT + CASE_HEIGHT * ratios.getColumnCount();
    ChartUtils.saveChartAsPNG(file.toFile(), chart, WIDTH, height);
  }

  private BarRenderer bars() {
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setItemMargin(0);
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator() {
          @Override
          public String generateLabel(CategoryDataset data, int row, int column) {
            return caption(data.getRowKey(row), data.getColumnKey(column));
          }
        });
    bars.setDefaultItemLabelFont(FONT.deriveFont(12f));
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    bars.setSeriesPaint(0, new Color(0x0072B2));
    bars.setSeriesPaint(1, new Color(0xE69F00));
    return bars;
  }
}
