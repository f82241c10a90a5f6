package dev.lanewise.jmh.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;

/**
 * The time of one benchmark with one set of parameters on one platform.
 *
 * @param group the benchmark's class, without its package and the suffix "Benchmark"
 * @param nanos the median of JMH's iterations or samples, for one operation
 */
record Timing(
    String group, String method, Map<String, String> parameters, String platform, double nanos) {

  static Timing of(RunResult result, Platform platform) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String name : result.getParams().getParamsKeys()) {
      parameters.put(name, result.getParams().getParam(name));
    }
    String[] path = result.getParams().getBenchmark().split("\\.", -1);
    return new Timing(
        path[path.length - 2].replaceFirst("Benchmark$", ""),
        path[path.length - 1],
        parameters,
        platform.label(),
        result.getPrimaryResult().getStatistics().getPercentile(50));
  }

  /** Replaces the rounds of each case by their median, in the order of the first round. */
  static List<Timing> medians(List<Timing> timings) {
    Map<Timing, List<Double>> rounds = new LinkedHashMap<>();
    for (Timing timing : timings) {
      rounds.computeIfAbsent(timing.withNanos(0), key -> new ArrayList<>()).add(timing.nanos);
    }
    List<Timing> medians = new ArrayList<>();
    rounds.forEach(
        (key, times) -> {
          Collections.sort(times);
          int count = times.size();
          medians.add(key.withNanos((times.get((count - 1) / 2) + times.get(count / 2)) / 2));
        });
    return medians;
  }

  private Timing withNanos(double time) {
    return new Timing(group, method, parameters, platform, time);
  }

  /** Tells whether this is a peer's time for the same work: it may have fewer parameters. */
  boolean isPeerOf(Timing ours) {
    return Role.of(method) != Role.LANEWISE
        && group.equals(ours.group)
        && ours.parameters.entrySet().containsAll(parameters.entrySet());
  }

  /** Returns the parameters, after the method's name unless that is plain "lanewise". */
  String variant() {
    StringBuilder text = new StringBuilder(method.replaceFirst("^lanewise", ""));
    parameters.forEach((name, value) -> text.append(' ').append(name).append('=').append(value));
    return text.toString().strip();
  }

  @Override
  public String toString() {
    return group
        + "."
        + method
        + " "
        + parameters
        + " on "
        + platform
        + ": "
        + (float) nanos
        + " ns";
  }
}
