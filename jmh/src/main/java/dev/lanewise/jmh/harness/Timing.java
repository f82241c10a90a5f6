package dev.lanewise.jmh.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The time of one benchmark with one set of parameters on one platform.
 *
 * @param group the benchmark's class, without its package and the suffix "Benchmark"
 * @param commit the commit whose library ran, or nothing for the working tree
 * @param nanos the median of JMH's iterations or samples, for one operation
 * @param note what else the fork found, such as its worst error
 */
record Timing(
    String group,
    String method,
    Map<String, String> parameters,
    String platform,
    String commit,
    double nanos,
    String note) {

  private static final Map<String, String> SPELLINGS =
      Map.of(
          "Ejml",
          "EJML",
          "Ojalgo",
          "ojAlgo",
          "Jblas",
          "jblas",
          "Glibc",
          "glibc",
          "Libmvec",
          "formulas on libmvec");

  /** Reads what {@link #line} wrote. */
  static Timing parse(String line) {
    String[] fields = line.split("\t", -1);
    Map<String, String> parameters = new TreeMap<>();
    for (String pair : fields[2].isEmpty() ? new String[0] : fields[2].split(",", -1)) {
      parameters.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    double nanos = Double.parseDouble(fields[5]);
    return new Timing(fields[0], fields[1], parameters, fields[3], fields[4], nanos, fields[6]);
  }

  /** Returns the fields, with tabs between them. */
  String line() {
    return String.join("\t", group, method, pairs(","), platform, commit, "" + nanos, note);
  }

  /** Replaces the rounds of each case by their median, in the order of the first round. */
  static List<Timing> medians(List<Timing> timings) {
    Map<Timing, List<Timing>> rounds = new LinkedHashMap<>();
    for (Timing timing : timings) {
      rounds.computeIfAbsent(timing.key(), key -> new ArrayList<>()).add(timing);
    }
    List<Timing> medians = new ArrayList<>();
    for (List<Timing> runs : rounds.values()) {
      List<Double> times = new ArrayList<>(runs.stream().map(Timing::nanos).toList());
      Collections.sort(times);
      double median = (times.get((times.size() - 1) / 2) + times.get(times.size() / 2)) / 2;
      medians.add(runs.get(0).with(median, runs.get(0).note));
    }
    return medians;
  }

  /** Returns what all rounds of a case have in common. */
  Timing key() {
    return with(0, "");
  }

  private Timing with(double time, String text) {
    return new Timing(group, method, parameters, platform, commit, time, text);
  }

  /** Tells whether this times Lanewise as it is now. */
  boolean isOurs() {
    return Role.of(method) == Role.LANEWISE && commit.isEmpty();
  }

  /** Tells whether this is a peer's time for the same work: it may have fewer parameters. */
  boolean isPeerOf(Timing ours) {
    return Role.of(method) != Role.LANEWISE && hasInputOf(ours);
  }

  boolean hasInputOf(Timing ours) {
    return group.equals(ours.group)
        && ours.parameters.entrySet().containsAll(parameters.entrySet());
  }

  boolean isLapack() {
    return method.matches("native([SDCZ](bd|ge|he|la|po|pt|st|sy|tr)[a-z0-9]+|Lapack.*)");
  }

  /** Returns a user's name for the contender, such as "Eigen direct" for nativeEigenDirect. */
  String contender() {
    if (Role.of(method) == Role.LANEWISE) {
      return commit.isEmpty() ? "Lanewise" : "commit " + commit;
    }
    String name = method.replaceFirst("^native(Lapack)?", "");
    if (isLapack()) {
      return ("LAPACK " + words(name)).strip();
    }
    String first = name.split("(?<=.)(?=[A-Z])", 2)[0];
    String capital = first.substring(0, 1).toUpperCase(Locale.ROOT) + first.substring(1);
    return (SPELLINGS.getOrDefault(capital, capital) + " " + words(name.substring(first.length())))
        .strip();
  }

  /** Returns the parameters, after the method's name unless that is plain "lanewise". */
  String variant() {
    return (suffix() + " " + pairs(" ")).strip();
  }

  /** Returns the case in a user's words, given its class's {@code Title}. */
  String label(String title) {
    String label = title;
    for (var parameter : parameters.entrySet()) {
      label =
          label.replace(
              "{" + parameter.getKey() + "}",
              parameter.getValue().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    label = Character.toUpperCase(label.charAt(0)) + label.substring(1);
    return suffix().isEmpty() ? label : label + ", " + suffix();
  }

  private String suffix() {
    return Role.of(method) == Role.LANEWISE ? words(method.substring("lanewise".length())) : "";
  }

  private String pairs(String separator) {
    return parameters.entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(separator));
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?=[A-Z])", " ").strip().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return String.join(", ", group + " " + variant(), contender(), platform + ": " + (float) nanos)
        + (" ns " + note).stripTrailing();
  }
}
