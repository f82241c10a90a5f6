package dev.lanewise.jmh.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jfree.data.category.CategoryDataset;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** Collects results, and keeps the files current so that a run cut short loses nothing. */
final class Report {
  private final List<RunResult> results = new ArrayList<>();
  private final List<Timing> timings = new ArrayList<>();
  private final Path folder;
  private final String title;

  Report(Path folder, String title) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.title = title;
    Files.deleteIfExists(chart());
  }

  Timing add(RunResult result, Platform platform) throws IOException {
    Timing timing = Timing.of(result, platform);
    results.add(result);
    timings.add(timing);
    ResultFormatFactory.getInstance(ResultFormatType.JSON, folder.resolve("jmh.json").toString())
        .writeOut(results);
    Files.writeString(folder.resolve("ratios.md"), markdown());
    return timing;
  }

  String markdown() {
    return "# "
        + title
        + "\n\nA ratio is the peer's time over Lanewise's, which follows in brackets.\n"
        + RatioTable.markdown(Timing.medians(timings));
  }

  void drawChart() throws IOException {
    CategoryDataset ratios = RatioChart.ratios(Timing.medians(timings));
    if (ratios.getColumnCount() > 0) {
      RatioChart.write(ratios, title, chart());
    }
  }

  private Path chart() {
    return folder.resolve("ratios.png");
  }
}
