package dev.lanewise.jmh.harness;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sets each of Lanewise's times beside its peers': one Markdown table for each class. */
final class RatioTable {
  private static final MathContext DIGITS = new MathContext(3);

  private final List<Timing> group;
  private final List<String> platforms;
  private final StringBuilder text = new StringBuilder();

  private RatioTable(List<Timing> group) {
    this.group = group;
    platforms = group.stream().filter(Timing::isOurs).map(Timing::platform).distinct().toList();
  }

  static String markdown(List<Timing> timings) {
    StringBuilder text = new StringBuilder();
    groupBy(timings, Timing::group)
        .forEach(
            (name, group) -> text.append("\n## " + name + "\n\n" + new RatioTable(group).table()));
    return text.toString();
  }

  private String table() {
    List<String> header = new ArrayList<>(List.of("Case", "Contender", "Note", "Peer's time"));
    header.addAll(platforms);
    line(header);
    line(Collections.nCopies(header.size(), "---"));
    List<Timing> ours = group.stream().filter(Timing::isOurs).toList();
    for (List<Timing> runs : groupBy(ours, Timing::variant).values()) {
      Timing first = runs.get(0);
      row(first.variant(), first, "", runs, run -> time(run.nanos()));
      for (List<Timing> earlier : groupBy(earlier(first), Timing::commit).values()) {
        row("", earlier.get(0), "", runs, run -> gain(run, earlier));
      }
      for (Timing peer : group.stream().filter(t -> t.isPeerOf(first)).toList()) {
        row("", peer, time(peer.nanos()), runs, run -> ratio(peer, run));
      }
    }
    for (Timing peer : group) {
      if (Role.of(peer.method()) != Role.LANEWISE && ours.stream().noneMatch(peer::isPeerOf)) {
        row(peer.variant(), peer, time(peer.nanos()), List.of(), run -> "");
      }
    }
    return text.toString();
  }

  /** Returns other commits' times for a case, or for its plain call if they lack its API. */
  private List<Timing> earlier(Timing ours) {
    Map<String, List<Timing>> byMethod =
        groupBy(
            group.stream().filter(t -> !t.commit().isEmpty() && t.hasInputOf(ours)).toList(),
            Timing::method);
    return byMethod.getOrDefault(ours.method(), byMethod.getOrDefault("lanewise", List.of()));
  }

  private void row(
      String variant, Timing who, String time, List<Timing> runs, Function<Timing, String> cell) {
    List<String> cells = new ArrayList<>(List.of(variant, who.contender(), who.note(), time));
    platforms.forEach(platform -> cells.add(on(platform, runs).map(cell).orElse("")));
    line(cells);
  }

  private static Optional<Timing> on(String platform, List<Timing> runs) {
    return runs.stream().filter(run -> run.platform().equals(platform)).findFirst();
  }

  private static String gain(Timing ours, List<Timing> earlier) {
    return on(ours.platform(), earlier)
        .map(old -> ratio(old, ours) + " (" + time(old.nanos()) + ")")
        .orElse("");
  }

  private static String ratio(Timing other, Timing ours) {
    return round(other.nanos() / ours.nanos()) + "x";
  }

  private static String time(double nanos) {
    if (nanos < 1e3) {
      return round(nanos) + " ns";
    }
    return nanos < 1e6 ? round(nanos / 1e3) + " µs" : round(nanos / 1e6) + " ms";
  }

  private static String round(double x) {
    return BigDecimal.valueOf(x).round(DIGITS).toPlainString();
  }

  private void line(List<String> cells) {
    text.append("| " + String.join(" | ", cells) + " |\n");
  }

  private static Map<String, List<Timing>> groupBy(
      List<Timing> timings, Function<Timing, String> key) {
    return timings.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
