package dev.lanewise.jmh.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void contendersOnOneInputRunBackToBack() {
    List<Trial> trials = Trial.select("RandomTridiagonals.*(lanewise$|native)", Map.of("n", "4,8"));
    assertEquals(
        List.of("lanewise 4", "nativeDsterf 4", "lanewise 8", "nativeDsterf 8"),
        Schedule.of(trials).stream().map(t -> t.method() + " " + t.parameters().get("n")).toList());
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
    return new Timing("Svd", "lanewise", Map.of("n", "4"), platform, nanos);
  }
}
