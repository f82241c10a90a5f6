package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TimeLeftTest {
  private long now;
  private final TimeLeft left = new TimeLeft(() -> now);

  private long after(long millis, double progress) {
    left.begin();
    now += millis * 1_000_000;
    left.end(progress);
    return left.get().toMillis();
  }

  @Test
  void theBestPaceCountsOnceTheJobHasSettled() {
    assertEquals(0, after(200, 0.125));
    assertEquals(600, after(100, 0.25));
    assertEquals(400, after(900, 0.5));
  }

  @Test
  void aPipeIsTakenToBeHalfDone() {
    assertEquals(1000, after(1000, Double.NaN));
    assertEquals(3000, after(2000, Double.NaN));
  }
}
