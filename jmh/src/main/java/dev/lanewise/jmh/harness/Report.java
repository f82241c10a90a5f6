package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.Title;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** Collects results, and keeps the files current so that a run cut short loses nothing. */
final class Report {
  private final List<RunResult> results = new ArrayList<>();
  private final List<Timing> timings = new ArrayList<>();
  private final List<Timing> earlier;
  private final Path folder;
  private final String machine;

  /** Makes a report, which keeps the times that the folder holds if told to {@code append}. */
  Report(Path folder, String machine, boolean append) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.machine = machine;
    boolean keep = append && Files.exists(times());
    earlier = keep ? Files.readAllLines(times()).stream().map(Timing::parse).toList() : List.of();
    try (var charts = Files.newDirectoryStream(folder, "ratios{,-?}.png")) {
      for (Path chart : charts) {
        Files.delete(chart);
      }
    }
  }

  void add(RunResult result, Timing timing) throws IOException {
    results.add(result);
    timings.add(timing);
    ResultFormatFactory.getInstance(ResultFormatType.JSON, folder.resolve("jmh.json").toString())
        .writeOut(results);
    Files.write(times(), current().stream().map(Timing::line).toList());
    Files.writeString(folder.resolve("ratios.md"), markdown());
  }

  /** Returns the earlier times in their order, renewed where possible, and then the new ones. */
  private List<Timing> current() {
    List<Timing> fresh = Timing.medians(timings);
    Map<Timing, Timing> renewed = new HashMap<>();
    fresh.forEach(timing -> renewed.put(timing.key(), timing));
    return Stream.concat(earlier.stream(), fresh.stream())
        .map(timing -> renewed.getOrDefault(timing.key(), timing))
        .distinct()
        .toList();
  }

  String markdown() {
    return "# "
        + machine
        + "\n\nA ratio is the contender's time over Lanewise's. An error is the worst on hard input.\n"
        + RatioTable.markdown(current());
  }

  /** Draws the headline cases, in one chart for each platform. */
  void drawCharts() throws IOException {
    List<Timing> all = current();
    List<Trial> headlines = TrialOrder.of(Trial.select("quick", Map.of()));
    List<String> platforms =
        all.stream().filter(Timing::isOurs).map(Timing::platform).distinct().toList();
    for (int i = 0; i < platforms.size(); i++) {
      new RatioChart(all, platforms.get(i), timing -> label(timing, headlines))
          .write(
              "Lanewise with " + platforms.get(i) + "\n" + machine,
              folder.resolve(i == 0 ? "ratios.png" : "ratios-" + (i + 1) + ".png"));
    }
  }

  private static Optional<String> label(Timing timing, List<Trial> headlines) {
    return headlines.stream()
        .filter(trial -> trial.group().equals(timing.group()))
        .filter(trial -> trial.method().equals(timing.method()))
        .filter(trial -> trial.parameters().equals(timing.parameters()))
        .findFirst()
        .map(
            trial ->
                trial
                    .annotation(Title.class)
                    .map(title -> timing.label(title.value()))
                    .orElse(timing.group() + " " + timing.variant()));
  }

  private Path times() {
    return folder.resolve("times.tsv");
  }
}
