package dev.lanewise.jmh.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void contendersOnOneInputRunBackToBack() {
    List<Trial> trials = Trial.select("RandomTridiagonals.*(lanewise$|native):n=4,8", Map.of());
    assertEquals(
        List.of("lanewise 4", "nativeDsterf 4", "lanewise 8", "nativeDsterf 8"),
        TrialOrder.of(trials).stream()
            .map(t -> t.method() + " " + t.parameters().get("n"))
            .toList());
  }

  @Test
  void badSelectorsAreRefused() {
    for (String selector : List.of("NoSuchBenchmark", "Expm:m=3", "Expm:3", "quick.ColdStart")) {
      assertThrows(IllegalArgumentException.class, () -> Trial.select(selector, Map.of()));
    }
  }

  @Test
  void roundsGiveTheirMedian() {
    assertEquals(
        List.of(timing("wide", 2), timing("narrow", 6)),
        Timing.medians(
            List.of(
                timing("wide", 9),
                timing("narrow", 7),
                timing("wide", 1),
                timing("narrow", 5),
                timing("wide", 2))));
  }

  private static Timing timing(String platform, double nanos) {
    return new Timing("Svd", "lanewise", Map.of("n", "4"), platform, "", nanos, "");
  }
}
