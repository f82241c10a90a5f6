package dev.lanewise.jmh.harness;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Orders a suite so that contenders on one input run back to back, before the machine drifts. */
final class TrialOrder {
  private TrialOrder() {}

  /** Returns a trial for each method and each choice of its parameters' values. */
  static List<Trial> of(List<Trial> trials) {
    List<Trial> ordered = new ArrayList<>();
    for (List<Trial> contenders : groupBy(trials, trial -> trial.entry().getUserClassQName())) {
      List<Trial> cases =
          contenders.stream().flatMap(trial -> trial.cases().stream()).distinct().toList();
      groupBy(cases, one -> sharedParameters(one, contenders)).forEach(ordered::addAll);
    }
    return ordered;
  }

  private static Map<String, String> sharedParameters(Trial one, List<Trial> contenders) {
    Map<String, String> shared = new HashMap<>(one.parameters());
    shared.keySet().removeIf(name -> !contenders.stream().allMatch(trial -> trial.declares(name)));
    return shared;
  }

  private static Iterable<List<Trial>> groupBy(List<Trial> trials, Function<Trial, Object> key) {
    return trials.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }
}
