package dev.lanewise.jmh.harness;

import dev.lanewise.jmh.Headline;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final int ITERATIONS = 5;

  /**
   * Returns the trials that a selector names: {@code quick}, {@code full}, or a pattern to be found
   * in names, and then any parameters of its own, as in {@code Expm:n=3,4}. {@code quick.Expm} is
   * that part of the quick suite.
   */
  static List<Trial> select(String selector, Map<String, String> overrides) {
    String[] parts = selector.split(":", -1);
    boolean quick = parts[0].matches("quick(\\..*)?");
    String pattern = parts[0].replaceFirst("^(quick(\\.|$)|full$)", "");
    Map<String, String> given = new HashMap<>(overrides);
    given.putAll(pairs(Arrays.copyOfRange(parts, 1, parts.length)));
    var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    List<Trial> trials = new ArrayList<>();
    for (var entry : BenchmarkList.defaultList().find(silent, List.of(pattern), List.of())) {
      Trial trial = new Trial(entry, new HashMap<>());
      if (!quick || trial.narrowToHeadline()) {
        trial.parameters.putAll(given);
        trials.add(trial);
      }
    }
    if (trials.isEmpty()) {
      throw new IllegalArgumentException("no benchmark matches " + selector);
    }
    given.keySet().removeAll(overrides.keySet());
    requireDeclared(given.keySet(), trials);
    return trials;
  }

  static void requireDeclared(Set<String> parameters, List<Trial> trials) {
    for (String name : parameters) {
      if (trials.stream().noneMatch(trial -> trial.declares(name))) {
        throw new IllegalArgumentException("no chosen benchmark has a parameter " + name);
      }
    }
  }

  private static Map<String, String> pairs(String[] settings) {
    Map<String, String> pairs = new HashMap<>();
    for (String setting : settings) {
      String[] nameAndValues = setting.split("=", 2);
      if (nameAndValues.length < 2) {
        throw new IllegalArgumentException("expected NAME=V,V, but found " + setting);
      }
      pairs.put(nameAndValues[0], nameAndValues[1]);
    }
    return pairs;
  }

  /** Returns the name of the class, without its package and the suffix "Benchmark". */
  String group() {
    return entry.getUserClassQName().replaceAll(".*\\.|Benchmark$", "");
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

  /** Returns an annotation of the class. */
  <A extends Annotation> Optional<A> annotation(Class<A> type) {
    try {
      Class<?> owner =
          Class.forName(entry.getUserClassQName(), false, Trial.class.getClassLoader());
      return Optional.ofNullable(owner.getAnnotation(type));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the list of benchmarks is stale; delete jmh/target", e);
    }
  }

  /** Takes the parameters of the class's headline, and tells if this method is part of it. */
  private boolean narrowToHeadline() {
    Headline headline = annotation(Headline.class).orElse(null);
    if (headline == null) {
      return false;
    }
    parameters.putAll(pairs(headline.value()));
    List<String> methods = List.of(role() == Role.LANEWISE ? headline.ours() : headline.peers());
    return methods.isEmpty() || methods.contains(method());
  }
}
