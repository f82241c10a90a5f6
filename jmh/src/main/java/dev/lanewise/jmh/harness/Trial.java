package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.Headline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark method, with the parameters that replace those of its class. */
record Trial(BenchmarkListEntry entry, Map<String, String> parameters) {
  private static final int ITERATION_MILLIS = 100;
  private static final int ITERATIONS = 7;

  /** Returns the trials of {@code quick}, {@code full}, or a pattern to be found in names. */
  static List<Trial> select(String suite, Map<String, String> overrides) {
    boolean quick = suite.equals("quick");
    List<String> pattern = List.of(quick || suite.equals("full") ? ".*" : suite);
    var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    List<Trial> trials = new ArrayList<>();
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().find(silent, pattern, List.of())) {
      Trial trial = new Trial(entry, new HashMap<>());
      if (!quick || trial.narrowToHeadline()) {
        trial.parameters.putAll(overrides);
        trials.add(trial);
      }
    }
    return trials;
  }

  String method() {
    return entry.getUsername().substring(entry.getUsername().lastIndexOf('.') + 1);
  }

  Role role() {
    return Role.of(method());
  }

  boolean declares(String parameter) {
    return entry.getParams().orElse(Map.of()).containsKey(parameter);
  }

  /** Returns a trial for each choice of one value for every parameter. */
  List<Trial> cases() {
    List<Trial> cases = List.of(new Trial(entry, Map.of()));
    for (var declared : new TreeMap<>(entry.getParams().orElse(Map.of())).entrySet()) {
      String name = declared.getKey();
      String values = parameters.getOrDefault(name, String.join(",", declared.getValue()));
      cases =
          cases.stream()
              .flatMap(one -> Stream.of(values.split(",", -1)).map(value -> one.with(name, value)))
              .toList();
    }
    return cases;
  }

  private Trial with(String name, String value) {
    Map<String, String> more = new HashMap<>(parameters);
    more.put(name, value);
    return new Trial(entry, more);
  }

  /** Returns JMH's options: short runs of average time, where annotations do not say otherwise. */
  ChainedOptionsBuilder options(int length) {
    ChainedOptionsBuilder options =
        new OptionsBuilder().include("^" + Pattern.quote(entry.getUsername()) + "$");
    parameters.forEach((name, values) -> options.param(name, values.split(",", -1)));
    TimeValue iteration = TimeValue.milliseconds((long) ITERATION_MILLIS * length);
    return options
        .mode(entry.getMode() == Mode.Throughput ? Mode.AverageTime : entry.getMode())
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(entry.getForks().orElse(1))
        .warmupIterations(entry.getWarmupIterations().orElse(1))
        .warmupTime(
            entry
                .getWarmupTime()
                .orElse(TimeValue.milliseconds((long) role().warmUpMillis * length)))
        .measurementIterations(entry.getMeasurementIterations().orElse(ITERATIONS))
        .measurementTime(entry.getMeasurementTime().orElse(iteration));
  }

  /** Takes the parameters of the class's headline, and tells if this method is part of it. */
  private boolean narrowToHeadline() {
    Headline headline;
    try {
      headline =
          Class.forName(entry.getUserClassQName(), false, Trial.class.getClassLoader())
              .getAnnotation(Headline.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the list of benchmarks is stale; delete jmh/target", e);
    }
    if (headline == null) {
      return false;
    }
    for (String parameter : headline.value()) {
      String[] nameAndValues = parameter.split("=", 2);
      parameters.put(nameAndValues[0], nameAndValues[1]);
    }
    return role() == Role.LANEWISE
        ? method().equals("lanewise")
        : headline.peers().length == 0 || Arrays.asList(headline.peers()).contains(method());
  }
}
